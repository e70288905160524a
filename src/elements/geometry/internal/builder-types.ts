import type { Point, Result } from '../../../core/geometry/figures.js';
import type { Line } from '../../../core/geometry/lines.js';
import type { ResolvesTo } from '../../base/attributes/declaration.js';
import type { NodeEvent } from '../../base/interaction/node-events.js';
import type { GeoNode } from './geo-node.js';
import type { FigureSource, IsRequired } from './references.js';
import type * as tags from '../index.js';

/** A number that follows a point. Any numeric option takes it, and `value` is what it is now. */
export interface LiveNumber {
  (): number | undefined;
  readonly value: number | undefined;
  valueOf(): number;
}

interface Coordinates {
  /** The live x coordinate. Setting it moves a point that has one of its own. */
  get x(): LiveNumber;
  set x(value: number | string | LiveNumber);
  /** The live y coordinate. */
  get y(): LiveNumber;
  set y(value: number | string | LiveNumber);
}

/** What `build` returns. Other options take it wherever they take a name. */
export type Built<Value, Tag = GeoNode> = {
  readonly element: Tag;
  /** The figure in plain numbers, or `undefined` while it does not exist. */
  readonly result: Value | undefined;
  remove(): void;
} & ([Value] extends [Result<Point>] ? Coordinates : unknown);

/** What `build` can make: each tag's name in Pascal case, without `geo-`. */
export type BuildKind = KindsIn<keyof typeof tags>;

type KindsIn<Name> = Name extends 'GeometryBoard'
  ? never
  : Name extends `Geo${infer Kind}`
    ? Kind
    : never;

type TagOf<Kind extends BuildKind> = InstanceType<(typeof tags)[`Geo${Kind}`]>;

/** The options that a tag cannot do without. */
type NeedsOf<Tag> = keyof {
  [Key in keyof Tag as [Extract<Tag[Key], IsRequired>] extends [never] ? never : Key]: true;
};

type AttributesOf<Tag> = {
  [
    Key in keyof Tag as [Extract<Tag[Key], ResolvesTo<unknown>>] extends [never] ? never : Key
  ]?: Tag[Key];
};

type Listeners = {
  [Type in 'Click' | `Pointer${'Down' | 'Up' | 'Move' | 'Enter' | 'Leave'}` as `on${Type}`]?: (
    event: NodeEvent<Result<Point>>,
  ) => void;
};

type Settings<Kind extends BuildKind> = AttributesOf<TagOf<Kind>> &
  Listeners & { hidden?: boolean; id?: string; className?: string } & (Kind extends 'Line'
    ? { isSegment?: boolean }
    : unknown);

/** The properties of the kind's element. Those that are not needed can also go in `cfg`. */
export type BuildOptions<Kind extends BuildKind> = Settings<Kind> &
  Required<Pick<TagOf<Kind>, NeedsOf<TagOf<Kind>> & keyof TagOf<Kind>>> & { cfg?: Settings<Kind> };

/** Adds a figure to a board. */
export interface Build {
  /** An image is of the same kind as what it is the image of. */
  <Kind extends 'Reflection' | 'Rotation' | 'Translation' | 'Dilation', Value>(
    kind: Kind,
    options: BuildOptions<Kind> & { of: { readonly result: Value | undefined } },
  ): Built<Value, TagOf<Kind>>;
  (
    kind: 'LineIntersection',
    options: Record<'line1' | 'line2', FigureSource<Line> | string> & {
      cfg?: Settings<'Intersection'>;
    },
  ): Built<Result<Point>, TagOf<'Intersection'>>;
  <Kind extends BuildKind>(
    kind: Kind,
    ...options: [NeedsOf<TagOf<Kind>>] extends [never]
      ? [options?: BuildOptions<Kind>]
      : [options: BuildOptions<Kind>]
  ): Built<NonNullable<TagOf<Kind>['result']>, TagOf<Kind>>;
}

/** Makes a whole construction. */
export type Builder = (build: Build) => void;
