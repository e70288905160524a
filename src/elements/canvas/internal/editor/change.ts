import type { Pose } from '../../../../core/canvas/edits.js';
import type { Affine } from '../../../../core/matrix.js';
import { ShapleyEvent } from '../../../base/events/events.js';
import { type NodeSprite, POSITION } from '../node-sprite.js';
import type { PointsNode } from '../points.js';

/** What a person has changed a node to. */
export interface ArtChange {
  readonly x: number;
  readonly y: number;
  readonly rotate: number;
  readonly scale: readonly number[];
  /** The points of a line whose end was moved. */
  readonly points?: readonly number[];
  /** Which copy it is, in a repeat. */
  readonly index?: number;
}

const tidy = (value: number) => Number(value.toFixed(6)) + 0;

/** Under a spring the sprite is on its way, and the next step starts from the goal. */
function goalOf(sprite: NodeSprite): Pose {
  const { node, dropped } = sprite;
  return node.readFor(sprite, () => {
    const { ownValues } = node;
    const goal = (name: 'x' | 'y' | 'rotate') =>
      typeof node[name] === 'number' ? (node[name] as number) : ownValues[name];
    const isPair = Array.isArray(node.scale) && node.scale.length === 2;
    const [scaleX, scaleY] = isPair ? (node.scale as number[]) : ownValues.scale;
    return { x: goal('x'), y: goal('y'), rotate: goal('rotate'), scaleX, scaleY, ...dropped };
  });
}

/** One gesture's effect on one sprite. It writes only the properties that it changes. */
export class Change {
  readonly start: Pose;
  /** From the units of its group to those of the canvas. */
  readonly group: Affine;
  #pose: Pose;
  #points?: number[];
  #hasChanged = false;

  constructor(readonly sprite: NodeSprite) {
    this.start = this.#pose = goalOf(sprite);
    this.group = [...sprite.parent!.matrix];
  }

  get value(): ArtChange {
    const { x, y, rotate, scaleX, scaleY } = this.#pose;
    const { copy } = this.sprite;
    return {
      ...{ x: tidy(x), y: tidy(y), rotate: tidy(rotate), scale: [scaleX, scaleY].map(tidy) },
      ...(this.#points && { points: this.#points }),
      ...(copy && { index: copy.scope.index }),
    };
  }

  to(pose: Pose): void {
    const { sprite } = this;
    const { node } = sprite;
    if (!Object.values(pose).every(Number.isFinite) || !node.isConnected) return;
    const former = this.value;
    this.#pose = pose;
    const { value } = this;
    const names = (['x', 'y', 'rotate', 'scale'] as const).filter(
      (name) => String(value[name]) !== String(former[name]),
    );
    if (names.length === 0) return;
    if (sprite.copy) {
      sprite.dropped = { x: value.x, y: value.y };
      node.touch(POSITION);
    } else for (const name of names) Object.assign(node, { [name]: value[name] });
    this.#announce('shapley-input');
  }

  toPoints(points: number[]): void {
    if (!points.every(Number.isFinite)) return;
    (this.sprite.node as PointsNode).points = this.#points = points.map(tidy);
    this.#announce('shapley-input');
  }

  end(): void {
    if (!this.#hasChanged) return;
    // A listener may have confined or snapped what was written.
    this.#pose = goalOf(this.sprite);
    this.#announce('shapley-change');
  }

  #announce(type: 'shapley-input' | 'shapley-change'): void {
    const { node, copy } = this.sprite;
    const event = new ShapleyEvent(type, { name: node.ownValues.name, value: this.value });
    this.#hasChanged = true;
    node.dispatchEvent(Object.assign(event, { datum: copy?.scope.datum }));
  }
}
