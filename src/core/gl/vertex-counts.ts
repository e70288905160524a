// How many vertices three.js's geometries have, worked out from their arguments before they are made.
import {
  BoxGeometry,
  CapsuleGeometry,
  CircleGeometry,
  ConeGeometry,
  CylinderGeometry,
  DodecahedronGeometry,
  IcosahedronGeometry,
  LatheGeometry,
  OctahedronGeometry,
  PlaneGeometry,
  PolyhedronGeometry,
  RingGeometry,
  SphereGeometry,
  TetrahedronGeometry,
  TorusGeometry,
  TorusKnotGeometry,
  TubeGeometry,
} from 'three';

/** A geometry's arguments by name. Those that are not given have three.js's defaults, and a list is its length. */
type Arguments = Readonly<Record<string, number | undefined>>;

export type VertexCount = (named: Arguments) => number;

/** The vertices of a surface of that many segments each way. */
const grid = (across: number, down: number) => (across + 1) * (down + 1);

/** A polyhedron's triangles share no vertices. */
const polyhedron = (corners: number, detail = 0) => corners * (detail + 1) ** 2;

const cylinder = ({ radialSegments = 32, heightSegments = 1 }: Arguments) =>
  grid(radialSegments, heightSegments + 4);

export const VERTEX_COUNTS = new Map<object, VertexCount>([
  [
    BoxGeometry,
    ({ widthSegments: x = 1, heightSegments: y = 1, depthSegments: z = 1 }) =>
      2 * (grid(x, y) + grid(y, z) + grid(x, z)),
  ],
  [
    CapsuleGeometry,
    ({ capSegments = 4, radialSegments = 8, heightSegments = 1 }) =>
      grid(radialSegments, 2 * capSegments + heightSegments),
  ],
  [CircleGeometry, ({ segments = 32 }) => segments + 2],
  [ConeGeometry, cylinder],
  [CylinderGeometry, cylinder],
  [DodecahedronGeometry, ({ detail }) => polyhedron(108, detail)],
  [IcosahedronGeometry, ({ detail }) => polyhedron(60, detail)],
  [LatheGeometry, ({ points = 6, segments = 12 }) => (points / 2) * (segments + 1)],
  [OctahedronGeometry, ({ detail }) => polyhedron(24, detail)],
  [
    PlaneGeometry,
    ({ widthSegments = 1, heightSegments = 1 }) => grid(widthSegments, heightSegments),
  ],
  [PolyhedronGeometry, ({ indices = 0, detail }) => polyhedron(indices, detail)],
  [RingGeometry, ({ thetaSegments = 32, phiSegments = 1 }) => grid(thetaSegments, phiSegments)],
  [
    SphereGeometry,
    ({ widthSegments = 32, heightSegments = 16 }) => grid(widthSegments, heightSegments),
  ],
  [TetrahedronGeometry, ({ detail }) => polyhedron(12, detail)],
  [
    TorusGeometry,
    ({ radialSegments = 12, tubularSegments = 48 }) => grid(radialSegments, tubularSegments),
  ],
  [
    TorusKnotGeometry,
    ({ tubularSegments = 64, radialSegments = 8 }) => grid(tubularSegments, radialSegments),
  ],
  [
    TubeGeometry,
    ({ points = 0, tubularSegments = 64, radialSegments = 8 }) =>
      points / 3 + grid(tubularSegments, radialSegments),
  ],
]);
