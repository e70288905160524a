import { type Object3D, Raycaster, Vector2, type XRTargetRaySpace } from 'three';
import { castRay } from '../../../../core/gl/picking.js';
import { BEAM_LENGTH, type Rig } from '../../../../core/gl/xr/rig.js';
import { ShapleyEvent } from '../../../base/events/events.js';
import { Hover } from '../../../base/interaction/hover.js';
import { deliver } from '../../../base/interaction/node-events.js';
import { instanceOf, SCENE_HOVER, type SceneTarget, targetOf } from '../pointer/hits.js';
import type { Instance } from '../runtime/instance.js';
import type { SceneRuntime } from '../runtime/scene-runtime.js';

const EVENTS = { selectstart: 'pointerdown', selectend: 'pointerup', select: 'click' } as const;
/** Well clear of the ids that browsers give to mice and fingers. */
const FIRST_ID = 1 << 20;

/** Makes a pointer of each controller: it hovers what it points at, and its select is a click. */
export class Hands {
  readonly #raycaster = new Raycaster();
  readonly #hands = new Map<Object3D, { pointerId: number; hover: Hover<SceneTarget> }>();
  readonly #undos: (() => void)[] = [];

  constructor(
    private readonly runtime: SceneRuntime,
    private readonly rig: Rig,
  ) {
    for (const controller of rig.beams.keys() as Iterable<XRTargetRaySpace>) {
      const pointerId = FIRST_ID + this.#hands.size;
      this.#hands.set(controller, { pointerId, hover: new Hover(runtime.host, SCENE_HOVER) });
      for (const name of Object.keys(EVENTS) as (keyof typeof EVENTS)[]) {
        const relay = () => this.#send(controller, EVENTS[name]);
        controller.addEventListener(name, relay);
        this.#undos.push(() => controller.removeEventListener(name, relay));
      }
    }
  }

  /** Looks at what each points at, and ends its beam there. */
  update(): void {
    for (const [controller, { hover }] of this.#hands) {
      const targets = controller.visible ? this.#targetsOf(controller) : [];
      this.rig.beams.get(controller)!.scale.z = targets[0]?.hit.distance ?? BEAM_LENGTH;
      hover.update(targets, this.#eventOf(controller, 'pointermove'), true);
    }
  }

  dispose(): void {
    for (const undo of this.#undos) undo();
    for (const [controller, { hover }] of this.#hands)
      hover.update([], this.#eventOf(controller, 'pointermove'), true);
  }

  #send(controller: Object3D, type: string): void {
    const { host } = this.runtime;
    const event = this.#eventOf(controller, type);
    const targets = this.#targetsOf(controller);
    deliver(targets, event, host, true);
    if (type === 'click' && targets.length === 0)
      host.dispatchEvent(new ShapleyEvent('shapley-missed', { event }));
  }

  #eventOf(controller: Object3D, type: string): PointerEvent {
    const { pointerId } = this.#hands.get(controller)!;
    return new PointerEvent(type, { pointerId, pointerType: 'xr', cancelable: true });
  }

  #targetsOf(controller: Object3D): SceneTarget[] {
    const { root, unpickable } = this.runtime;
    const camera = this.rig.head;
    const raycaster = Object.assign(this.#raycaster, { camera, params: root.raycaster.params });
    controller.updateWorldMatrix(true, false);
    raycaster.setFromXRController(controller as XRTargetRaySpace);
    raycaster.layers.mask = camera.layers.mask;
    const targets = new Map<Instance, SceneTarget>();
    for (const hit of castRay(root.main.scene, raycaster, unpickable)) {
      const instance = instanceOf(hit.object);
      if (!instance || targets.has(instance)) continue;
      const seen = { camera, ray: raycaster.ray.clone(), pointer: new Vector2(), delta: 0 };
      targets.set(instance, targetOf(instance, { ...hit, ...seen }));
    }
    return [...targets.values()];
  }
}
