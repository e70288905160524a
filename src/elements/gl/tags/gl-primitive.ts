import type { Object3D } from 'three';
import { isObject } from '../../../core/gl/property-ref.js';
import { createDeclaration } from '../../base/attributes/declaration.js';
import { tag } from '../../base/element/define.js';
import { adviceOn } from '../../base/markup/attribute-advice.js';
import { GlObject } from '../internal/nodes/gl-object.js';
import type { Instance, Made } from '../internal/runtime/instance.js';
import { isOfKind } from '../internal/runtime/kinds.js';

function convert(value: unknown): object {
  if (isObject(value)) return value;
  throw new TypeError('Give a three.js object.');
}

const OBJECT = createDeclaration('object', { kind: 'property', convert }, { attribute: false });

/**
 * Puts an existing three.js object, geometry, material or texture in the scene. It is never
 * disposed of, and what attributes set on it is taken back when it leaves.
 */
@tag('gl-primitive')
export class GlPrimitive extends GlObject {
  static {
    this.createProperty('object', OBJECT);
  }

  /** The object to use. As a function of the scope, it gives each datum of a repeat its own. */
  override get object(): Object3D | undefined {
    return this.attributeStore.written(OBJECT) as Object3D | undefined;
  }

  override set object(object: object | null | undefined) {
    this.attributeStore.write(OBJECT, object);
  }

  /** With no object to look a name up on, only a near miss is known to be wrong. @internal */
  override takesAttribute(name: string): boolean {
    return super.takesAttribute(name) && (this.object !== undefined || !adviceOn(this, name));
  }

  /** @internal */
  override argumentsFor(): readonly unknown[] | undefined {
    const object = this.attributeStore.read(OBJECT);
    return object ? [object] : undefined;
  }

  /** @internal */
  override make([object]: readonly unknown[]): Made {
    return { object: object as object };
  }

  /** @internal */
  override updateInstance(instance: Instance): void {
    if (isOfKind(instance.object, 'object')) super.updateInstance(instance);
  }
}
