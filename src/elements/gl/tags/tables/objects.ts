import * as THREE from 'three';
import { GlAreaLight } from '../../internal/nodes/gl-area-light.js';
import { GlCameraNode } from '../../internal/nodes/gl-camera-node.js';
import { GlContainer, GlDrawable, GlInstanced } from '../../internal/nodes/gl-drawable.js';
import { GlNode } from '../../internal/nodes/gl-node.js';
import { GlObject } from '../../internal/nodes/gl-object.js';
import { CAMERA, FOG, LIGHT, SHADOW } from '../../internal/tables/scene-attributes.js';
import { pick, tagClass } from '../../internal/tag-class.js';

const LAMP = pick(LIGHT, 'color', 'intensity');
const BULB = { ...LAMP, ...pick(LIGHT, 'distance', 'decay'), ...SHADOW };
const LENS = pick(CAMERA, 'near', 'far', 'zoom');

/** Holds objects, so that they move as one. */
export const GlGroup = tagClass(GlContainer, THREE.Group);

/** A bare point of the scene, to hold or to aim at. */
export const GlObject3D = tagClass(GlContainer, THREE.Object3D);

/** A surface: a geometry drawn with a material. */
export const GlMesh = tagClass(GlDrawable, THREE.Mesh);

/** One geometry drawn many times, at places that a script gives. */
export const GlInstancedMesh = tagClass(GlInstanced, THREE.InstancedMesh);

/** A dot at each vertex of a geometry. */
export const GlPoints = tagClass(GlDrawable, THREE.Points);

/** A thin line through the vertices of a geometry. */
export const GlLine = tagClass(GlDrawable, THREE.Line);

/** A thin line through the vertices of a geometry, and back to the first. */
export const GlLineLoop = tagClass(GlDrawable, THREE.LineLoop);

/** A thin line between each two vertices of a geometry. */
export const GlLineSegments = tagClass(GlDrawable, THREE.LineSegments);

/** A picture that always faces the camera. */
export const GlSprite = tagClass(GlDrawable, THREE.Sprite);

/** Light that falls on everything alike. */
export const GlAmbientLight = tagClass(GlObject, THREE.AmbientLight, LAMP);

/** Light from the sky in one colour, and from the ground in another. */
export const GlHemisphereLight = tagClass(GlObject, THREE.HemisphereLight, {
  ...LAMP,
  ...pick(LIGHT, 'groundColor'),
});

/** Parallel light, like the sun's. It shines from `position` to the origin, or to `look-at`. */
export const GlDirectionalLight = tagClass(GlObject, THREE.DirectionalLight, {
  ...LAMP,
  ...SHADOW,
});

/** Light from one point, like a bulb. */
export const GlPointLight = tagClass(GlObject, THREE.PointLight, BULB);

/** A cone of light. It shines at the origin, or at `look-at`. */
export const GlSpotLight = tagClass(GlObject, THREE.SpotLight, {
  ...BULB,
  ...pick(LIGHT, 'angle', 'penumbra'),
});

/** Light from a rectangle, like a window, for standard and physical materials. */
export const GlRectAreaLight = tagClass(GlAreaLight, THREE.RectAreaLight, {
  ...LAMP,
  ...pick(LIGHT, 'width', 'height'),
});

/** Light from all around, given as spherical harmonics. */
export const GlLightProbe = tagClass(GlObject, THREE.LightProbe, pick(LIGHT, 'intensity'));

/** A camera in which far things look smaller. */
export const GlPerspectiveCamera = tagClass(GlCameraNode, THREE.PerspectiveCamera, {
  ...pick(CAMERA, 'fov', 'aspect'),
  ...LENS,
});

/** A camera without perspective. */
export const GlOrthographicCamera = tagClass(GlCameraNode, THREE.OrthographicCamera, {
  ...LENS,
  ...pick(CAMERA, 'left', 'right', 'top', 'bottom'),
});

/** Fog that thickens evenly between two distances. */
export const GlFog = tagClass(GlNode, THREE.Fog, pick(FOG, 'color', 'near', 'far'));

/** Fog that thickens ever faster with distance. */
export const GlFogExp2 = tagClass(GlNode, THREE.FogExp2, pick(FOG, 'color', 'density'));
