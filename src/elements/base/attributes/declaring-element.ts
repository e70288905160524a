import { ReactiveElement } from 'lit';
import type { Declaration } from './declaration.js';

/** `HTMLElement`, or during server-side rendering Lit's shim for it. */
const PlainElement = Object.getPrototypeOf(ReactiveElement) as typeof HTMLElement;

/**
 * An element whose declared attributes feed their properties, as Lit's do. It has no update cycle,
 * whose promises and maps would add up over many thousand nodes.
 */
export abstract class DeclaringElement extends PlainElement {
  /** @internal */
  static elementProperties = new Map<string, Declaration>();
  private static byAttribute = new Map<string, Declaration>();

  /** @internal */
  static createProperty(property: string, declaration: Declaration): void {
    if (!Object.hasOwn(this, 'byAttribute')) {
      this.elementProperties = new Map(this.elementProperties);
      this.byAttribute = new Map(this.byAttribute);
    }
    this.elementProperties.set(property, declaration);
    if (declaration.attribute) this.byAttribute.set(declaration.attribute, declaration);
  }

  /** @internal */
  static get observedAttributes(): string[] {
    return [...this.byAttribute.keys()];
  }

  /** Properties that were set before the upgrade. They win over the attributes. */
  #early?: Record<string, unknown>;

  constructor() {
    super();
    const own = this as Record<string, unknown>;
    for (const property of Object.keys(own)) {
      if (!new.target.elementProperties.has(property)) continue;
      (this.#early ??= {})[property] = own[property];
      delete own[property];
    }
  }

  connectedCallback(): void {
    const early = this.#early;
    this.#early = undefined;
    if (early) Object.assign(this, early);
  }

  attributeChangedCallback(name: string, _old: string | null, text: string | null): void {
    const declaration = (this.constructor as typeof DeclaringElement).byAttribute.get(name);
    if (declaration)
      Reflect.set(this, declaration.property, declaration.converter.fromAttribute(text));
  }
}
