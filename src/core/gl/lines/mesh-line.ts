import { Mesh } from 'three';
import { MeshLineGeometry } from './geometry.js';
import { MeshLineMaterial } from './material.js';
import { raycast } from './raycast.js';

const OF_MATERIAL = `lineWidth sizeAttenuation lineCap map alphaMap repeat opacity alphaTest visibility
  dashArray dashRatio dashSize gapSize dashOffset blending depthTest depthWrite toneMapped`;

/** A thick line with a geometry and a material of its own, whose properties it passes on. */
export class MeshLine extends Mesh<MeshLineGeometry, MeshLineMaterial> {
  /** If not set, the line is transparent when its opacity or an alpha map calls for that. */
  transparent: boolean | undefined = undefined;
  override raycast = raycast;

  constructor() {
    super(new MeshLineGeometry(), new MeshLineMaterial());
    const { material } = this;
    Object.defineProperty(material, 'transparent', {
      get: () => this.transparent ?? (material.opacity < 1 || material.alphaMap !== null),
      set: (isTransparent: boolean) => (this.transparent = isTransparent),
    });
  }

  static {
    for (const name of OF_MATERIAL.split(/\s+/)) {
      Object.defineProperty(this.prototype, name, {
        get(this: MeshLine) {
          return Reflect.get(this.material, name);
        },
        set(this: MeshLine, value: unknown) {
          Reflect.set(this.material, name, value);
        },
      });
    }
  }

  override dispose(): void {
    super.dispose();
    this.geometry.dispose();
    this.material.dispose();
  }
}
