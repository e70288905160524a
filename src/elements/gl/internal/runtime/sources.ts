import { SRGBColorSpace, type Texture } from 'three';
import type { PropertyRef } from '../../../../core/gl/property-ref.js';
import { untracked } from '../../../../core/reactive/signals.js';
import type { Declaration } from '../../../base/attributes/declaration.js';
import { memoize } from '../../../base/attributes/formula-text.js';
import type { AttributeStore } from '../../../base/attributes/store.js';
import { adviceOn } from '../../../base/markup/attribute-advice.js';
import type { Locator, Source } from './bindings.js';
import type { Instance } from './instance.js';
import { materialMisfit, type ObjectReference, type ReferenceType } from './kinds.js';
import { openDeclaration, unknownDeclaration } from './open-attributes.js';
import type { SceneRuntime } from './scene-runtime.js';

/** The maps that hold colours. All others hold data, which must not be converted. */
const COLOR_MAP = /^(map|(emissive|env|specular|\w+Color)Map|matcap|background|environment)$/;

/** Textures of ours whose colour space is left to their use. */
export const adaptableTextures = new WeakSet<Texture>();

/** For some textures, a twin that is ready to be reflected at any roughness. */
export const gradedTextures = new WeakMap<Texture, Texture>();

/** Readies an object for the property that it is about to be written to. */
function fitFor(value: unknown, { key, target }: PropertyRef, runtime: SceneRuntime): unknown {
  if (key === 'material' && target.isObject3D) {
    for (const material of Array.isArray(value) ? value : [value]) {
      const misfit = materialMisfit(material, target);
      if (misfit) throw new TypeError(misfit);
    }
  }
  const texture = value as Texture;
  if (gradedTextures.has(texture) && (target.isMeshStandardMaterial || key === 'environment'))
    return gradedTextures.get(texture);
  const isNeeded = adaptableTextures.has(texture) && COLOR_MAP.test(key) && !runtime.isLinear;
  if (isNeeded && texture.colorSpace !== SRGBColorSpace) {
    texture.colorSpace = SRGBColorSpace;
    texture.needsUpdate = true;
  }
  return value;
}

/** Takes a name such as `material-2` apart, into the property and the place in its list. */
export const parseAttachName = memoize((attachName) => {
  const [, name = attachName, index] = /^(.+)-(\d{1,3})$/.exec(attachName) ?? [];
  return { id: `child ${name}`, name, index: index ? Number(index) : undefined };
});

/** The object of a child, or the list that several make up, as the source of a property. */
export class ChildSource implements Source {
  #child!: Instance;
  #value: unknown;

  constructor(
    readonly id: string,
    readonly name: string,
    readonly holder?: object,
  ) {}

  /** A later child takes the place of an earlier one. */
  add(child: Instance, index?: number): void {
    this.#child = child;
    if (index === undefined) return void (this.#value = child.object);
    const list = Array.isArray(this.#value) ? this.#value : (this.#value = []);
    (list as unknown[])[index] = child.object;
  }

  read(): unknown {
    return this.#value;
  }

  prepare(value: unknown, place: PropertyRef): unknown {
    return fitFor(value, place, this.#child.runtime);
  }

  report(problem: Error | undefined): void {
    this.#child.report('attach', problem);
  }
}

/** An attribute as the source of a property. */
abstract class AttributeSource implements Source {
  protected declaration?: Declaration;

  constructor(
    protected readonly instance: Instance,
    readonly id: unknown,
    readonly name: string,
    readonly holder?: object,
  ) {}

  abstract read(locator: Locator): unknown;

  prepare(value: unknown, place: PropertyRef): unknown {
    const { runtime } = this.instance;
    const { kind } = this.declaration!.valueType;
    if (kind === 'color') return runtime.colorOf(value as string);
    return kind === 'reference' ? fitFor(value, place, runtime) : value;
  }

  report(problem: Error | undefined): void {
    this.instance.report(this.declaration!.property, problem);
  }

  /** The value with its names and page colours looked up. */
  protected resolve(value: unknown): unknown {
    if (value === undefined) return undefined;
    const { valueType } = this.declaration!;
    const { runtime } = this.instance;
    if (valueType.kind === 'color') return runtime.cssColor(value as string);
    if (valueType.kind !== 'reference') return value;
    return runtime.find(value as ObjectReference, (valueType as ReferenceType).sort);
  }
}

/**
 * Whether an attribute holds plain numbers, which change only when they are written. Its element
 * tells of that directly, which costs far less than waking a reaction for each of thousands.
 */
export function isSteady(store: AttributeStore, { property, valueType }: Declaration): boolean {
  const isNumeric = valueType.kind === 'vector' || valueType.kind === 'number';
  return isNumeric && untracked(() => !store.isLive(property) && !store.hasMotion);
}

export class DeclaredSource extends AttributeSource {
  constructor(instance: Instance, declaration: Declaration, holder?: object) {
    super(instance, declaration, declaration.attribute as string, holder);
    this.declaration = declaration;
  }

  read(): unknown {
    return isSteady(this.instance.node.attributeStore, this.declaration!)
      ? untracked(() => this.#value())
      : this.#value();
  }

  #value(): unknown {
    const store = this.instance.node.attributeStore;
    const declaration = this.declaration!;
    const value = store.read(declaration);
    // A default is only where a spring starts from. The object's own value is the true one.
    const isDefault =
      declaration.default !== undefined &&
      value === declaration.fallback &&
      (typeof value === 'object' || !store.isSet(declaration.property));
    return isDefault ? undefined : this.resolve(value);
  }
}

/** An attribute that no class declares. What it is set on tells how it is read. */
export class OpenSource extends AttributeSource {
  #place?: PropertyRef;

  read(locator: Locator): unknown {
    const { node } = this.instance;
    const written = node.openValue(this.name);
    let { declaration } = this;
    try {
      const place = locator.locate();
      if (place !== this.#place) declaration = openDeclaration(this.name, place, written);
      this.#place = place;
    } catch (error) {
      this.#use(unknownDeclaration(this.name), written);
      const advice = adviceOn(node, this.name);
      throw advice ? new RangeError(`There is no such attribute. ${advice}`) : error;
    }
    this.#use(declaration!, written);
    return this.resolve(node.attributeStore.read(declaration!));
  }

  dropped(): void {
    if (this.instance.node.openValue(this.name) == null) this.#clear();
  }

  #use(declaration: Declaration, written: unknown): void {
    if (declaration.property !== this.declaration?.property) this.#clear();
    else if (written === this.instance.node.attributeStore.written(declaration)) return;
    this.declaration = declaration;
    untracked(() => this.instance.node.attributeStore.write(declaration, written));
  }

  #clear(): void {
    if (!this.declaration) return;
    this.report(undefined);
    untracked(() => this.instance.node.attributeStore.write(this.declaration!, null));
  }
}

/** An entry of the `props` property. Its value is used as it stands. */
export const givenSource = (instance: Instance, name: string, value: unknown): Source => ({
  id: `props ${name}`,
  name,
  read: () => value,
  report: (problem) => instance.report('props', problem),
});

/** The material of the nearest group, for a mesh that has none. */
export const servedSource = (instance: Instance): Source => ({
  id: 'served',
  name: 'material',
  read: () => instance.parent?.servedMaterial,
});
