import { Box3, type Object3D, Ray, Vector2, Vector3 } from 'three';
import { fitCamera } from '../../../../core/gl/cameras.js';
import { isShown } from '../../../../core/gl/graph.js';
import { onlyReading } from '../../../../core/gl/sharing-mesh.js';
import { FocusProxies, MIN_RING } from '../../../base/interaction/focus-proxies.js';
import { clickByKey } from '../../../base/interaction/node-events.js';
import type { Instance } from '../runtime/instance.js';
import type { ObjectOwner } from '../runtime/object-owner.js';
import type { SceneRuntime } from '../runtime/scene-runtime.js';
import { targetOf } from './hits.js';

function boundsOf(object: Object3D): Box3 {
  object.updateWorldMatrix(true, true);
  const bounds = onlyReading(() => new Box3().setFromObject(object));
  return bounds.isEmpty() ? bounds.expandByPoint(object.getWorldPosition(new Vector3())) : bounds;
}

/** The focus proxies of the objects that have a label. */
export class ObjectProxies {
  readonly #labels = new Map<Instance, string>();
  readonly #proxies = new FocusProxies<Instance>({
    // An object's box takes all its vertices to find.
    mostFollowed: 0,
    roleOf: (instance) => ({ label: this.#labels.get(instance) }),
    isShown: ({ object }) => isShown(object as Object3D),
    boxOf: (instance) => this.#boxOf(instance),
    activate: (instance) => this.#click(instance),
  });
  #isStale = false;

  constructor(private readonly runtime: SceneRuntime) {}

  get element(): HTMLElement {
    return this.#proxies.element;
  }

  /** Returns the undo. The proxy stays until the next draw, so a new label does not cost it the focus. */
  add(instance: Instance, label: string): () => void {
    this.#labels.set(instance, label);
    this.#isStale = true;
    return () => {
      this.#labels.delete(instance);
      this.#isStale = true;
    };
  }

  focus(instance: Instance | undefined, options?: FocusOptions): void {
    this.update();
    this.#proxies.proxyOf(instance)?.focus(options);
  }

  reorder(): void {
    this.#isStale ||= this.#labels.size > 0;
  }

  update(): void {
    if (this.#isStale) this.#proxies.setItems(this.#labelledIn(this.runtime.owner));
    this.#isStale = false;
    this.#proxies.update();
  }

  /** In the order of the page, which Tab follows. */
  #labelledIn(owner: ObjectOwner): Instance[] {
    return (owner.children ? owner.inOrder(owner.children) : []).flatMap((instance) => [
      ...(this.#labels.has(instance) ? [instance] : []),
      ...this.#labelledIn(instance),
    ]);
  }

  #click(instance: Instance): void {
    const object = instance.object as Object3D;
    const { camera } = instance.enclosingLayer!;
    const point = boundsOf(object).getCenter(new Vector3());
    const origin = camera.getWorldPosition(new Vector3());
    const ray = new Ray(origin, point.clone().sub(origin).normalize());
    const { x, y } = point.clone().project(camera);
    const distance = origin.distanceTo(point);
    clickByKey(
      targetOf(instance, {
        object,
        point,
        distance,
        camera,
        ray,
        pointer: new Vector2(x, y),
        delta: 0,
      }),
    );
  }

  #boxOf(instance: Instance): number[] {
    const { camera } = instance.enclosingLayer!;
    const { size } = this.runtime.root;
    fitCamera(camera, size);
    camera.updateWorldMatrix(true, false);
    const toScreen = camera.projectionMatrix.clone().multiply(camera.matrixWorldInverse);
    const { min, max } = boundsOf(instance.object as Object3D).applyMatrix4(toScreen);
    const span = (from: number, to: number, length: number) => {
      const clamp = (at: number, margin: number) =>
        Math.max(margin, Math.min(length - margin, ((1 + at) / 2) * length || 0));
      const extent = Math.max(MIN_RING, clamp(to, 3) - clamp(from, 3));
      return [Math.min(clamp(from, 3), length - 3 - extent), extent];
    };
    const [left, width] = span(min.x, max.x, size.width);
    const [top, height] = span(-max.y, -min.y, size.height);
    return [left, top, width, height];
  }
}
