import { Box3, type Object3D, Ray, Vector2, Vector3 } from 'three';
import { fitCamera } from '../../../../core/gl/cameras.js';
import { isShown } from '../../../../core/gl/graph.js';
import { onlyReading } from '../../../../core/gl/sharing-mesh.js';
import { clickByKey } from '../../../base/input/pointer-relay.js';
import type { Instance } from '../runtime/instance.js';
import type { SceneRuntime } from '../runtime/scene-runtime.js';
import { targetOf } from './hits.js';

/** The least size of a focus ring, in px. */
const MIN_RING = 16;

function boundsOf(object: Object3D): Box3 {
  object.updateWorldMatrix(true, true);
  const bounds = onlyReading(() => new Box3().setFromObject(object));
  return bounds.isEmpty() ? bounds.expandByPoint(object.getWorldPosition(new Vector3())) : bounds;
}

/** An unseen button for each object with a label, which takes the focus and the keys for it. */
export class ObjectProxies {
  readonly element = Object.assign(document.createElement('div'), { className: 'focusables' });
  readonly #buttons = new Map<Instance, HTMLButtonElement>();
  #isSorted = true;

  constructor(private readonly runtime: SceneRuntime) {}

  /** Returns the undo. */
  add(instance: Instance, label: string): () => void {
    const button = this.#buttons.get(instance) ?? this.#createButton(instance);
    button.ariaLabel = label;
    button.dataset.isWanted = '';
    // It is removed at the next draw, so that a new label does not cost it the focus.
    return () => delete button.dataset.isWanted;
  }

  focus(node: Element, options?: FocusOptions): void {
    this.runtime.catchUp();
    this.update();
    for (const [instance, button] of this.#buttons)
      if (instance.node === node) return button.focus(options);
  }

  reorder(): void {
    this.#isSorted = false;
  }

  update(): void {
    for (const [instance, button] of this.#buttons) {
      if ('isWanted' in button.dataset) {
        const isHidden = !isShown(instance.object as Object3D);
        if (button.hidden !== isHidden) button.hidden = isHidden;
        if (button.matches(':focus')) this.#place(instance, button);
      } else {
        button.remove();
        this.#buttons.delete(instance);
      }
    }
    if (!this.#isSorted && this.#buttons.size > 0) this.#sort();
  }

  #createButton(instance: Instance): HTMLButtonElement {
    const button = Object.assign(document.createElement('button'), { type: 'button' });
    button.part.add('focus-ring');
    button.addEventListener('click', (event) => {
      event.stopPropagation();
      this.#click(instance);
    });
    button.addEventListener('focus', () => this.#place(instance, button));
    for (const type of ['focus', 'blur'])
      button.addEventListener(type, () => instance.node.dispatchEvent(new FocusEvent(type)));
    this.#buttons.set(instance, button);
    this.#isSorted = false;
    return button;
  }

  /** Tab follows the page. Only what is out of place is moved, since a move loses the focus. */
  #sort(): void {
    this.#isSorted = true;
    let next = this.element.firstElementChild;
    const visit = (owner: SceneRuntime['owner'] | Instance) => {
      for (const instance of owner.children ? owner.inOrder(owner.children) : []) {
        const button = this.#buttons.get(instance);
        if (button && button === next) next = button.nextElementSibling;
        else if (button) this.element.insertBefore(button, next);
        visit(instance);
      }
    };
    visit(this.runtime.owner);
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

  /** Fits the button, whose outline is the focus ring, around the object. */
  #place(instance: Instance, { style }: HTMLElement): void {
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
      return [`${Math.min(clamp(from, 3), length - 3 - extent)}px`, `${extent}px`];
    };
    [style.left, style.width] = span(min.x, max.x, size.width);
    [style.top, style.height] = span(-max.y, -min.y, size.height);
  }
}
