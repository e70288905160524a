import { css } from 'lit';
import { Group, type Object3D, Raycaster, Vector2, Vector3 } from 'three';
import { fitCamera } from '../../../core/gl/cameras.js';
import { isShown } from '../../../core/gl/graph.js';
import { castRay } from '../../../core/gl/picking.js';
import { boolean } from '../../base/attributes/boolean.js';
import type { Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { type Vector, vector, type VectorLike } from '../../base/attributes/vector.js';
import { addStyles, restoreStyles } from '../../base/dom/shadow-styles.js';
import { tag } from '../../base/element/define.js';
import { GlObject } from '../internal/nodes/gl-object.js';
import type { Instance } from '../internal/runtime/instance.js';

const STYLES = css`
  :host {
    display: contents;
  }
  div {
    position: absolute;
    top: 0;
    left: 0;
    width: max-content;
    transform-origin: 0 0;
    pointer-events: auto;
  }
`;

/**
 * Pins HTML to a point of the scene. It stays part of the page, and is not in exported pictures.
 * @slot - The HTML to show.
 * @csspart box - The box that is moved.
 */
@tag('gl-html')
export class GlHtml extends GlObject<Group> {
  /** @internal */
  static override threeClass = Group;

  /** Which point of the HTML is pinned, as shares of its width and height from the top left. */
  @vector({ length: 2, default: [0.5, 0.5] }) anchor?: Live<Vector, VectorLike>;
  /** Makes it shrink with distance. It has its own size this far from the camera. */
  @number({ above: 0 }) distanceFactor?: Live<number | undefined>;
  /** Hides it while something is in front of the point. */
  @boolean() occlude?: Live<boolean>;

  #box?: HTMLElement;

  /** @internal */
  adoptedCallback(): void {
    restoreStyles(this);
  }

  /** @internal */
  override updateInstance(instance: Instance): void {
    super.updateInstance(instance);
    instance.report('repeat', instance.item && 'HTML is not repeated. Put it outside <gl-repeat>.');
    if (instance.item) return;
    const { anchor, distanceFactor, occlude, pointerEvents } = this.inputs;
    const { runtime } = instance;
    const { style } = (this.#box ??= this.#createBox());
    style.pointerEvents = pointerEvents === 'none' ? 'none' : '';
    instance.keep('slot', [], () => runtime.host.showChildren());
    instance.keep('pin', [anchor, distanceFactor, occlude], () => {
      const stop = runtime.each('follow', () => {
        const spot = locate(instance, occlude);
        style.display = spot ? '' : 'none';
        if (!spot) return;
        const scale = distanceFactor ? distanceFactor / spot.distance : 1;
        style.transform = `translate(${spot.x}px, ${spot.y}px) scale(${scale}) translate(${-100 * anchor[0]}%, ${-100 * anchor[1]}%)`;
        style.zIndex = String(Math.round(1e6 / (1 + spot.distance)));
      });
      return () => (stop(), void (style.display = 'none'));
    });
  }

  #createBox(): HTMLElement {
    const root = this.attachShadow({ mode: 'open' });
    addStyles(root, STYLES);
    const box = root.appendChild(document.createElement('div'));
    box.part.add('box');
    box.append(document.createElement('slot'));
    return box;
  }
}

/** Where the point is on the surface, unless it is hidden. */
function locate(instance: Instance, mayBeCovered: boolean) {
  const object = instance.object as Object3D;
  const { root, unpickable } = instance.runtime;
  const { scene, camera } = instance.enclosingLayer!;
  fitCamera(camera, root.size);
  camera.updateWorldMatrix(true, false);
  const point = object.getWorldPosition(new Vector3());
  const { x, y, z } = point.clone().project(camera);
  if (!isShown(object) || !(Math.abs(z) <= 1)) return undefined;
  const raycaster = new Raycaster();
  raycaster.setFromCamera(new Vector2(x, y), camera);
  const distance = raycaster.ray.origin.distanceTo(point);
  if (mayBeCovered) {
    scene.updateMatrixWorld();
    // A point on a surface is not behind it.
    raycaster.far = distance * 0.999;
    if (castRay(scene, raycaster, unpickable).some((hit) => hit.face)) return undefined;
  }
  return { x: ((1 + x) / 2) * root.size.width, y: ((1 - y) / 2) * root.size.height, distance };
}
