import { numberType } from '../../../base/attributes/number.js';
import { vectorType } from '../../../base/attributes/vector.js';
import { parameters, properties } from '../tag-class.js';
import { CONSTANTS } from './constants.js';
import { amount, color, count, pair, positive, share, toggle, triple, signed } from './kinds.js';

export const LIGHT = properties({
  /** Its colour: any CSS colour. */
  color: color,
  /** How bright it is. */
  intensity: amount,
  /** The colour of the light from below. */
  groundColor: color,
  /** How far it reaches. 0 is without end. */
  distance: amount,
  /** How fast it dims with distance. 2, as in nature, if not given. */
  decay: amount,
  /** The angle from the middle of its cone to the edge. */
  angle: numberType({ min: 0, max: Math.PI / 2 }),
  /** The share of the cone over which it fades out. */
  penumbra: share,
  /** Its width. */
  width: amount,
  /** Its height. */
  height: amount,
});

export const SHADOW = properties({
  /** The pixels across its map of shadows. 512 if not given. */
  shadowMapSize: vectorType({ length: 2, broadcast: true, integer: true, min: 1, max: 8192 }),
  /** How soft the edges of its shadows are. */
  shadowRadius: amount,
  /** A small offset in depth, against stripes on lit faces. */
  shadowBias: signed,
  /** A small offset along the normal, against the same. */
  shadowNormalBias: signed,
});

export const CAMERA = properties({
  /** Its angle of view from top to bottom, in degrees. 50 if not given. */
  fov: numberType({ above: 0, max: 179, angles: 'degrees' }),
  /** Its width over its height, if not that of the picture. */
  aspect: positive,
  /** The nearest distance that it sees. */
  near: signed,
  /** The furthest distance that it sees. */
  far: positive,
  /** How much it enlarges. For an orthographic camera, the px to a unit. */
  zoom: positive,
  /** The left edge of what it sees, if not that of the picture. */
  left: signed,
  /** The right edge of what it sees. */
  right: signed,
  /** The top edge of what it sees. */
  top: signed,
  /** The bottom edge of what it sees. */
  bottom: signed,
});

export const FOG = properties({
  /** The colour that things fade to. */
  color: color,
  /** The distance at which it begins. */
  near: amount,
  /** The distance at which it hides everything. */
  far: amount,
  /** How fast it thickens. */
  density: amount,
});

export const TEXTURE = properties({
  /** How many times it fits each way. It tiles with `wrap-s` and `wrap-t` set to `repeat`. */
  repeat: pair,
  /** How far it is shifted, as shares of its size. */
  offset: pair,
  /** The point that it is turned about. */
  center: pair,
  /** Its turn, in radians. */
  rotation: signed,
  /** What lies beyond its left and right edges. */
  wrapS: CONSTANTS.wrapS,
  /** What lies beyond its top and bottom edges. */
  wrapT: CONSTANTS.wrapT,
  /** How it is enlarged. `nearest` keeps pixels square. */
  magFilter: CONSTANTS.magFilter,
  /** How it is shrunk. */
  minFilter: CONSTANTS.minFilter,
  /** How sharp it stays when seen at a slant. */
  anisotropy: numberType({ min: 1, max: 16 }),
  /** How its numbers are read. If not given, sRGB where it is used for a colour. */
  colorSpace: CONSTANTS.colorSpace,
  /** False keeps its first row at the bottom, as glTF does. */
  flipY: toggle,
});

export const ORBIT = properties({
  /** The point that the camera circles. */
  target: triple,
  /** False stops all input. */
  enabled: toggle,
  /** False stops turning. */
  enableRotate: toggle,
  /** False stops zooming, and leaves the wheel to the page. */
  enableZoom: toggle,
  /** False stops moving sideways. */
  enablePan: toggle,
  /** False stops the camera at once when it is let go. */
  enableDamping: toggle,
  /** The share of its speed that it loses in each frame. */
  dampingFactor: numberType({ above: 0, max: 1 }),
  /** Circles by itself, except under reduced motion. */
  autoRotate: toggle,
  /** Its turns to a minute. 2 if not given. */
  autoRotateSpeed: signed,
  /** The nearest that it comes. */
  minDistance: amount,
  /** The furthest that it goes. */
  maxDistance: amount,
  /** The least angle down from straight above. */
  minPolarAngle: signed,
  /** The greatest angle down from straight above. `90deg` keeps it over the floor. */
  maxPolarAngle: signed,
});

export const HELPER = parameters({
  /** How large it is. */
  size: amount,
  /** Its radius. */
  radius: amount,
  /** How many pieces it is divided into. */
  divisions: count,
  /** How many spokes it has. */
  sectors: count,
  /** How many rings it has. */
  rings: count,
  /** The colour of its lines. */
  color: color,
  /** The colour of its main lines. */
  centerColor: color,
  /** The way that it points. */
  direction: triple,
  /** Where it starts. */
  origin: triple,
  /** How long it is. */
  length: amount,
  /** Its least corner, then its greatest. */
  box: vectorType({ length: 6 }),
  /** The plane's normal, then its constant. */
  plane: vectorType({ length: 4 }),
});
