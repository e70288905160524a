import type { Material } from 'three';
import { seal, unseal } from '../../../../core/gl/material-signature.js';
import { SharingMesh } from '../../../../core/gl/sharing-mesh.js';
import type { Instance, Made } from '../runtime/instance.js';
import { attribute, type Live } from '../../../base/attributes/declaration.js';
import { visibleType } from '../../../base/attributes/visible.js';
import { sets } from '../runtime/kinds.js';
import { GlNode } from './gl-node.js';

/** How a surface looks. It goes to the mesh that it is in, or by its `name` to any. */
export class GlMaterial<Look extends Material = Material> extends GlNode<Look> {
  /** False hides all that it is the material of. A formula needs no `=`. */
  @attribute(sets(visibleType)) override visible?: Live<boolean | undefined>;

  /** @internal */
  override make(constructorArgs: readonly unknown[], instance: Instance): Made {
    const material = this.construct(constructorArgs);
    if (!instance.isExposed && constructorArgs.length === 0) seal(material);
    return {
      object: material,
      free() {
        instance.runtime.root.freeBackdrop(material);
        material.dispose();
      },
    };
  }

  /** @internal */
  override updateInstance(instance: Instance): void {
    // Only its own mesh tells when a script reaches for it.
    const isPrivate =
      instance.parent!.object instanceof SharingMesh && this.inputs.name === undefined;
    if (!isPrivate) this.exposed(instance);
  }

  /** @internal */
  override exposed({ object }: Instance): void {
    unseal(object as Material);
  }
}
