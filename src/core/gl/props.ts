import { type Color, Layers, type LightShadow, type Material, type Texture } from 'three';
import type { PerspectiveCamera, Vector3 } from 'three';
import { maskOf } from './graph.js';
import { forgetSignature } from './material-signature.js';
import {
  findProperty,
  isNumeric,
  type Numeric,
  type PropertyRef,
  type Props,
} from './property-ref.js';
import { SharingMesh } from './sharing-mesh.js';

const NEEDS_NEW_SHADER = /^(side|shadowSide|blending|combine|depthPacking|normalMapType)$/;

/** What a property holds now, in a form that `assign` can put back. */
export function snapshot({ target, key }: PropertyRef): unknown {
  if (target instanceof SharingMesh && key === 'geometry') return target.givenGeometry;
  if (target instanceof SharingMesh && key === 'material') return target.givenMaterial;
  const value = target[key];
  if (value instanceof Layers) return Object.assign(new Layers(), value);
  return isNumeric(value) ? value.clone() : value;
}

function writeInto(
  current: Numeric & Partial<Pick<Color, 'isColor' | 'set'>>,
  value: unknown,
): void {
  const { isColor } = value as Partial<Color>;
  if (Array.isArray(value) || ArrayBuffer.isView(value)) current.fromArray(value as unknown[]);
  else if (current.isColor) current.set!(value as Color);
  else if (isColor) (current as unknown as Vector3).setFromColor(value as Color);
  else if (typeof value !== 'number') current.copy(value);
  else
    current.fromArray(current.toArray().map((part) => (typeof part === 'number' ? value : part)));
}

/** Tells three.js of a change that it would not notice by itself. */
function announce(place: PropertyRef, former: unknown, value: unknown): void {
  const { target, key } = place;
  for (let step: PropertyRef | undefined = place; step; step = step.outer) {
    const owner = step.target;
    const changed = owner as Partial<PerspectiveCamera>;
    if (changed.isCamera) changed.updateProjectionMatrix?.();
    else if (owner.isMaterial && key !== 'color') {
      const material = owner as unknown as Material;
      forgetSignature(material);
      const isUniform =
        (typeof value === 'number' || isNumeric(former)) && !NEEDS_NEW_SHADER.test(key);
      if (target === owner ? !isUniform : target === owner.defines) material.needsUpdate = true;
    } else if (owner.isTexture && target === owner && !isNumeric(former) && key !== 'rotation') {
      if (owner.image) (owner as unknown as Texture).needsUpdate = true;
    } else if (owner.mapSize && (key === 'mapSize' || target === owner.mapSize)) {
      const shadow = owner as unknown as LightShadow;
      shadow.dispose();
      shadow.map = shadow.mapPass = null;
    }
  }
}

/** The position, rotation or scale of a mesh: by far the most written, and nothing has to be told. */
export function transformAt({ target, key }: PropertyRef): Numeric | undefined {
  const isTransform = key === 'rotation' || key === 'position' || key === 'scale';
  return isTransform && target instanceof SharingMesh ? (target[key] as Numeric) : undefined;
}

/** Writes a value to a place. */
export function assign(place: PropertyRef, value: unknown): void {
  const { target, key } = place;
  const transform = Array.isArray(value) && transformAt(place);
  if (transform) return transform.fromArray(value);
  // Reading these would pass for a script's reaching for them.
  if (target instanceof SharingMesh && (key === 'geometry' || key === 'material'))
    return void ((target as Props)[key] = value);
  const current = target[key];
  if (current instanceof Layers) {
    current.mask = value instanceof Layers ? value.mask : maskOf([value].flat() as number[]);
  } else if (isNumeric(current) && value != null && !(value as Props).isTexture) {
    writeInto(current, value);
  } else target[key] = value;
  announce(place, current, value);
}

/** Sets properties on any three.js object, as the attributes of its tag would. Returns the object. */
export function applyProps<Target extends object>(object: Target, props: Props): Target {
  for (const [name, value] of Object.entries(props)) {
    if (value !== undefined) assign(findProperty(object, name), value);
  }
  return object;
}
