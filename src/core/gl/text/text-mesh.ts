import { Box2, BufferGeometry, Color, DoubleSide, Float32BufferAttribute, Matrix4 } from 'three';
import { Mesh, MeshBasicMaterial, MeshDepthMaterial, MeshDistanceMaterial, Ray } from 'three';
import { type Intersection, type Material, type Raycaster, Vector2, Vector3 } from 'three';
import { Atlas, type AtlasTile } from './atlas.js';
import { cutLetters, type TextPaint, lettered } from './lettered.js';
import { SAMPLES_PER_EM, type Typeface } from './typeface.js';
import { type Block, type TextSettings, typeset } from './typeset.js';

export const MAX_MESH_LETTERS = 20_000;

export interface Lettering extends TextSettings {
  readonly fontSize: number;
  /** In font sizes. */
  readonly outlineWidth: number;
}

const atlases = new WeakMap<Typeface, Atlas>();

/** An atlas that is full stays with the texts that use it, and a new one is begun. */
function tilesOf({ letters }: Block, typeface: Typeface): [Atlas, AtlasTile[]] {
  for (const known of atlases.has(typeface) ? [atlases.get(typeface), undefined] : [undefined]) {
    const atlas = known ?? new Atlas(typeface);
    if (!letters.every(({ text }) => atlas.tileOf(text))) continue;
    atlases.set(typeface, atlas);
    return [atlas, letters.map(({ text }) => atlas.tileOf(text)!)];
  }
  throw new RangeError('It has too many different letters. Split it among several texts.');
}

/** A box for each letter. Outlines come first, so that none lies over a neighbour. */
function geometryOf(block: Block, tiles: AtlasTile[], { fontSize, outlineWidth }: Lettering) {
  const [position, letter, normal, uv, index]: number[][] = [[], [], [], [], []];
  for (const growth of outlineWidth > 0 ? [outlineWidth * SAMPLES_PER_EM, 0] : [0]) {
    for (const [at, tile] of tiles.entries()) {
      const pen = block.letters[at];
      index.push(...[0, 2, 1, 1, 2, 3].map((corner) => position.length / 3 + corner));
      for (const row of [0, tile.height - 1]) {
        for (const column of [0, tile.width - 1]) {
          const x = pen.x + (tile.left + column) / SAMPLES_PER_EM;
          const y = pen.y + (tile.top - row) / SAMPLES_PER_EM;
          position.push(x * fontSize, y * fontSize, 0);
          letter.push(tile.x + column + 0.5, tile.y + row + 0.5, growth);
          normal.push(0, 0, 1);
          uv.push((x - block.left) / (block.width || 1), 1 + (y - block.top) / (block.height || 1));
        }
      }
    }
  }
  const geometry = new BufferGeometry().setIndex(index);
  for (const [name, values] of Object.entries({ position, letter, normal, uv }))
    geometry.setAttribute(name, new Float32BufferAttribute(values, name === 'uv' ? 2 : 3));
  return geometry;
}

/** Flat text that faces +z. Any of three.js's mesh materials can be its `material`. */
export class TextMesh extends Mesh<BufferGeometry, Material> {
  /** The box around the lines, which is what a ray hits. */
  readonly bounds = new Box2();
  /** The material that it has until it is given another. */
  readonly plainMaterial = new MeshBasicMaterial({ side: DoubleSide, toneMapped: false });
  readonly outlineColor = new Color(0);
  readonly #paint: TextPaint = {
    letters: { value: null },
    outlineColor: { value: this.outlineColor },
  };
  #releaseAtlas?: () => void;

  constructor() {
    super(new BufferGeometry(), null!);
    let material = lettered(this.plainMaterial, this.#paint);
    const bases = new WeakMap<Material, Material>([[material, this.plainMaterial]]);
    Object.defineProperty(this, 'material', {
      get: () => material,
      set: (given: Material) => {
        if (!given?.isMaterial) throw new TypeError('Give a text one material.');
        const base = bases.get(given) ?? given;
        material.dispose();
        material = lettered(base, this.#paint);
        bases.set(material, base);
      },
    });
    this.customDepthMaterial = cutLetters(new MeshDepthMaterial(), this.#paint, true);
    this.customDistanceMaterial = cutLetters(new MeshDistanceMaterial(), this.#paint, true);
  }

  write(text: string, typeface: Typeface, lettering: Lettering): void {
    if (text.length > MAX_MESH_LETTERS)
      throw new RangeError(`Give at most ${MAX_MESH_LETTERS} letters.`);
    const block = typeset(text, typeface, lettering);
    const [atlas, tiles] = tilesOf(block, typeface);
    const release = atlas.hold();
    this.erase();
    this.#releaseAtlas = release;
    this.#paint.letters.value = atlas.texture;
    this.geometry = geometryOf(block, tiles, lettering);
    if (tiles.length === 0) return;
    this.bounds.min.set(block.left, block.top - block.height).multiplyScalar(lettering.fontSize);
    this.bounds.max.set(block.left + block.width, block.top).multiplyScalar(lettering.fontSize);
  }

  erase(): void {
    this.#releaseAtlas?.();
    this.#releaseAtlas = undefined;
    this.#paint.letters.value = null;
    this.geometry.dispose();
    this.geometry = new BufferGeometry();
    this.bounds.makeEmpty();
  }

  override raycast(raycaster: Raycaster, hits: Intersection[]): void {
    const ray = new Ray()
      .copy(raycaster.ray)
      .applyMatrix4(new Matrix4().copy(this.matrixWorld).invert());
    const along = -ray.origin.z / ray.direction.z;
    const point = ray.at(along, new Vector3());
    const flat = new Vector2(point.x, point.y);
    if (!(along >= 0) || !this.bounds.containsPoint(flat)) return;
    const distance = raycaster.ray.origin.distanceTo(this.localToWorld(point));
    if (distance < raycaster.near || distance > raycaster.far) return;
    hits.push({ distance, point, object: this, uv: this.bounds.getParameter(flat, new Vector2()) });
  }

  override dispose(): void {
    super.dispose();
    this.erase();
    for (const part of [this.material, this.customDepthMaterial, this.customDistanceMaterial])
      part?.dispose();
  }
}
