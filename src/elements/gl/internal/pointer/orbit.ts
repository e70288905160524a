import { type Camera, PerspectiveCamera, Vector3 } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { fitCamera } from '../../../../core/gl/cameras.js';
import { prefersReducedMotion } from '../../../../core/media.js';
import { ShapleyEvent } from '../../../base/events/events.js';
import { type KeyedView, pressViewKey } from '../../../base/interaction/pan-zoom.js';
import type { Instance } from '../runtime/instance.js';

/** What one key press does: a turn in radians, a pan in px, a share of the distance. */
const KEY_TURN = Math.PI / 24;
const KEY_PAN = 12;
const KEY_ZOOM = 0.85;

/** three.js's orbit controls, made to share a surface with meshes and the page, and to rest. */
export class OrbitAdapter {
  readonly controls: OrbitControls;
  #isHeld = false;
  #hasMoved = false;
  /** Key presses and drags turn it too, but only this runs by the clock. */
  #seconds = 0;
  #stopTurning?: () => void;
  /** Where the camera was before a person first moved it. */
  #home?: { position: Vector3; target: Vector3; zoom: number };

  constructor(private readonly instance: Instance) {
    // The real camera is handed over once attributes have set the target.
    this.controls = new OrbitControls(new PerspectiveCamera());
    this.controls.enableDamping = true;
    this.controls.dampingFactor = 0.12;
    this.controls.addEventListener('start', () => this.#hold());
    this.controls.addEventListener('end', () => {
      this.#isHeld = false;
      if (this.#hasMoved) this.#announce('shapley-change');
      this.#hasMoved = false;
    });
    this.controls.addEventListener('change', () => {
      this.instance.runtime.root.loop.invalidate();
      this.#hasMoved ||= this.#isHeld;
      if (this.#isHeld) this.#announce('shapley-input');
    });
  }

  /** Starts listening. Returns the undo. */
  connect(): () => void {
    const { controls } = this;
    const { host, root } = this.instance.runtime;
    const surface = host.eventSurface;
    const listening = new AbortController();
    const { signal } = listening;
    controls.object = this.#camera;
    controls.connect(this.#surfaceProxy(surface, signal));
    surface.addEventListener('keydown', this.#onKey, { signal });
    const stopUpdating = this.instance.runtime.each('controls', () => this.#controls());
    const stopOffering = host.offerControls(controls);
    return () => {
      controls.disconnect();
      listening.abort();
      stopUpdating();
      stopOffering();
      this.#stopTurning?.();
      this.#stopTurning = undefined;
      root.loop.invalidate();
    };
  }

  get #camera(): Camera {
    return this.instance.enclosingLayer?.camera ?? this.controls.object;
  }

  #controls(): void {
    const { controls } = this;
    const { root } = this.instance.runtime;
    const isCalm = prefersReducedMotion();
    const turns = controls.autoRotate && controls.enabled && !isCalm;
    if (turns) this.#stopTurning ??= root.loop.subscribe((delta) => (this.#seconds += delta), -1);
    else this.#stopTurning = void this.#stopTurning?.();
    controls.object = this.#camera;
    fitCamera(this.#camera, root.size);
    const { enableDamping } = controls;
    // With nobody watching, or no wish for motion, it goes to where it would have come to rest.
    controls.enableDamping &&= !isCalm && root.isOnScreen && root.loop.mode !== 'never';
    controls.update(this.#seconds);
    controls.enableDamping = enableDamping;
    this.#seconds = 0;
  }

  /**
   * The controls would listen on the document, where a mesh's event may never arrive, and stop all
   * scrolling by touch. This keeps them to the surface, and to what no mesh has claimed.
   */
  #surfaceProxy(surface: HTMLElement, signal: AbortSignal): HTMLElement {
    const { host, root } = this.instance.runtime;
    const wrappers = new Map<EventListener, EventListener>();
    const wrap = (listener: EventListener) => (event: Event) => {
      const isOpening = event.type === 'pointerdown' || event.type === 'wheel';
      if (isOpening && host.pointers.isClaimed(event)) return;
      if (event.type === 'pointermove' && host.pointers.mayScroll(event as PointerEvent)) return;
      // Only the clock may turn it by itself.
      const { autoRotate } = this.controls;
      this.controls.autoRotate = false;
      listener(event);
      this.controls.autoRotate = autoRotate;
      if (isOpening || this.#isHeld) root.loop.invalidate();
    };
    const events = {
      addEventListener(type: string, listener: EventListener, options?: AddEventListenerOptions) {
        if (!wrappers.has(listener)) wrappers.set(listener, wrap(listener));
        surface.addEventListener(type, wrappers.get(listener)!, { ...options, signal });
      },
      removeEventListener(type: string, listener: EventListener, options?: EventListenerOptions) {
        if (wrappers.has(listener))
          surface.removeEventListener(type, wrappers.get(listener)!, options);
      },
    };
    const proxy = {
      ...events,
      ownerDocument: events,
      style: {},
      get clientWidth() {
        return surface.clientWidth;
      },
      get clientHeight() {
        return surface.clientHeight;
      },
      getRootNode: () => events,
      getBoundingClientRect: () => surface.getBoundingClientRect(),
      setPointerCapture: (id: number) => host.pointers.hold(id),
      releasePointerCapture() {},
    };
    return proxy as unknown as HTMLElement;
  }

  #hold(): void {
    const { object, target } = this.controls;
    const { position, zoom } = object as PerspectiveCamera;
    this.#isHeld = true;
    this.#home ??= { position: position.clone(), target: target.clone(), zoom };
  }

  /** Makes one move as a whole gesture, with its events. Returns whether it is allowed. */
  #moveByKey(isAllowed: boolean, move: () => void): boolean {
    if (!isAllowed) return false;
    const { controls } = this;
    const { autoRotate } = controls;
    controls.autoRotate = false;
    this.#hold();
    move();
    controls.autoRotate = autoRotate;
    controls.dispatchEvent({ type: 'end' });
    return true;
  }

  #goHome(): void {
    const { controls } = this;
    const { enableDamping } = controls;
    const camera = controls.object as PerspectiveCamera;
    // Without damping, an update spends what is left of the last move.
    controls.enableDamping = false;
    controls.update();
    camera.position.copy(this.#home!.position);
    controls.target.copy(this.#home!.target);
    camera.zoom = this.#home!.zoom;
    camera.updateProjectionMatrix();
    controls.update();
    controls.enableDamping = enableDamping;
    controls.dispatchEvent({ type: 'change' });
  }

  readonly #onKey = (event: KeyboardEvent) => {
    const { controls } = this;
    const view: KeyedView = {
      step: (steps, { shiftKey }) => {
        const [x, y] = [Math.sign(steps.x), Math.sign(steps.y)];
        if (shiftKey)
          return this.#moveByKey(controls.enablePan, () => controls.pan(x * KEY_PAN, y * KEY_PAN));
        const turn = () =>
          x ? controls.rotateLeft(x * KEY_TURN) : controls.rotateUp(y * KEY_TURN);
        return this.#moveByKey(controls.enableRotate, turn);
      },
      zoom: (direction) =>
        this.#moveByKey(controls.enableZoom, () => controls.dollyIn(KEY_ZOOM ** direction)),
      reset: () => this.#moveByKey(this.#home !== undefined, () => this.#goHome()),
    };
    if (controls.enabled && !event.defaultPrevented && pressViewKey(view, event))
      event.preventDefault();
  };

  #announce(type: 'shapley-input' | 'shapley-change'): void {
    const { node } = this.instance;
    const value = this.#camera.getWorldPosition(new Vector3()).toArray();
    node.dispatchEvent(new ShapleyEvent(type, { name: node.name as string | undefined, value }));
  }
}
