import { LinearSRGBColorSpace, type Object3D, SRGBColorSpace } from 'three';
import { isShown } from '../../../core/gl/graph.js';
import { OutlinePass } from '../../../core/gl/passes/outline-pass.js';
import { describe } from '../../../core/text.js';
import { attribute, type AttributeType, type Live } from '../../base/attributes/declaration.js';
import { formulaAfterEquals } from '../../base/attributes/formula-text.js';
import { number } from '../../base/attributes/number.js';
import { tag } from '../../base/element/define.js';
import { GlNode } from '../internal/nodes/gl-node.js';
import { GlPass } from '../internal/nodes/gl-pass.js';
import type { Instance } from '../internal/runtime/instance.js';
import { glColorType, isOfKind } from '../internal/runtime/kinds.js';
import type { SceneRuntime } from '../internal/runtime/scene-runtime.js';

type Selected = string | Element | Object3D;

const selectionType: AttributeType<readonly Selected[]> = {
  kind: 'selection',
  formulaIn: formulaAfterEquals,
  convert(value) {
    const list = typeof value === 'string' ? (value.match(/[^\s,]+/g) ?? []) : [value].flat();
    const fits = (item: unknown) =>
      typeof item === 'string' || item instanceof GlNode || isOfKind(item, 'object');
    if (list.every(fits)) return list as Selected[];
    throw new TypeError(`Give names, elements of the scene or objects, not ${describe(value)}.`);
  },
};

function lookUp(runtime: SceneRuntime, item: Selected): Element | Object3D {
  if (typeof item !== 'string') return item;
  // It throws for a name that is unknown, or no object's.
  runtime.find(item, 'object');
  return runtime.host.nodeNames.ownerOf(item) as GlNode;
}

const objectsOf = (item: Element | Object3D) =>
  (item instanceof GlNode ? [...item.instances].map(({ object }) => object) : [item]).filter(
    (object): object is Object3D => isOfKind(object, 'object') && isShown(object as Object3D),
  );

/** Draws a line around some objects, also where they are behind others. */
@tag('gl-outline-pass')
export class GlOutlinePass extends GlPass<OutlinePass> {
  /** @internal */
  static override threeClass = OutlinePass;

  /** The names of the objects. As a property, also elements or three.js objects. */
  @attribute(selectionType)
  selection?: Live<readonly Selected[] | undefined, Selected | readonly Selected[]>;
  /** The colour of the line. */
  @attribute(glColorType, { default: 'currentColor' }) color?: Live<string, string | number>;
  /** Its width in px. */
  @number({ min: 0, max: 32, default: 2 }) width?: Live<number>;

  /** @internal */
  override updateInstance(instance: Instance): void {
    super.updateInstance(instance);
    const { runtime } = instance;
    const pass = instance.object as OutlinePass;
    const { selection = [], color, width } = this.inputs;
    const found = instance.attempt('selection', () =>
      selection.map((item) => lookUp(runtime, item)),
    );
    pass.selected = () => found?.flatMap(objectsOf) ?? [];
    pass.width = width;
    const space = runtime.isLinear ? LinearSRGBColorSpace : SRGBColorSpace;
    pass.setColor(runtime.resolveColor(color), space);
  }
}
