// A constructed stylesheet belongs to one document, and the browser takes it off a shadow root that
// moves to another. So each root's styles are kept as text, to make sheets of wherever it goes.
// A <style> element would move along, but a strict content security policy refuses it.
import type { CSSResult, ReactiveElement } from 'lit';

/** CSS that many roots share, or that one root has to itself and can change. */
type Source = Pick<CSSResult, 'cssText'>;

const sourcesByRoot = new WeakMap<ShadowRoot, Set<Source>>();
const sheetsBySource = new WeakMap<Source, WeakMap<Document, CSSStyleSheet>>();

/** A document with no window, such as a template's, shows nothing and can have no sheets. */
function sheetFor(source: Source, document: Document): CSSStyleSheet | undefined {
  if (!document.defaultView) return undefined;
  let sheets = sheetsBySource.get(source);
  if (!sheets) sheetsBySource.set(source, (sheets = new WeakMap()));
  let sheet = sheets.get(document);
  if (!sheet) {
    sheets.set(document, (sheet = new document.defaultView.CSSStyleSheet()));
    sheet.replaceSync(source.cssText);
  }
  return sheet;
}

/** Adds styles to a shadow root, once. Its element must call `restoreStyles` when it is adopted. */
export function addStyles(root: ShadowRoot, ...added: Source[]): void {
  let sources = sourcesByRoot.get(root);
  if (!sources) sourcesByRoot.set(root, (sources = new Set()));
  for (const source of added) {
    if (sources.has(source)) continue;
    sources.add(source);
    const sheet = sheetFor(source, root.ownerDocument);
    if (sheet) root.adoptedStyleSheets.push(sheet);
  }
}

/** Gives an element its styles in the document that it has moved to. */
export function restoreStyles({ shadowRoot: root, ownerDocument }: Element): void {
  const sources = (root && sourcesByRoot.get(root)) ?? [];
  const sheets = [...sources].flatMap((source) => sheetFor(source, ownerDocument) ?? []);
  if (root) root.adoptedStyleSheets = sheets;
}

/** As Lit's `createRenderRoot`, which throws in any document but the one that loaded it. */
export function createStyledRoot(element: ReactiveElement): ShadowRoot {
  const { shadowRootOptions, elementStyles } = element.constructor as typeof ReactiveElement;
  const root = element.shadowRoot ?? element.attachShadow(shadowRootOptions);
  addStyles(root, ...(elementStyles as CSSResult[]));
  return root;
}

/** CSS that one shadow root has to itself, and that can be replaced. */
export class OwnStyles {
  readonly #source = { cssText: '' };

  constructor(private readonly root: ShadowRoot) {
    addStyles(root, this.#source);
  }

  replace(cssText: string): void {
    if (cssText === this.#source.cssText) return;
    this.#source.cssText = cssText;
    const { ownerDocument } = this.root;
    const sheet = sheetFor(this.#source, ownerDocument);
    sheet?.replaceSync(cssText);
    // The sheets for other documents are out of date now.
    sheetsBySource.set(this.#source, new WeakMap(sheet && [[ownerDocument, sheet]]));
  }
}
