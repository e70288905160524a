import * as THREE from 'three';
import { VERTEX_COUNTS } from '../../../../core/gl/vertex-counts.js';
import {
  GlCurved,
  GlDerived,
  GlOutlined,
  GlProfile,
  GlVertices,
} from '../../internal/nodes/geometries.js';
import { GlGeometry } from '../../internal/nodes/gl-geometry.js';
import type { AnyClass, GlNode } from '../../internal/nodes/gl-node.js';
import { GEOMETRY } from '../../internal/tables/geometry-attributes.js';
import { pick, tagClass } from '../../internal/tag-class.js';

/** `names` are the constructor's arguments in order, after `first` if the base class has one. */
function geometry<
  Base extends GlNode,
  Made extends object,
  Name extends keyof typeof GEOMETRY = never,
>(Base: new () => Base, Class: AnyClass<Made>, names: Name[], first?: string) {
  return tagClass(Base, Class, pick(GEOMETRY, ...names), {
    parameters: first ? [first, ...names] : names,
    vertexCount: VERTEX_COUNTS.get(Class),
  });
}

/** A box. `args` are its own attributes, in their order. */
export const GlBoxGeometry = geometry(GlGeometry, THREE.BoxGeometry, [
  'width',
  'height',
  'depth',
  'widthSegments',
  'heightSegments',
  'depthSegments',
]);

/** A cylinder with round ends. `args` are its own attributes, in their order. */
export const GlCapsuleGeometry = geometry(GlGeometry, THREE.CapsuleGeometry, [
  'radius',
  'height',
  'capSegments',
  'radialSegments',
  'heightSegments',
]);

/** A disc, or a slice of one. `args` are its own attributes, in their order. */
export const GlCircleGeometry = geometry(GlGeometry, THREE.CircleGeometry, [
  'radius',
  'segments',
  'thetaStart',
  'thetaLength',
]);

/** A cone or a pyramid. `args` are its own attributes, in their order. */
export const GlConeGeometry = geometry(GlGeometry, THREE.ConeGeometry, [
  'radius',
  'height',
  'radialSegments',
  'heightSegments',
  'openEnded',
  'thetaStart',
  'thetaLength',
]);

/** A cylinder or a prism. `args` are its own attributes, in their order. */
export const GlCylinderGeometry = geometry(GlGeometry, THREE.CylinderGeometry, [
  'radiusTop',
  'radiusBottom',
  'height',
  'radialSegments',
  'heightSegments',
  'openEnded',
  'thetaStart',
  'thetaLength',
]);

/** A solid of twelve pentagons. `args` are its own attributes, in their order. */
export const GlDodecahedronGeometry = geometry(GlGeometry, THREE.DodecahedronGeometry, [
  'radius',
  'detail',
]);

/** A solid of twenty triangles. `args` are its own attributes, in their order. */
export const GlIcosahedronGeometry = geometry(GlGeometry, THREE.IcosahedronGeometry, [
  'radius',
  'detail',
]);

/** A solid of eight triangles. `args` are its own attributes, in their order. */
export const GlOctahedronGeometry = geometry(GlGeometry, THREE.OctahedronGeometry, [
  'radius',
  'detail',
]);

/** A solid of four triangles. `args` are its own attributes, in their order. */
export const GlTetrahedronGeometry = geometry(GlGeometry, THREE.TetrahedronGeometry, [
  'radius',
  'detail',
]);

/** A flat rectangle that faces along z. `args` are its own attributes, in their order. */
export const GlPlaneGeometry = geometry(GlGeometry, THREE.PlaneGeometry, [
  'width',
  'height',
  'widthSegments',
  'heightSegments',
]);

/** Triangles whose corners are pushed out onto a sphere. `args` are its own attributes, in their order. */
export const GlPolyhedronGeometry = geometry(GlGeometry, THREE.PolyhedronGeometry, [
  'vertices',
  'indices',
  'radius',
  'detail',
]);

/** A flat ring. `args` are its own attributes, in their order. */
export const GlRingGeometry = geometry(GlGeometry, THREE.RingGeometry, [
  'innerRadius',
  'outerRadius',
  'thetaSegments',
  'phiSegments',
  'thetaStart',
  'thetaLength',
]);

/** A ball. `args` are its own attributes, in their order. */
export const GlSphereGeometry = geometry(GlGeometry, THREE.SphereGeometry, [
  'radius',
  'widthSegments',
  'heightSegments',
  'phiStart',
  'phiLength',
  'thetaStart',
  'thetaLength',
]);

/** A doughnut. `args` are its own attributes, in their order. */
export const GlTorusGeometry = geometry(GlGeometry, THREE.TorusGeometry, [
  'radius',
  'tube',
  'radialSegments',
  'tubularSegments',
  'arc',
  'thetaStart',
  'thetaLength',
]);

/** A knotted tube. `args` are its own attributes, in their order. */
export const GlTorusKnotGeometry = geometry(GlGeometry, THREE.TorusKnotGeometry, [
  'radius',
  'tube',
  'tubularSegments',
  'radialSegments',
  'p',
  'q',
]);

/** Vertices of your own, for points, lines or triangles. */
export const GlBufferGeometry = geometry(GlVertices, THREE.BufferGeometry, []);

/** A profile turned about the y axis, as a vase is. */
export const GlLatheGeometry = geometry(
  GlProfile,
  THREE.LatheGeometry,
  ['segments', 'phiStart', 'phiLength'],
  'points',
);

/** A tube along a curve. */
export const GlTubeGeometry = geometry(
  GlCurved,
  THREE.TubeGeometry,
  ['tubularSegments', 'radius', 'radialSegments', 'closed'],
  'points',
);

/** The sharp edges of another geometry, for `<gl-line-segments>`. */
export const GlEdgesGeometry = geometry(
  GlDerived,
  THREE.EdgesGeometry,
  ['thresholdAngle'],
  'geometry',
);

/** Every edge of another geometry, for `<gl-line-segments>`. */
export const GlWireframeGeometry = geometry(GlDerived, THREE.WireframeGeometry, [], 'geometry');

/** A flat shape or path, holes included. */
export const GlShapeGeometry = geometry(GlOutlined, THREE.ShapeGeometry, []);

/** A shape or path made solid, holes included. It is 0.5 deep if no `depth` is given. */
export const GlExtrudeGeometry = geometry(GlOutlined, THREE.ExtrudeGeometry, [
  'depth',
  'steps',
  'bevelEnabled',
  'bevelSize',
  'bevelThickness',
  'bevelSegments',
]);
