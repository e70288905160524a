import { Group, type Object3D } from 'three';
import { attribute, type Live } from '../../base/attributes/declaration.js';
import { tag } from '../../base/element/define.js';
import { GlContainer } from '../internal/nodes/gl-drawable.js';
import { type Instance, instancesByObject } from '../internal/runtime/instance.js';
import { type ObjectReference, referenceType } from '../internal/runtime/kinds.js';

/** Puts what is in it into another object. Events still bubble through the tags around it. */
@tag('gl-portal')
export class GlPortal extends GlContainer<Group> {
  /** @internal */
  static override threeClass = Group;

  /** The name of the object to go to. As a property, also any three.js object or scene. */
  @attribute(referenceType('object')) to?: Live<ObjectReference | undefined, Object3D>;

  /** @internal */
  override containerFor(instance: Instance): Object3D | undefined {
    const { to } = this.inputs;
    const target = instance.attempt('to', () => {
      const found = to && (instance.runtime.find(to, 'object') as Object3D | undefined);
      const owner = typeof to === 'string' && instance.runtime.host.nodeNames.ownerOf(to);
      // What a tag inside makes may not have been added yet.
      let isInside = owner instanceof Node && this.contains(owner);
      for (let outer = found || null; outer; outer = outer.parent)
        isInside ||= outer === instance.object;
      if (isInside) throw new RangeError('That is inside the portal. Name an object outside it.');
      return found;
    });
    const owner = target ? instancesByObject.get(target) : undefined;
    // Entered anew each time, since a move can change the order of two portals.
    instance.keep('portal', owner && [{}], () => {
      (owner!.portalChildren ??= new Set()).add(instance);
      instance.runtime.reorder(owner!);
      return () => void owner!.portalChildren!.delete(instance);
    });
    return to ? target || undefined : super.containerFor(instance);
  }
}
