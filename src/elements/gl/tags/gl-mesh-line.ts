import type { Blending, Color, Texture } from 'three';
import type { WidthCallback } from '../../../core/gl/lines/geometry.js';
import { LINE_CAPS, type LineCap } from '../../../core/gl/lines/material.js';
import { MeshLine } from '../../../core/gl/lines/mesh-line.js';
import { type LinePoint, type LinePoints, MAX_LINE_POINTS } from '../../../core/gl/lines/points.js';
import { attribute, type Live } from '../../base/attributes/declaration.js';
import { keywordType } from '../../base/attributes/keyword.js';
import { number } from '../../base/attributes/number.js';
import type { Vector, VectorLike } from '../../base/attributes/vector.js';
import { tag } from '../../base/element/define.js';
import { gradientType, linePointsType } from '../internal/line-attributes.js';
import { disposable, NO_ARGUMENTS } from '../internal/nodes/gl-node.js';
import { GlObject } from '../internal/nodes/gl-object.js';
import type { Instance, Made } from '../internal/runtime/instance.js';
import { glColorType, type ObjectReference, sets } from '../internal/runtime/kinds.js';
import { applyRule, rule, type RuleOf } from '../internal/runtime/rules.js';
import type { Footprint } from '../internal/runtime/vertex-budget.js';
import { CONSTANTS } from '../internal/tables/constants.js';
import { amount, pair, share, signed, texture, toggle } from '../internal/tables/kinds.js';

type Colors = readonly (string | number | Color)[];

/** A line of any width, with round corners, caps and dashes. */
@tag('gl-mesh-line')
export class GlMeshLine extends GlObject<MeshLine> {
  /** The points, three numbers to each. Also JSON, a list of vectors or pairs, or a geometry. */
  @attribute(linePointsType) points?: Live<Float32Array | undefined, LinePoints>;
  /** In place of `points`: formulas for x, y and z, in which `p` goes from 0 to 1. */
  @rule(['p'], { vector: true }) curve?: RuleOf<(p: number) => LinePoint>;
  /** How many straight pieces make the `curve`. */
  @number({ integer: true, min: 1, max: MAX_LINE_POINTS / 10, default: 100 })
  segments?: Live<number>;
  /** The width in units of the world, or with `size-attenuation="false"` in CSS px. */
  @attribute(sets(amount), { default: 1 }) lineWidth?: Live<number>;
  /** The share of `line-width` at each point: a formula in `p`, from 0 to 1 with the length. */
  @rule(['p']) widthCallback?: RuleOf<WidthCallback>;
  /** False keeps the width the same at any distance. */
  @attribute(sets(toggle)) sizeAttenuation?: Live<boolean | undefined>;
  /** The shape of its two ends. */
  @attribute(sets(keywordType(LINE_CAPS)), { default: 'round' }) lineCap?: Live<LineCap>;
  /** Its colour. That of the page's text if not given, or white under a `map`. */
  @attribute(glColorType) color?: Live<string | undefined, string | number | Color>;
  /** The colours of its start and its end, in place of `color`. */
  @attribute(gradientType) gradient?: Live<readonly string[] | undefined, Colors>;
  /** How solid it is, from 0 to 1. */
  @attribute(sets(share), { default: 1 }) opacity?: Live<number>;
  /** Blends it with what is behind. `opacity` and `alpha-map` do that by themselves. */
  @attribute(sets(toggle)) transparent?: Live<boolean | undefined>;
  /** The name of a texture to paint along it. */
  @attribute(sets(texture)) map?: Live<ObjectReference | undefined, Texture>;
  /** The name of a texture for its opacity. */
  @attribute(sets(texture)) alphaMap?: Live<ObjectReference | undefined, Texture>;
  /** How often the textures fit along and across it. Their `wrap-s` must be `repeat`. */
  @attribute(sets(pair), { default: [1, 1] }) repeat?: Live<Vector, VectorLike | number>;
  /** Leaves out pixels that are less opaque than this. */
  @attribute(sets(share), { default: 0 }) alphaTest?: Live<number>;
  /** The share of its length that is drawn. */
  @attribute(sets(share), { default: 1 }) visibility?: Live<number>;
  /** A gap and a dash together, as a share of its length. */
  @attribute(sets(amount), { default: 0 }) dashArray?: Live<number>;
  /** The gap's share of `dash-array`. */
  @attribute(sets(share), { default: 0.5 }) dashRatio?: Live<number>;
  /** The length of a dash in the units of its points, in place of `dash-array`. */
  @attribute(sets(amount), { default: 0 }) dashSize?: Live<number>;
  /** The length of a gap. That of `dash-size` if not given. */
  @attribute(sets(amount)) gapSize?: Live<number | undefined>;
  /** Moves the dashes towards the start, in the measure of `dash-size` or of `dash-array`. */
  @attribute(sets(signed), { default: 0 }) dashOffset?: Live<number>;
  /** How it is mixed with what is behind. */
  @attribute(sets(CONSTANTS.blending)) blending?: Live<Blending | undefined>;
  /** False draws it over what is nearer. */
  @attribute(sets(toggle)) depthTest?: Live<boolean | undefined>;
  /** False lets what is drawn later show through it. */
  @attribute(sets(toggle)) depthWrite?: Live<boolean | undefined>;
  /** False keeps tone mapping off its colours. */
  @attribute(sets(toggle)) toneMapped?: Live<boolean | undefined>;

  /** It has a vertex on each side of a point. @internal */
  override footprintOf(): Footprint {
    const { points, curve, segments } = this.inputs;
    return { vertices: 2 * (curve ? segments + 1 : (points?.length ?? 0) / 3) };
  }

  /** @internal */
  override argumentsFor(): readonly unknown[] {
    return NO_ARGUMENTS;
  }

  /** @internal */
  override make(): Made {
    return disposable(new MeshLine());
  }

  /** @internal */
  override updateInstance(instance: Instance): void {
    super.updateInstance(instance);
    this.#shape(instance);
    const { runtime } = instance;
    const { material } = instance.object as MeshLine;
    const { color, gradient } = this.inputs;
    const [plain, start, end] = [color ?? 'currentColor', ...(gradient ?? [])].map((css) =>
      runtime.resolveColor(css),
    );
    material.gradient = start && [start, end];
    material.color.copy(plain);
    // A child can bring a map at any time.
    instance.keep('untinted', color === undefined ? [plain] : undefined, () =>
      runtime.each('follow', () => material.color.set(material.map ? 0xffffff : plain)),
    );
  }

  #shape(instance: Instance): void {
    const { geometry } = instance.object as MeshLine;
    const { points, curve, segments, widthCallback } = this.inputs;
    if (geometry.widthCallback) geometry.widthCallback = undefined;
    const isCurved = applyRule(instance, 'curve', curve, (pointAt) =>
      geometry.setPoints(
        Array.from({ length: segments + 1 }, (_, at) => {
          const point = pointAt(at / segments);
          if (typeof point !== 'object')
            throw new TypeError('Give x, y and z, with commas between.');
          return point as LinePoint;
        }),
      ),
    );
    // Only a change is written, so what a script has done to the geometry lasts.
    instance.keep(
      'points',
      isCurved ? undefined : [points],
      () => void geometry.setPoints(points ?? []),
    );
    applyRule(instance, 'widthCallback', widthCallback, (widthAt) => {
      geometry.widthCallback = widthAt as WidthCallback;
    });
  }
}
