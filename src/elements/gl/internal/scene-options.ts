import {
  ACESFilmicToneMapping,
  AgXToneMapping,
  BasicShadowMap,
  type Camera,
  CineonToneMapping,
  LinearToneMapping,
  NeutralToneMapping,
  NoToneMapping,
  PCFShadowMap,
  type Raycaster,
  ReinhardToneMapping,
  type Scene,
  VSMShadowMap,
} from 'three';
import type { RendererSource } from '../../../core/gl/contexts.js';
import { type Frameloop, FRAMELOOPS } from '../../../core/gl/loop.js';
import { isObject, type Props } from '../../../core/gl/property-ref.js';
import { boolean } from '../../base/attributes/boolean.js';
import {
  attribute,
  type AttributeType,
  type Live,
  type Plain,
} from '../../base/attributes/declaration.js';
import { formulaAfterEquals } from '../../base/attributes/formula-text.js';
import { keyword } from '../../base/attributes/keyword.js';
import { number } from '../../base/attributes/number.js';
import { property } from '../../base/attributes/property.js';
import { duration } from '../../base/attributes/timing.js';
import { type Vector, vector, type VectorLike } from '../../base/attributes/vector.js';
import { HostElement } from '../../base/element/host-element.js';
import type { GlNode } from './nodes/gl-node.js';
import { constantType, glColorType } from './runtime/kinds.js';

const toneMappingType = constantType({
  aces: ACESFilmicToneMapping,
  none: NoToneMapping,
  linear: LinearToneMapping,
  reinhard: ReinhardToneMapping,
  cineon: CineonToneMapping,
  agx: AgXToneMapping,
  neutral: NeutralToneMapping,
});

const shadowKind = constantType({
  soft: PCFShadowMap,
  percentage: PCFShadowMap,
  basic: BasicShadowMap,
  variance: VSMShadowMap,
});

/** Bare, a kind of shadows, or as a property what to set on the renderer's `shadowMap`. */
const shadowsType: AttributeType<Props> = {
  kind: 'shadows',
  choices: shadowKind.choices,
  formulaIn: formulaAfterEquals,
  convert(value) {
    if (isObject(value)) return value;
    const word = String(value).trim().toLowerCase();
    if (word === 'false') return undefined;
    return ['', 'true', 'shadows'].includes(word) ? {} : { type: shadowKind.convert(value) };
  },
  readBack: (text) => (text === 'false' ? false : text === '' || undefined),
  keepsBlank: true,
};

const elementType: AttributeType<string | HTMLElement> = {
  kind: 'text',
  convert: (value) => (value instanceof HTMLElement ? value : String(value)),
};

const isCanvas = (value: unknown) => value instanceof HTMLCanvasElement;
const isRendererSource = (value: unknown) => isObject(value) || typeof value === 'function';

/** The attributes of `<gl-scene>`. */
export abstract class SceneOptions extends HostElement<GlNode> {
  /** Where the default camera is. */
  @vector({ length: 3, default: [0, 0, 5] }) cameraPosition?: Live<Vector, VectorLike>;
  /** The point that the default camera looks at. */
  @vector({ length: 3, default: [0, 0, 0] }) cameraLookAt?: Live<Vector, VectorLike>;
  /** The default camera's angle of view from top to bottom, in degrees. */
  @number({ above: 0, max: 179, angles: 'degrees', default: 75 }) fov?: Live<number>;
  /** The nearest distance that the default camera sees. */
  @number({ default: 0.1 }) near?: Live<number>;
  /** The furthest distance that the default camera sees. */
  @number({ above: 0, default: 1000 }) far?: Live<number>;
  /** The default camera's zoom. For an orthographic one, the px to a unit. */
  @number({ above: 0, default: 1 }) zoom?: Live<number>;
  /** Makes the default camera one without perspective. */
  @boolean() orthographic?: Live<boolean>;
  /** A colour behind the scene. Without one the page shows through. */
  @attribute(glColorType) background?: Live<string | undefined, string | number>;
  /** Turns shadows on: bare, or with their kind. As a property, also values for `shadowMap`. */
  @attribute(shadowsType) shadows?: Live<Props | undefined, boolean | Props>;
  /** How light that is too bright for the screen is brought into range. */
  @attribute(toneMappingType, { default: 'aces' }) toneMapping?: Live<number>;
  /** How bright the picture is before tone mapping. */
  @number({ min: 0, default: 1 }) exposure?: Live<number>;
  /** Turns tone mapping off, so that unlit colours come out as they are written. */
  @boolean() flat?: Live<boolean>;
  /** Leaves the picture and its textures in linear colour, with no conversion to sRGB. */
  @boolean() linear?: Live<boolean>;
  /** Takes colours as linear values, as three.js did before it managed colour. */
  @boolean() legacy?: Live<boolean>;
  /** Pixels to a CSS px: one number, or the least and the most to take of the screen's own. */
  @vector({ length: 2, broadcast: true, above: 0, max: 8, default: [1, 2], still: true })
  dpr?: Live<Vector, VectorLike | number>;
  /** The share of its resolution that the scene may drop to while frames are slow. */
  @number({ min: 0.1, max: 1, default: 1, still: true }) minResolution?: Live<number>;
  /** How long a new size must hold before it is drawn at. Until then the picture is stretched. */
  @duration({ default: 0 }) resizeDelay?: Live<number>;
  /** When to draw: while anything changes or moves, always, only on change, or only on `advance`. */
  @keyword(FRAMELOOPS, { default: 'auto' }) frameloop?: Live<Frameloop>;
  /** Draws every mesh by itself, never instanced with others of its kind. */
  @boolean() noBatch?: Live<boolean>;
  /** Gives the scene a WebGL context of its own. Browsers allow about sixteen. */
  @boolean() ownContext?: Live<boolean>;
  /** Shows a button that enters VR, where the browser offers a headset. */
  @boolean() xr?: Live<boolean>;
  /** An element, or a selector for one, whose pointer events reach the scene too. */
  @attribute(elementType) eventSource?: Live<string | HTMLElement | undefined>;
  /** Options for the renderer, your own renderer, or a function that makes one from a canvas. */
  @property('options, a renderer or a function', isRendererSource) renderer?: Plain<RendererSource>;
  /** Properties for the default camera, or your own camera. */
  @property('a camera or its properties', isObject) camera?: Plain<Camera | Props>;
  /** Properties for the scene, or your own scene. */
  @property('a scene or its properties', isObject) scene?: Plain<Scene | Props>;
  /** Properties for the raycaster that finds what is under the pointer. */
  @property('properties of a raycaster', isObject) raycaster?: Plain<Partial<Raycaster> | Props>;
  /** A canvas of the page to draw on, which `createRoot` sets. Set it before the scene is connected. */
  @property('a canvas', isCanvas) canvas?: Plain<HTMLCanvasElement>;
}
