import type { Object3D } from 'three';
import { isObject, type Props } from '../../../../core/gl/property-ref.js';
import { Revision } from '../../../../core/reactive/signals.js';
import {
  attribute,
  type Declaration,
  type Live,
  type Plain,
} from '../../../base/attributes/declaration.js';
import { property } from '../../../base/attributes/property.js';
import { text } from '../../../base/attributes/text.js';
import { NodeElement } from '../../../base/element/node-element.js';
import { Instance, type Made } from '../runtime/instance.js';
import { canHold, isUnusualIn } from '../nesting.js';
import {
  argumentsType,
  isOfKind,
  materialMisfit,
  type ObjectKind,
  type PropertyType,
} from '../runtime/kinds.js';
import { isOpenAttribute, openAttributesOf } from '../runtime/open-attributes.js';
import { isSteady } from '../runtime/sources.js';
import type { Footprint } from '../runtime/vertex-budget.js';
import { catchUpWithAttributes, watchAttributes } from '../runtime/watch-attributes.js';
import type { SceneHost } from '../scene-host.js';

/** Any class that a tag can stand for. */
export type AnyClass<Made = object> = new (...args: never[]) => Made;

const REPLANNING = new Set(['props', 'spring', 'updateDuration']);

/** What has each property that an object goes to by itself. */
const HOLDERS: Record<string, string> = {
  geometry: 'a <gl-mesh>',
  material: 'a <gl-mesh>',
  map: 'a material',
  fog: 'the <gl-scene>',
};

export const NO_ARGUMENTS: readonly never[] = [];

/** An object that is freed by its own `dispose`, if it has one. */
export const disposable = (object: object): Made => ({
  object,
  free() {
    try {
      (object as { dispose?(): void }).dispose?.();
    } catch {
      // Some classes cannot free what was made before its arguments came. It held nothing yet.
    }
  },
});

/** A tag that stands for one object of three.js. Attributes that it does not list set properties too. */
export class GlNode<Made3D extends object = object> extends NodeElement<SceneHost> {
  /** @internal */
  static override hostTag = 'gl-scene';
  /** What the tag makes. @internal */
  static threeClass: AnyClass;

  /** The constructor's arguments: numbers, formulas with commas between, or JSON. A change makes a new object. */
  @attribute(argumentsType) args?: Live<readonly unknown[] | undefined>;
  /** The parent's property that this object is the value of, as in `normal-map` or `material-2`. */
  @text() attach?: Live<string | undefined>;
  /** Further properties of the object, by dashed name, for values that an attribute cannot hold. */
  @property('an object of properties', isObject) props?: Plain<Props>;

  /** The declared attributes that set a property and have been written. @internal */
  propertyAttributes: readonly Declaration[] = NO_ARGUMENTS;
  #own?: Instance;
  #copies?: Set<Instance>;
  #isTemplate = false;
  #objectRevision?: Revision;

  /** The three.js object, while the element is in a scene. In a repeat, that of the first datum. */
  get object(): Made3D | undefined {
    const host = this.hostElement;
    if (!host) return undefined;
    catchUpWithAttributes();
    host.runtime.catchUp();
    const instance = this.firstInstance;
    if (!instance?.object) return undefined;
    instance.expose();
    host.runtime.catchUp();
    host.objectTaken();
    return instance.object as Made3D;
  }

  /** Where `visible` is the object's own property, three.js does the hiding. @internal */
  override get isHidden(): boolean {
    const { valueType } = (this.constructor as typeof GlNode).elementProperties.get('visible')!;
    const { setsProperty } = valueType as PropertyType;
    return setsProperty ? this.attributeStore.isSet('hidden') : super.isHidden;
  }

  /** The instances that a repeat has made from it. @internal */
  get copies(): Set<Instance> {
    return (this.#copies ??= new Set());
  }

  /** Its own instance, or its copies. @internal */
  get instances(): Iterable<Instance> {
    return this.#own ? [this.#own] : (this.#copies ?? NO_ARGUMENTS);
  }

  /** @internal */
  get firstInstance(): Instance | undefined {
    return this.#own ?? this.#copies?.values().next().value;
  }

  /** Whether the nodes inside are only a template for copies. @internal */
  get holdsTemplate(): boolean {
    return this.#isTemplate;
  }

  /** The attribute that is reported when the object cannot be made. @internal */
  get argumentsSubject(): string {
    return this.args === undefined ? 'object' : 'args';
  }

  /** @internal */
  get givenProps(): Props | undefined {
    return this.props === undefined ? undefined : this.inputs.props;
  }

  /** The properties of the object that it sets, and that its class does not declare. @internal */
  get openNames(): readonly string[] {
    return openAttributesOf(this);
  }

  /** @internal */
  takesAttribute(name: string): boolean {
    return isOpenAttribute(name);
  }

  /** @internal */
  override holds(node: Element): boolean {
    return canHold(this, node, 'lookAt' in node);
  }

  /** @internal */
  seldomHolds(node: Element): boolean {
    return isUnusualIn(this, node);
  }

  /** @internal */
  openValue(name: string): unknown {
    return this.getAttribute(name);
  }

  /** The object, for whoever knows it by name. A reaction that asks follows it. @internal */
  followObject(_wanted?: ObjectKind): object | undefined {
    (this.#objectRevision ??= new Revision()).track();
    return this.firstInstance?.object;
  }

  /** @internal */
  objectReplaced(): void {
    this.#objectRevision?.bump();
  }

  /** What the object will take, if that can be much. It is asked before anything is made. @internal */
  footprintOf?(instance: Instance): Footprint;

  /** All that the object is made from, or `undefined` for no object yet. @internal */
  argumentsFor(_instance: Instance): readonly unknown[] | undefined {
    return this.inputs.args ?? NO_ARGUMENTS;
  }

  /** @internal */
  make(constructorArgs: readonly unknown[], _instance: Instance): Made {
    return disposable(this.construct(constructorArgs));
  }

  /** Does what else the tag stands for. It runs again when something that it read has changed. @internal */
  updateInstance?(instance: Instance): void;

  /** A script has asked for the object, and may change it from now on. @internal */
  exposed?(instance: Instance): void;

  /** The parent's property that the object goes to, if any. @internal */
  attachNameOf(instance: Instance): string | undefined {
    const given = this.inputs.attach?.trim();
    const usual = given ? undefined : usualPlaceOf(instance.object!);
    const parent = instance.parent!.object;
    const isShared = this.inputs.name !== undefined;
    const misfit = usual === 'material' ? materialMisfit(instance.object, parent) : undefined;
    // A group takes a material for the meshes below it. So does the scene, unless it is a named one.
    const isServed =
      usual === 'material' && isOfKind(parent, 'object') && !(isShared && !instance.parent!.parent);
    const fits = usual && parent && !misfit && (usual in parent || isServed);
    const isOnlyNamed = isShared && !(misfit && parent && 'material' in parent);
    const isMisplaced = usual && parent && !fits && !isOnlyNamed && !this.#isArgument;
    instance.report(
      'placement',
      isMisplaced ? (misfit ?? `Put it in ${HOLDERS[usual]}, or name it.`) : undefined,
    );
    return given || (fits ? usual : undefined);
  }

  /** What the object is added to, if it is not attached. @internal */
  containerFor(instance: Instance): Object3D | undefined {
    return instance.parent!.container;
  }

  /** @internal */
  takesServedMaterial(_instance: Instance): boolean {
    return false;
  }

  /** False if there is nothing to write to the object, which saves it a reaction. @internal */
  setsProperties(instance: Instance): boolean {
    if (this.propertyAttributes.length > 0 || this.props || instance.children) return true;
    if (isOfKind(instance.object, 'object')) return true;
    return this.openNames.length > 0;
  }

  /** @internal */
  override attributeWritten(declaration: Declaration): void {
    super.attributeWritten(declaration);
    if (REPLANNING.has(declaration.property)) return this.replan();
    const { setsProperty } = declaration.valueType as PropertyType;
    if (!setsProperty) return;
    if (!this.propertyAttributes.includes(declaration)) {
      this.propertyAttributes = this.propertyAttributes.concat(declaration);
      this.replan();
    } else if (!isSteady(this.attributeStore, declaration)) {
      // It may have been steady until now, and then no reaction follows it.
      for (const instance of this.instances) instance.reapply();
    } else if (this.#own) this.#own.steadyWritten(declaration);
    else for (const instance of this.instances) instance.steadyWritten(declaration);
  }

  /** @internal */
  openAttributeChanged(name: string): void {
    if (!this.hasAttribute(name) || openAttributesOf(this).includes(name)) this.replan();
  }

  /** Whether the nodes inside are what this one is made from. */
  protected get takesChildrenAsArguments(): boolean {
    return false;
  }

  protected construct(constructorArgs: readonly unknown[]): Made3D {
    return new (this.constructor as typeof GlNode).threeClass(
      ...(constructorArgs as never[]),
    ) as Made3D;
  }

  protected replan(): void {
    for (const instance of this.instances) instance.replan();
  }

  protected attached(): void {
    this.moved();
  }

  protected override moved(): void {
    const host = this.hostElement!;
    const parent = this.enclosingNode as GlNode | undefined;
    // The host watches all that is in its own tree.
    if (this.parentNode !== (parent ?? host) && !host.contains(this)) watchAttributes(this, true);

    this.#isTemplate = parent?.holdsTemplate ?? false;
    if (this.#isTemplate) {
      this.released();
      // The repeat may have moved, and its copies with it.
      for (const instance of this.instances) instance.restructure();
    } else
      (this.#own ??= new Instance(this)).place(
        host.runtime,
        parent ? parent.#own! : host.runtime.owner,
      );
  }

  protected override detached(): void {
    this.#own?.stop();
  }

  protected override released(): void {
    this.#own?.dispose();
    this.#own = undefined;
  }

  get #isArgument(): boolean {
    return (this.enclosingNode as GlNode | undefined)?.takesChildrenAsArguments ?? false;
  }
}

function usualPlaceOf(object: object): string | undefined {
  if (isOfKind(object, 'object')) return undefined;
  if (isOfKind(object, 'geometry')) return 'geometry';
  if (isOfKind(object, 'material')) return 'material';
  if (isOfKind(object, 'texture')) return 'map';
  return 'isFog' in object || 'isFogExp2' in object ? 'fog' : undefined;
}
