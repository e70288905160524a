import type { Pass } from 'three/addons/postprocessing/Pass.js';
import { booleanType } from '../../../base/attributes/boolean.js';
import { attribute, type Live } from '../../../base/attributes/declaration.js';
import { Instance } from '../runtime/instance.js';
import { sets } from '../runtime/kinds.js';
import type { ObjectOwner } from '../runtime/object-owner.js';
import { GlNode, NO_ARGUMENTS } from './gl-node.js';

const isInEffects = (owner: ObjectOwner | undefined): boolean =>
  owner instanceof Instance && (owner.node.localName === 'gl-effects' || isInEffects(owner.parent));

/** One step of a `<gl-effects>`. */
export class GlPass<Made extends Pass = Pass> extends GlNode<Made> {
  /** False leaves it out. */
  @attribute(sets(booleanType('enabled'))) enabled?: Live<boolean | undefined>;

  /** @internal */
  override argumentsFor(_instance: Instance): readonly unknown[] | undefined {
    return NO_ARGUMENTS;
  }

  /** @internal */
  override updateInstance(instance: Instance): void {
    const problem = isInEffects(instance.parent) ? undefined : 'Put it inside <gl-effects>.';
    instance.report('effects', problem);
  }
}
