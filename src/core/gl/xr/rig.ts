import { BufferGeometry, type Camera, Euler, Group, Line, LineBasicMaterial } from 'three';
import { type Object3D, PerspectiveCamera, type Scene, Vector3, type WebGLRenderer } from 'three';

/** Hands, and the pointers that some headsets make of a glance and a pinch. */
const POINTERS = 4;
/** The length of a beam that meets nothing. */
export const BEAM_LENGTH = 5;

const heading = /* @__PURE__ */ new Euler();

/** The wearer's head and hands. They start out where a camera is, and go wherever it goes. */
export class Rig extends Group {
  readonly head = new PerspectiveCamera();
  /** Each controller, and the beam that shows where it points. */
  readonly beams = new Map<Object3D, Line>();
  readonly #line = new BufferGeometry().setFromPoints([new Vector3(), new Vector3(0, 0, -1)]);
  readonly #beamMaterial = new LineBasicMaterial({ color: 0x9db8ff, toneMapped: false });

  constructor(private readonly renderer: WebGLRenderer) {
    super();
    this.add(this.head);
    for (let index = 0; index < POINTERS; index++) {
      const beam = new Line(this.#line, this.#beamMaterial);
      beam.layers.enableAll();
      const controller = renderer.xr.getController(index).add(beam);
      this.beams.set(controller, beam);
      this.add(controller);
    }
  }

  /** Takes the camera's place and heading, but not its tilt: the horizon must stay level. */
  follow(camera: Camera): void {
    const { near = 0.1, far = 1000 } = camera as Partial<PerspectiveCamera>;
    camera.getWorldPosition(this.position);
    heading.setFromQuaternion(camera.getWorldQuaternion(this.quaternion), 'YXZ');
    this.rotation.set(0, heading.y, 0);
    Object.assign(this.head, { near: near > 0 ? near : 0.1, far });
    this.head.layers.mask = camera.layers.mask;
    this.updateMatrixWorld(true);
  }

  /** Draws a scene for both eyes, and the beams in it. */
  draw(scene: Scene): void {
    const { renderer } = this;
    const { autoClear } = renderer;
    // Only now, or what draws into a texture would have its camera swapped too.
    renderer.xr.enabled = true;
    try {
      renderer.render(scene, this.head);
      renderer.autoClear = false;
      renderer.render(this, this.head);
    } finally {
      renderer.autoClear = autoClear;
      renderer.xr.enabled = false;
    }
  }

  override dispose(): void {
    for (const [controller, beam] of this.beams) controller.remove(beam).removeFromParent();
    this.#line.dispose();
    this.#beamMaterial.dispose();
  }
}
