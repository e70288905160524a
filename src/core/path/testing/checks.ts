import { expect } from 'chai';
import type { seeded } from '../../../testing/random.js';
import type { Bounds } from '../bounds.js';
import { fillTester } from '../contains.js';
import { curveOf } from '../curve.js';
import { measurePath } from '../measure.js';
import { parsePath } from '../parse.js';
import type { Path } from '../segment.js';

type Random = ReturnType<typeof seeded>;

export const everyNth = <T>(items: T[], n: number) => items.filter((_, index) => index % n === 0);

export function expectBounds(bounds: Bounds, expected: number[], within = 1e-9, message = '') {
  [bounds.minX, bounds.minY, bounds.maxX, bounds.maxY].forEach((value, index) =>
    expect(value, message).to.be.closeTo(expected[index], within),
  );
}

/** Both paths pass the same points at the same shares of their length. */
export function expectSameTrace(a: Path, b: Path, within: number, message = '') {
  const [first, second] = [measurePath(a), measurePath(b)];
  for (const share of [0.013, 0.21, 0.37, 0.53, 0.71, 0.97]) {
    const [p, q] = [first.pointAt(share * first.length), second.pointAt(share * second.length)];
    expect(Math.hypot(p.x - q.x, p.y - q.y), message).to.be.at.most(within);
  }
}

/** Points spread over every segment that draws. */
export const samplesOf = (path: Path, count: number) =>
  path.flatMap((segment, index) => {
    if (segment.type === 'M') return [];
    const { at } = curveOf(path[index - 1], segment);
    return Array.from({ length: count + 1 }, (_, step) => at(step / count));
  });

/** Path data with every kind of command. */
export function randomData(random: Random): string {
  const numbers = (count: number) => Array.from({ length: count }, () => random.between(-50, 50));
  const flags = () => [random.integer(0, 1), random.integer(0, 1)];
  const radii = () => [random.between(2, 60), random.between(2, 60)];
  const counts = { L: 2, H: 1, V: 1, C: 6, S: 4, Q: 4, T: 2, M: 2, Z: 0 };
  const commands = Array.from({ length: random.integer(1, 8) }, () => {
    const [letter, count] = random.pick(Object.entries(counts));
    const text =
      random.next() < 0.3
        ? `A${[...radii(), random.between(-360, 360), ...flags(), ...numbers(2)]}`
        : letter + numbers(count);
    return random.next() < 0.5 ? text.toLowerCase() : text;
  });
  return `M${numbers(2)}l3 4${commands.join('')}l5 6`;
}

export const randomPath = (random: Random): Path => parsePath(randomData(random));

export const pathContains = (path: Path, x: number, y: number, fillRule?) =>
  fillTester(path)(x, y, fillRule);
