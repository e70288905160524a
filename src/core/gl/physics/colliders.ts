import type { Collider, ColliderDesc, RigidBody, World } from '@dimforge/rapier3d-compat';
import { Box3, type BufferGeometry, Matrix4, Quaternion, Vector3 } from 'three';
import type { Engine } from './engine.js';
import type { ColliderPart } from './parts.js';

export const COLLIDERS = ['auto', 'box', 'sphere', 'plane', 'hull', 'mesh'] as const;
export type ColliderKind = (typeof COLLIDERS)[number];

/** The furthest that a body, or any corner of it, can be from the origin. */
export const PLANE_REACH = 10_000;
/** What is flat is given this thickness, or it would have no inertia. */
const THINNEST = 0.002;
/** How far a plane is solid behind its face. */
const PLANE_DEPTH = 200;

/** A part's corners, in a frame that is placed and turned but not scaled. */
interface Solid {
  readonly geometry: BufferGeometry;
  readonly position: Vector3;
  readonly turn: Quaternion;
  readonly corners: Float32Array;
  readonly center: Vector3;
  readonly size: Vector3;
  readonly isEvenlyScaled: boolean;
}

function solidOf({ geometry, matrix }: ColliderPart): Solid {
  const [position, turn, scale] = [new Vector3(), new Quaternion(), new Vector3()];
  matrix.decompose(position, turn, scale);
  const frame = new Matrix4().compose(position, turn.normalize(), new Vector3(1, 1, 1));
  const intoFrame = frame.invert().multiply(matrix);
  const source = geometry.attributes.position;
  const corners = new Float32Array(3 * source.count);
  const [bounds, corner] = [new Box3(), new Vector3()];
  for (let index = 0; index < source.count; index++) {
    corner.fromBufferAttribute(source, index).applyMatrix4(intoFrame);
    if (!(corner.length() + position.length() <= PLANE_REACH))
      throw new RangeError(
        `A mesh reaches over ${PLANE_REACH} units from its body. Make it smaller.`,
      );
    bounds.expandByPoint(corner);
    corner.toArray(corners, 3 * index);
  }
  const sides = scale.toArray().map(Math.abs);
  return {
    geometry,
    position,
    turn,
    corners,
    center: bounds.getCenter(new Vector3()),
    size: bounds.getSize(new Vector3()).clampScalar(THINNEST, Infinity),
    isEvenlyScaled: Math.max(...sides) < 1.001 * Math.min(...sides),
  };
}

function infer({ geometry, isEvenlyScaled }: Solid, isDynamic: boolean): ColliderKind {
  const { type, parameters } = geometry as BufferGeometry & { parameters?: Record<string, number> };
  if (type === 'BoxGeometry') return 'box';
  if (type === 'PlaneGeometry') return isDynamic ? 'box' : 'plane';
  const isWhole =
    type === 'SphereGeometry' && parameters!.phiLength > 6.28 && parameters!.thetaLength > 3.14;
  if (isWhole && isEvenlyScaled) return 'sphere';
  return isDynamic ? 'hull' : 'mesh';
}

function trianglesOf({ geometry: { index }, corners }: Solid): Uint32Array {
  const count = index?.count ?? corners.length / 3;
  return Uint32Array.from({ length: count - (count % 3) }, (_, at) => index?.getX(at) ?? at);
}

function describe(engine: Engine, solid: Solid, kind: ColliderKind): ColliderDesc {
  const { ColliderDesc, TriMeshFlags } = engine;
  const { position, turn, corners, center, size } = solid;
  const at = (description: ColliderDesc, { x, y, z } = position) =>
    description.setTranslation(x, y, z).setRotation(turn);
  const middle = center.clone().applyQuaternion(turn).add(position);
  if (kind === 'plane') {
    // Rapier's own half-space lets round hulls sink into it.
    const below = new Vector3(0, 0, -PLANE_DEPTH / 2).applyQuaternion(turn).add(position);
    return at(ColliderDesc.cuboid(PLANE_REACH, PLANE_REACH, PLANE_DEPTH / 2), below);
  }
  if (kind === 'sphere') return at(ColliderDesc.ball(Math.max(...size) / 2), middle);
  if (kind === 'hull' && Math.min(...size) > THINNEST) return at(ColliderDesc.convexHull(corners)!);
  if (kind !== 'mesh') return at(ColliderDesc.cuboid(size.x / 2, size.y / 2, size.z / 2), middle);
  const flags = TriMeshFlags.MERGE_DUPLICATE_VERTICES | TriMeshFlags.DELETE_DEGENERATE_TRIANGLES;
  return at(ColliderDesc.trimesh(corners, trianglesOf(solid), flags));
}

/** A collider, and the share of its body's mass that it has. */
export interface Piece {
  readonly collider: Collider;
  readonly share: number;
}

/** Gives a body one collider for each part. */
export function addColliders(
  engine: Engine,
  world: World,
  body: RigidBody,
  parts: readonly ColliderPart[],
  kind: ColliderKind,
): Piece[] {
  const solids = parts.map(solidOf);
  const volumeOf = ({ size }: Solid) => size.x * size.y * size.z;
  const volume = solids.reduce((sum, solid) => sum + volumeOf(solid), 0);
  return solids.map((solid) => {
    const create = (kind: ColliderKind) =>
      world.createCollider(
        describe(engine, solid, kind)
          .setActiveEvents(engine.ActiveEvents.COLLISION_EVENTS)
          // So ice is slippery, and rubber bounces, whatever it meets.
          .setFrictionCombineRule(engine.CoefficientCombineRule.Min)
          .setRestitutionCombineRule(engine.CoefficientCombineRule.Max),
        body,
      );
    const share = volumeOf(solid) / volume;
    try {
      return { collider: create(kind === 'auto' ? infer(solid, body.isDynamic()) : kind), share };
    } catch {
      // Corners in one line have no hull and no triangles.
      return { collider: create('box'), share };
    }
  });
}
