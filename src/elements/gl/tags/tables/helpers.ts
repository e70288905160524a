import * as THREE from 'three';
import { GlHelper, GlMarker } from '../../internal/nodes/gl-helper.js';
import type { AnyClass } from '../../internal/nodes/gl-node.js';
import { HELPER } from '../../internal/tables/scene-attributes.js';
import { pick, tagClass } from '../../internal/tag-class.js';

type Name = keyof typeof HELPER;

const helper = <Made extends object, Names extends Name>(
  Class: AnyClass<Made>,
  names: Names[],
  adapt?: typeof GlHelper.adapt,
) => tagClass(GlHelper, Class, pick(HELPER, ...names), { parameters: names, adapt });

const marker = <Made extends object, Names extends Name = never>(
  Class: AnyClass<Made>,
  names: Names[],
  shows = GlMarker.shows,
) => tagClass(GlMarker, Class, pick(HELPER, ...names), { parameters: ['target', ...names], shows });

/** Numbers become the object that `make` builds of them. Anything else is used as it is. */
const from = <Made>(value: unknown, make: (numbers: number[]) => Made) =>
  Array.isArray(value) ? make(value) : value;

const toVector = (numbers: number[]) => new THREE.Vector3().fromArray(numbers);

/** The three axes: x in red, y in green and z in blue. */
export const GlAxesHelper = helper(THREE.AxesHelper, ['size']);

/** A square grid on the floor. */
export const GlGridHelper = helper(THREE.GridHelper, ['size', 'divisions', 'centerColor', 'color']);

/** A round grid on the floor. */
export const GlPolarGridHelper = helper(THREE.PolarGridHelper, [
  'radius',
  'sectors',
  'rings',
  'divisions',
  'centerColor',
  'color',
]);

/** An arrow. */
export const GlArrowHelper = helper(
  THREE.ArrowHelper,
  ['direction', 'origin', 'length', 'color'],
  ([direction, origin, ...rest]) => [
    from(direction, (numbers) => toVector(numbers).normalize()),
    from(origin, toVector),
    ...rest,
  ],
);

/** The edges of a box between two corners. */
export const GlBox3Helper = helper(
  THREE.Box3Helper,
  ['box', 'color'],
  ([box = [-1, -1, -1, 1, 1, 1], color]) => [
    from(box, (numbers) => new THREE.Box3().setFromArray(numbers)),
    color,
  ],
);

/** A piece of an endless plane. */
export const GlPlaneHelper = helper(
  THREE.PlaneHelper,
  ['plane', 'size', 'color'],
  ([plane = [0, 0, 1, 0], ...rest]) => [
    from(plane, (numbers) => new THREE.Plane(toVector(numbers), numbers[3]).normalize()),
    ...rest,
  ],
);

/** The box that holds an object. */
export const GlBoxHelper = marker(THREE.BoxHelper, ['color']);

/** The bones of an object. */
export const GlSkeletonHelper = marker(THREE.SkeletonHelper, []);

/** What a camera sees. */
export const GlCameraHelper = marker(THREE.CameraHelper, [], ['isCamera', 'a camera']);

/** Shows where a directional light is. */
export const GlDirectionalLightHelper = marker(
  THREE.DirectionalLightHelper,
  ['size', 'color'],
  ['isDirectionalLight', 'a directional light'],
);

/** Shows where a hemisphere light is. */
export const GlHemisphereLightHelper = marker(
  THREE.HemisphereLightHelper,
  ['size', 'color'],
  ['isHemisphereLight', 'a hemisphere light'],
);

/** Shows where a point light is. */
export const GlPointLightHelper = marker(
  THREE.PointLightHelper,
  ['size', 'color'],
  ['isPointLight', 'a point light'],
);

/** Shows where a spot light is. */
export const GlSpotLightHelper = marker(
  THREE.SpotLightHelper,
  ['color'],
  ['isSpotLight', 'a spot light'],
);
