import { describe } from '../text.js';
import { PathBuilder, VALUE_COUNTS } from './builder.js';
import { checkCount, checkNumber } from './limits.js';
import { scanPath } from './parse.js';
import type { Path, Segment } from './segment.js';

type Letter = 'M' | 'L' | 'H' | 'V' | 'C' | 'S' | 'Q' | 'T' | 'A' | 'Z';

/** One SVG path command: its letter, then its numbers. Lower case is relative. */
export type Command = readonly [letter: Letter | Lowercase<Letter>, ...values: number[]];

/** The commands of valid path data, as they are written. */
export function commandsOfText(text: string): Command[] {
  const commands: Command[] = [];
  scanPath(text, {
    add(type, relative, values) {
      const letter = (relative ? type.toLowerCase() : type) as Command[0];
      commands.push([letter, ...Array.from(values).slice(0, VALUE_COUNTS.get(type))]);
    },
  });
  return commands;
}

export function commandOfSegment(segment: Segment): Command {
  const { x, y } = segment;
  switch (segment.type) {
    case 'A': {
      const { rx, ry, rotate, large, clockwise } = segment;
      return ['A', rx, ry, rotate, Number(large), Number(clockwise), x, y];
    }
    case 'C':
      return ['C', segment.x1, segment.y1, segment.x2, segment.y2, x, y];
    case 'Q':
      return ['Q', segment.x1, segment.y1, x, y];
    case 'Z':
      return ['Z'];
    default:
      return [segment.type, x, y];
  }
}

/** Path data with every number in full: rounding errors would add up along relative commands. */
export const printCommands = (commands: readonly Command[]): string =>
  commands.map(([letter, ...values]) => letter + values.join(' ')).join('');

function checkCommand(command: unknown, index: number): Command {
  const [letter, ...values] = Array.isArray(command) ? command : [];
  const type = typeof letter === 'string' && /^[a-z]$/i.test(letter) ? letter.toUpperCase() : '';
  const count = VALUE_COUNTS.get(type);
  const refuse = (problem: string) => new TypeError(`Path command ${index} ${problem}`);
  if (count === undefined) {
    throw refuse(`is ${describe(letter ?? command)}. Write a letter and numbers: ['L', 1, 2].`);
  }
  if (index === 0 && type !== 'M') throw refuse(`is ${letter}. Start with a move: ['M', 0, 0].`);
  if (values.length !== count) {
    throw refuse(`has ${values.length} numbers. Give ${letter} exactly ${count}.`);
  }
  for (const value of values) checkNumber(`A value of path command ${index}`, value);
  if (type === 'A' && !values.slice(3, 5).every((flag) => flag === 0 || flag === 1)) {
    throw refuse('has a bad arc flag. Use 0 or 1.');
  }
  return [letter, ...values];
}

/** Checks and copies commands, and works out their path. Throws at the first bad one. */
export function readCommands(source: Iterable<unknown>): { path: Path; commands: Command[] } {
  const builder = new PathBuilder();
  const commands: Command[] = [];
  for (const item of source) {
    const command = checkCommand(item, commands.length);
    checkCount(commands.push(command));
    const [letter, ...values] = command;
    builder.add(letter.toUpperCase(), letter !== letter.toUpperCase(), values);
  }
  return { path: builder.path, commands };
}
