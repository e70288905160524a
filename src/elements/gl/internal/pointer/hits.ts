import {
  type Camera,
  type Intersection,
  type Object3D,
  Plane,
  type Ray,
  type Vector2,
  Vector3,
} from 'three';
import { castRay, treesLoaded } from '../../../../core/gl/picking.js';
import type { NodeElement } from '../../../base/element/node-element.js';
import type { HoverRules } from '../../../base/interaction/hover.js';
import type { PointerTarget } from '../../../base/interaction/node-events.js';
import { type Instance, instancesByObject } from '../runtime/instance.js';
import type { SceneRuntime } from '../runtime/scene-runtime.js';

/** Where a ray from the pointer met an object. */
export interface GlHit extends Intersection {
  /** The camera that the ray came from. */
  camera: Camera;
  ray: Ray;
  /** The pointer, from -1 to 1 each way, with y up. */
  pointer: Vector2;
  /** How many px the pointer has moved since it was pressed. */
  delta: number;
  /** In a repeat, the index of the datum. */
  index?: number;
}

export interface SceneTarget extends PointerTarget<GlHit> {
  readonly instance: Instance;
}

export const SCENE_HOVER: HoverRules<SceneTarget> = {
  isSame: (a, b) => a.instance === b.instance && a.hit.instanceId === b.hit.instanceId,
  enclosing({ instance }) {
    const nodes = [];
    for (let node: NodeElement | undefined = instance.node; node; node = node.enclosingNode)
      nodes.push(node);
    return nodes;
  },
};

export function instanceOf(object: Object3D | null): Instance | undefined {
  return object ? (instancesByObject.get(object) ?? instanceOf(object.parent)) : undefined;
}

export function targetOf(instance: Instance, hit: GlHit): SceneTarget {
  const { index, datum } = instance.item?.scope ?? {};
  if (index !== undefined) hit.index = index;
  return { instance, node: instance.node, hit, datum };
}

/** All that is under the pointer: what is drawn on top first, then nearest first. */
export function targetsAt({ root, unpickable, host }: SceneRuntime, delta: number): SceneTarget[] {
  const { raycaster, pointer } = root;
  const targets = new Map<Instance, SceneTarget>();
  for (const { scene, camera } of root.layers.reverse()) {
    if (!('isPerspectiveCamera' in camera || 'isOrthographicCamera' in camera)) continue;
    raycaster.setFromCamera(pointer, camera);
    // What the camera does not see is not hit, unless the page has chosen the ray's layers.
    const { mask } = raycaster.layers;
    if (mask === 1) raycaster.layers.mask = camera.layers.mask;
    const hits = castRay(scene, raycaster, unpickable);
    raycaster.layers.mask = mask;
    const shared = { camera, ray: raycaster.ray.clone(), pointer: pointer.clone(), delta };
    for (const hit of hits) {
      const instance = instanceOf(hit.object);
      const isClipped = Math.abs(hit.point.clone().project(camera).z) > 1;
      if (instance && !isClipped && !targets.has(instance))
        targets.set(instance, targetOf(instance, { ...hit, ...shared }));
    }
  }
  const loading = treesLoaded();
  if (loading) host.waitFor(loading);
  return [...targets.values()];
}

/** A captured pointer slides on the plane that faces the camera through the point it took hold of. */
export function dragged(held: SceneTarget, { root }: SceneRuntime, delta: number): SceneTarget {
  const { raycaster, pointer } = root;
  const { camera, point: grip } = held.hit;
  raycaster.setFromCamera(pointer, camera);
  const ray = raycaster.ray.clone();
  const plane = new Plane().setFromNormalAndCoplanarPoint(
    camera.getWorldDirection(new Vector3()),
    grip,
  );
  const point = ray.intersectPlane(plane, new Vector3()) ?? grip;
  const distance = ray.origin.distanceTo(point);
  return { ...held, hit: { ...held.hit, point, distance, ray, pointer: pointer.clone(), delta } };
}
