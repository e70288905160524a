import type { Scale } from '../../../core/chart/scales.js';
import { usualFormat } from '../../../core/chart/ticks.js';
import { boolean } from '../../base/attributes/boolean.js';
import { colorType } from '../../base/attributes/color.js';
import type { Live } from '../../base/attributes/declaration.js';
import { number, toFinite } from '../../base/attributes/number.js';
import { setAttributes } from '../../base/dom/elements.js';
import { tag } from '../../base/element/define.js';
import { createDrawingGroup } from '../../base/math/drawing.js';
import { drawTex } from '../../base/math/tex-drawing.js';
import type { MarkInstance } from '../internal/drawing/mark-instance.js';
import { addPart, type GuideContext, GuideNode } from '../internal/guide-node.js';

const MAX_ENTRIES = 200;
/** A ramp is drawn in this many steps, which every export can paint. */
const STEPS = 48;
const RAMP_WIDTH = 160;

type ScaleGuideContext = GuideContext & { scale: Scale; format: (value: unknown) => string };

function drawRamp(
  parent: Element,
  { scale, fontSize, widthOf, format }: ScaleGuideContext,
  top: number,
  width: number,
): void {
  const [low, high] = [scale.domain()[0], scale.domain().at(-1)].map(Number);
  const step = width / STEPS;
  for (let index = 0; index < STEPS; index++) {
    const fill = colorType.convert(scale((low + ((high - low) * (index + 0.5)) / STEPS) as never));
    // Each step reaches under the next, so that no hairline shows between them.
    addPart(parent, 'rect', {
      x: index * step,
      y: top,
      width: step * (index < STEPS - 1 ? 2 : 1),
      height: fontSize * 0.8,
      fill,
    });
  }
  let taken = -Infinity;
  for (const value of scale.ticks?.(4) ?? [low, high]) {
    const [text, share] = [format(value), (Number(value) - low) / (high - low) || 0];
    const half = widthOf(text) / 2;
    const x = Math.max(half, Math.min(share * width, width - half));
    if (x - half < taken) continue;
    addPart(parent, 'text', { x, y: top + fontSize * 1.9, 'text-anchor': 'middle' }, text);
    taken = x + half + fontSize / 2;
  }
}

/** Says what the colours or the sizes of a scale stand for. */
@tag('chart-legend')
export class ChartLegend extends GuideNode {
  /** Puts each entry under the last, and not beside it. */
  @boolean() vertical?: Live<boolean>;
  /** Where a row of entries wraps, or the length of a ramp. */
  @number({ min: 0 }) width?: Live<number | undefined>;

  protected usualScale(): string {
    return 'color';
  }

  protected drawGuide(instance: MarkInstance, guide: GuideContext): void {
    const { element, scope } = instance;
    const { scale, fontSize } = guide;
    const [x = 0, y = 0] = [this.read('x', scope, instance), this.read('y', scope, instance)];
    const width = this.read('width', scope, instance);
    setAttributes(element, {
      transform: `translate(${x},${y})`,
      fill: 'currentColor',
      stroke: 'none',
    });
    element.replaceChildren();
    if (!scale) return;
    const { text, math } = this.titleIn(scope, fontSize, scope.context.room.width - x);
    let top = 0;
    if (math) {
      const group = element.appendChild(createDrawingGroup('title'));
      drawTex(group, math, text, math.width / 2, math.ascent + fontSize * 0.15);
      top = math.height + fontSize * 0.4;
    } else if (text) {
      addPart(element, 'text', { part: 'title', y: fontSize, 'font-weight': 600 }, text);
      top = fontSize * 1.5;
    }
    const full = { ...guide, scale, format: guide.format ?? usualFormat(scale, 4) };
    const isRamp = scale.ticks && typeof scale(scale.domain()[0] as never) === 'string';
    if (isRamp) drawRamp(element, full, top, width ?? RAMP_WIDTH);
    else this.#drawEntries(instance, full, top, width ?? scope.context.room.width - x);
  }

  #drawEntries(
    { element, scope }: MarkInstance,
    guide: ScaleGuideContext,
    top: number,
    room: number,
  ): void {
    const { scale, fontSize, widthOf, format } = guide;
    const values = scale.ticks?.(3).filter((value) => scale(value as never)) ?? scale.domain();
    const entries = values.slice(0, MAX_ENTRIES).map((value) => {
      const result = scale(value as never);
      const r = typeof result === 'number' ? toFinite(Math.abs(result)) : undefined;
      return { text: format(value), r, fill: r === undefined ? colorType.convert(result) : 'none' };
    });
    const height = Math.max(fontSize * 1.5, ...entries.map(({ r = 0 }) => 2 * r + 2));
    const isVertical = this.read('vertical', scope);
    let [x, y] = [0, top + height / 2];
    for (const { text, r, fill } of entries) {
      const side = r === undefined ? fontSize * 0.85 : isVertical ? height : 2 * r;
      const width = side + fontSize * 0.4 + widthOf(text);
      if (x > 0 && (isVertical || x + width > room)) [x, y] = [0, y + height];
      if (r === undefined)
        addPart(element, 'rect', {
          x,
          y: y - side / 2,
          width: side,
          height: side,
          rx: side / 4,
          fill,
        });
      else
        addPart(element, 'circle', {
          cx: x + side / 2,
          cy: y,
          r,
          fill,
          stroke: 'currentColor',
          'stroke-opacity': 0.6,
        });
      addPart(element, 'text', { x: x + side + fontSize * 0.4, y: y + fontSize * 0.34 }, text);
      x += width + fontSize * 1.1;
    }
  }
}
