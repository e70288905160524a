import { type Color, type Euler, Material, NormalBlending, ObjectSpaceNormalMap } from 'three';
import type { MeshPhysicalMaterial, Texture, Vector2 } from 'three';
import { sameItems } from '../lists.js';

interface MaterialSnapshot {
  values: unknown[];
  /** Equal for materials that differ in nothing but colour; `undefined` if it cannot be batched. */
  signature: string | undefined;
  /** The pass that it was read in, or `SEALED`. */
  pass: number;
}

/** It holds until `forgetLook` or `unseal` is called. */
const SEALED = -1;
const UNREAD: MaterialSnapshot = { values: [], signature: undefined, pass: SEALED };

const INSTANCEABLE = /^Mesh(Basic|Lambert|Phong|Standard|Physical|Toon|Matcap|Normal)Material$/;

/** What a material has that does not show, or that a batch holds for each of its meshes. */
export const NOT_IN_SIGNATURE = new Set([
  'uuid',
  'name',
  'color',
  'version',
  'userData',
  '_listeners',
]);

const readings = new WeakMap<Material, MaterialSnapshot>();
const pristine = new WeakMap<object, MaterialSnapshot>();
let latest: MaterialSnapshot | undefined;

/** Promises that a material is as its class makes it, and that `forgetLook` will hear of changes. */
export function seal(material: Material): void {
  const { constructor } = material;
  // A class from elsewhere may make each of its materials differently.
  const isUniform = () =>
    INSTANCEABLE.test(material.type) && Object.getPrototypeOf(constructor) === Material;
  if (!pristine.has(constructor))
    pristine.set(constructor, isUniform() ? read(material, undefined, SEALED) : UNREAD);
  readings.set(material, pristine.get(constructor)!);
}

const isSealed = (material: Material) => readings.get(material)?.pass === SEALED;

/** The material is in other hands now, so it is read anew for each picture. */
export function unseal(material: Material): void {
  if (isSealed(material)) readings.delete(material);
}

export function forgetSignature(material: Material): void {
  if (isSealed(material)) readings.set(material, UNREAD);
  else readings.delete(material);
}

/** A batch draws its meshes in one go, which shows wherever the order of drawing matters. */
function isOrderFree(material: Material & { transmission?: number }): boolean {
  return (
    !material.transparent &&
    !material.transmission &&
    !material.stencilWrite &&
    material.depthTest &&
    material.depthWrite &&
    material.blending === NormalBlending
  );
}

function valuesOf(material: Material): unknown[] | undefined {
  const values = [];
  for (const key of Object.keys(material)) {
    const value: unknown = material[key as keyof Material];
    if (typeof value === 'function') return undefined;
    if (NOT_IN_SIGNATURE.has(key)) continue;
    const part = value as Partial<Color & Texture & Vector2 & Euler> | null;
    if (typeof part !== 'object' || part === null) values.push(part);
    else if (part.isColor) values.push(part.r, part.g, part.b);
    else if (part.isTexture) values.push(part.uuid);
    else if (part.x !== undefined) values.push(part.x, part.y, part.z, part.order);
    else if (key === 'defines') values.push(...Object.entries(part).flat());
    else return undefined;
  }
  return values;
}

function read(
  material: Material,
  former: MaterialSnapshot | undefined,
  pass: number,
): MaterialSnapshot {
  const isPlain =
    INSTANCEABLE.test(material.type) &&
    material.onBeforeCompile === Material.prototype.onBeforeCompile &&
    material.onBeforeRender === Material.prototype.onBeforeRender &&
    (material as MeshPhysicalMaterial).normalMapType !== ObjectSpaceNormalMap;
  const values = isPlain && material.visible && isOrderFree(material) && valuesOf(material);
  if (!values) return { values: [], signature: undefined, pass };
  // Neighbours are mostly alike, and comparing is much cheaper than making and hashing a key.
  const twin = [former, latest].find((other) => other && sameItems(other.values, values));
  return (latest = {
    values: twin?.values ?? values,
    signature: twin?.signature ?? values.join(),
    pass,
  });
}

/** What a material looks like apart from its colour. It is read at most once for each `pass`. */
export function signatureOf(material: Material, pass: number): string | undefined {
  let reading = readings.get(material);
  const due = reading?.pass === SEALED ? SEALED : pass;
  if (reading?.pass !== due || reading === UNREAD)
    readings.set(material, (reading = read(material, reading, due)));
  return reading.signature;
}
