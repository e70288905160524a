import { Color, type ColorRepresentation, DoubleSide, NormalBlending, ShaderMaterial } from 'three';
import { type ShaderMaterialParameters, type Texture, UniformsLib, UniformsUtils } from 'three';
import { Vector2, Vector4, type WebGLRenderer } from 'three';
import { FRAGMENT, VERTEX } from './shaders.js';

export const LINE_CAPS = ['butt', 'round', 'square'] as const;
export type LineCap = (typeof LINE_CAPS)[number];

/** These go to the shader as they are. */
const PLAIN = [
  'lineWidth',
  'map',
  'alphaMap',
  'repeat',
  'visibility',
  'dashArray',
  'dashOffset',
  'dashRatio',
  'dashSize',
] as const;
const OPTIONS = [
  ...PLAIN,
  'gapSize',
  'lineCap',
  'sizeAttenuation',
  'useMap',
  'useAlphaMap',
  'useGradient',
  'useDash',
  'resolution',
] as const;

export interface MeshLineMaterialParameters
  extends ShaderMaterialParameters, Partial<Pick<MeshLineMaterial, (typeof OPTIONS)[number]>> {
  color?: ColorRepresentation;
  gradient?: readonly [ColorRepresentation, ColorRepresentation] | null;
}

const viewport = /* @__PURE__ */ new Vector4();

/** How a `MeshLineGeometry` looks. */
export class MeshLineMaterial extends ShaderMaterial {
  override readonly type: string = 'MeshLineMaterial';
  /** In units of the world, or without `sizeAttenuation` in CSS px. */
  lineWidth = 1;
  sizeAttenuation: boolean | number = true;
  lineCap: LineCap = 'round';
  color = new Color(0xffffff);
  /** Painted along the line, and tinted by its colour. */
  map: Texture | null = null;
  /** Its green times its alpha is the line's opacity. */
  alphaMap: Texture | null = null;
  /** How often the maps fit along and across the line. */
  repeat = new Vector2(1, 1);
  /** The share of the length that is drawn. */
  visibility = 1;
  /** A gap and a dash together, as a share of the length. 0 for no dashes. */
  dashArray = 0;
  /** The gap's share of `dashArray`. */
  dashRatio = 0.5;
  /** The length of a dash in the geometry's units. It wins over `dashArray`. */
  dashSize = 0;
  /** The length of a gap. That of a dash if `null`. */
  gapSize: number | null = null;
  /** Moves the dashes towards the start, in the measure of `dashSize` or of `dashArray`. */
  dashOffset = 0;
  /** Each of these four turns off what would otherwise show once it is given. */
  useMap: boolean | number = true;
  useAlphaMap: boolean | number = true;
  useGradient: boolean | number = true;
  useDash: boolean | number = true;
  /** The size of the picture in CSS px. While it is 0 by 0, that of the renderer is taken. */
  resolution = new Vector2();

  #gradient: [Color, Color] | null = null;
  #drawnHeight = 0;

  constructor(parameters: MeshLineMaterialParameters = {}) {
    super({
      vertexShader: VERTEX,
      fragmentShader: FRAGMENT,
      side: DoubleSide,
      fog: true,
      clipping: true,
    });
    this.uniforms = UniformsUtils.clone(UniformsLib.fog);
    this.#fillUniforms(1);
    this.setValues(parameters);
  }

  /** The colours of the start and of the end, in place of `color`. */
  get gradient(): [Color, Color] | null {
    return this.#gradient;
  }

  set gradient(colors: MeshLineMaterialParameters['gradient']) {
    this.#gradient = colors ? [new Color(colors[0]), new Color(colors[1])] : null;
  }

  /** The height of the picture in CSS px, or 0 if that is not known yet. @internal */
  get pictureHeight(): number {
    return this.resolution.y || this.#drawnHeight;
  }

  override onBeforeRender(renderer: WebGLRenderer): void {
    this.#drawnHeight = renderer.getViewport(viewport).height;
    const { width, height } = renderer.getCurrentViewport(viewport);
    this.#fillUniforms(width / height);
  }

  override copy(source: MeshLineMaterial): this {
    super.copy(source);
    for (const name of [...OPTIONS, 'color', 'gradient'] as const) {
      const value = source[name];
      const isMutable = value instanceof Vector2 || value instanceof Color;
      Object.assign(this, { [name]: isMutable ? value.clone() : value });
    }
    return this;
  }

  #fillUniforms(aspect: number): void {
    const set = (name: string, value: unknown) =>
      void ((this.uniforms[name] ??= { value }).value = value);
    for (const name of PLAIN) set(name, this[name]);
    if (!this.useDash) for (const name of ['dashArray', 'dashSize']) set(name, 0);
    const gradient = this.useGradient ? this.#gradient : null;
    set('startColor', gradient?.[0] ?? this.color);
    set('endColor', gradient?.[1] ?? this.color);
    set('gapSize', this.gapSize ?? this.dashSize);
    set('alpha', this.opacity);
    set('leastAlpha', this.alphaTest);
    set('isSolid', !this.transparent && this.blending === NormalBlending);
    set('hasMap', Boolean(this.useMap && this.map));
    set('hasAlphaMap', Boolean(this.useAlphaMap && this.alphaMap));
    set('isInUnits', Boolean(this.sizeAttenuation));
    set('cap', LINE_CAPS.indexOf(this.lineCap));
    set('pictureHeight', this.pictureHeight || 1);
    set('aspect', aspect);
  }
}
