import {
  chainScopes,
  getterScope,
  type Named,
  Names,
  NO_NAMES,
  type Scope,
} from '../../../core/formula/scope.js';
import { signal, untracked } from '../../../core/reactive/signals.js';
import type { HostElement } from '../../base/element/host-element.js';
import { LiveElement } from '../../base/element/live-element.js';
import { pageNamesOf } from '../../base/tree/page-names.js';
import { ancestorsOf, awaitsUpgrade } from '../../base/tree/traversal.js';

import { fixFor } from './name-advice.js';

/** What every host gives, as missing values, while an ancestor that may be one is loading. */
const NAMES_TO_COME = getterScope(
  Object.fromEntries(['time', 'width', 'height', 'pointer'].map((name) => [name, () => undefined])),
);
const OUR_PREFIX = /^(shapley|shape|pattern|geometry|chart|art|gl|render)-/;

/**
 * A tag of the page's prose. Inside a host it also reads that host's names: its nodes before the
 * page's names, and its `time` and `width` after them, so that a box around prose hides no slider.
 */
export abstract class PageElement extends LiveElement {
  readonly #host = signal<HostElement | undefined>(undefined);
  readonly #pageNames = signal(new Names());
  readonly #isHostLoading = signal(false);

  /** The names of the place where it stands. @internal */
  readonly placeScope: Scope = {
    ...chainScopes(() => [
      this.enclosingHost?.nodeNames ?? NO_NAMES,
      this.pageNames,
      this.enclosingHost?.formulaScope ?? (this.#isHostLoading.value ? NAMES_TO_COME : NO_NAMES),
    ]),
    fixFor: (name) => fixFor(name, this),
  };
  /** @internal */
  override readonly formulaScope: Scope = this.placeScope;

  /** The nearest host around it. A reaction that asks follows it. @internal */
  get enclosingHost(): HostElement | undefined {
    return this.#host.value;
  }

  /** @internal */
  get pageNames(): Names {
    return this.#pageNames.value;
  }

  /** What stands behind a name here. @internal */
  ownerOf(name: string): Named | undefined {
    return this.enclosingHost?.nodeNames.ownerOf(name) ?? this.pageNames.ownerOf(name);
  }

  override connectedCallback(): void {
    untracked(this.#findPlace);
    super.connectedCallback();
  }

  /** Reports that `formula` is not set, and returns whether it is. */
  protected requireFormula(): boolean {
    const isSet = this.attributeStore.isSet('formula');
    const guess = this.getAttribute('value') ?? '…';
    const problem = `An attribute is missing. Write formula="${guess}".`;
    this.attributeStore.report('no formula', isSet ? undefined : problem);
    return isSet;
  }

  readonly #findPlace = () => {
    if (!this.isConnected) return;
    const names = pageNamesOf(this);
    // A host beyond a scope or a shadow root has other names.
    const around = [...ancestorsOf(this)].filter((element) => pageNamesOf(element) === names);
    const loading = around.filter((one) => OUR_PREFIX.test(one.localName) && awaitsUpgrade(one));
    for (const { localName } of loading)
      void customElements.whenDefined(localName).then(this.#findPlace);
    this.#pageNames.value = names;
    this.#host.value = around.find((element): element is HostElement => 'nodeNames' in element);
    this.#isHostLoading.value = loading.length > 0;
  };
}
