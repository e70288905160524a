import { Curve } from '../../../core/geometry/curves.js';
import { exists, type Interval, type Point } from '../../../core/geometry/figures.js';
import { gliding } from '../../../core/geometry/gliding.js';
import { tag } from '../../base/element/define.js';
import type { FigureInstance } from '../internal/figure-instance.js';
import { GeoNode } from '../internal/geo-node.js';
import { POINT, type Reference, reference, resolvingIn } from '../internal/references.js';
import { type Computable, isSpeculating } from '../internal/speculation.js';
import { MAX_SPECULATION_DEPTH, readingBy, whatIf } from '../internal/what-if.js';
import type { GeoGlider } from './geo-glider.js';

/** An endless track is walked as this many times the tangent of an angle. */
const SPREAD = 4;

/** The path that a point takes as a glider goes all the way along its figure. */
@tag('geo-locus')
export class GeoLocus extends GeoNode<Curve> {
  /** The point that leaves the path: a name, or coordinates such as `(G.x, slope(t))`. */
  @reference(POINT) of?: Reference<Point>;
  /** The glider that moves. */
  @reference(POINT) glider?: Reference<Point>;

  /** The path is the same wherever the glider is now, so neither point's figure is read. @internal */
  override compute(): Curve | undefined {
    return resolvingIn(this.attributeStore.scope, () => this.construct());
  }

  protected construct(): Curve | undefined {
    const isSet = [this.requireOneOf('of'), this.requireOneOf('glider')];
    const glider = this.#findGlider();
    const track = (glider?.node as GeoGlider | undefined)?.track;
    const { scope } = this.attributeStore;
    if (!glider || !track || isSet.includes(false)) {
      // Read only so that an error in it is reported along with the other.
      void this.inputs.of;
      return undefined;
    }

    let isTooDeep = false;
    const pointWith = whatIf(
      glider,
      () => resolvingIn(scope, () => this.inputs.of),
      () => (isTooDeep = true),
    );
    const [from, to] = track.domain;
    const isEndless = to - from === Infinity;
    const domain: Interval = isEndless
      ? [Math.atan(from / SPREAD), Math.atan(to / SPREAD)]
      : [from, to];
    const trace = (t: number) => {
      const moved = !isTooDeep && gliding(track, isEndless ? SPREAD * Math.tan(t) : t);
      const point = moved && exists(moved) ? pointWith(moved) : undefined;
      return point && { x: point.x, y: point.y };
    };
    const path = new Curve(trace, domain, { view: this.view });
    if (isSpeculating()) return path;
    path.runs();
    const problem = `It is built in over ${MAX_SPECULATION_DEPTH} steps, or on this locus. Shorten the construction.`;
    this.attributeStore.report('of', isTooDeep ? problem : undefined);
    return isTooDeep ? undefined : path;
  }

  #findGlider(): FigureInstance | undefined {
    let named: FigureInstance | undefined;
    const note = (instance: Computable) => ((named = instance as FigureInstance), { x: 0, y: 0 });
    const isFound = readingBy(note, () => this.inputs.glider) !== undefined;
    const glider = isFound && named && 'track' in named.node ? named : undefined;
    this.attributeStore.report(
      'glider',
      isFound && !glider ? 'Give the name of a <geo-glider>.' : undefined,
    );
    return glider;
  }
}
