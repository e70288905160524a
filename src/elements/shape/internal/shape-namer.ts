import { css, type CSSResultGroup } from 'lit';
import { untracked } from '../../../core/reactive/signals.js';
import type { Outline } from '../../../core/shapes/outline.js';
import { LiveElement } from '../../base/element/live-element.js';
import { publishShape } from './publish.js';

export type NamedOutlines = readonly (readonly [name: string, outline: Outline])[];

/**
 * An element that shows nothing, and names shapes for as long as it is in a page.
 
 */
export abstract class ShapeNamer extends LiveElement {
  static override styles: CSSResultGroup = css`
    :host {
      display: none;
    }
  `;

  /** It has no box to show messages in. @internal */
  override readonly messageBox = undefined;

  #undos: (() => void)[] = [];

  protected abstract get named(): NamedOutlines;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#publish([]);
  }

  protected override draw(): void {
    const { named } = this;
    untracked(() => this.#publish(named));
  }

  #publish(named: NamedOutlines): void {
    const former = this.#undos;
    this.#undos = named.map(([name, outline]) => publishShape(this, name, outline));
    for (const undo of former) undo();
  }
}
