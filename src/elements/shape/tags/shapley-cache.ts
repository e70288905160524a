import { type ShapeSource, toOutline } from '../../../core/shapes/outline.js';
import { attribute, PartlyValid, type Plain } from '../../base/attributes/declaration.js';
import { MistypedTags } from '../../base/markup/mistyped-tags.js';
import { tag } from '../../base/element/define.js';
import { type NamedOutlines, ShapeNamer } from '../internal/shape-namer.js';

type Shapes = Readonly<Record<string, ShapeSource>> | ReadonlyMap<string, ShapeSource>;

/** One bad shape leaves the others standing. */
function convert(shapes: unknown): NamedOutlines {
  if (typeof shapes !== 'object' || Array.isArray(shapes))
    throw new TypeError('Give an object with a path for each name.');
  const entries: [unknown, ShapeSource][] =
    shapes instanceof Map ? [...shapes] : Object.entries(shapes as Shapes);
  const problems: string[] = [];
  const named = entries.flatMap(([key, source]): NamedOutlines => {
    try {
      if (!String(key).trim()) throw new TypeError('Give it a name.');
      return [[String(key), toOutline(source)]];
    } catch (problem) {
      problems.push(`In "${key}": ${(problem as Error).message}`);
      return [];
    }
  });
  if (problems.length > 0) throw new PartlyValid(problems.join(' '), named);
  return named;
}

/** Names shapes for every element on the page, from `shapes` and from `<shapley-def>` children. */
@tag('shapley-cache')
export class ShapleyCache extends ShapeNamer {
  /** A path for each name: path data, a `D` or a cached `D`. */
  @attribute({ kind: 'property', convert }, { attribute: false }) shapes?: Plain<Shapes>;

  constructor() {
    super();
    new MistypedTags(this, 'shapley-def');
  }

  protected get named(): NamedOutlines {
    return (this.inputs.shapes as NamedOutlines | undefined) ?? [];
  }
}
