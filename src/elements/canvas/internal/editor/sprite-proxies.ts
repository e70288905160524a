import { emptyBox } from '../../../../core/picture/box.js';
import { includeOutlines } from '../../../../core/canvas/sprite.js';
import { sameItems } from '../../../../core/lists.js';
import { htmlElement, setAttributes } from '../../../base/dom/elements.js';
import { withAncestors, type Role, type NodeSprite } from '../node-sprite.js';

/** The most nodes of one canvas that the keyboard and screen readers get, besides the selected. */
const MAX_STAND_INS = 1000;
/** The least size of a focus ring, in px. */
const MIN_RING = 16;

const isButton = ({ label, drag, select }: Role) => Boolean(label || drag || select);

export const nameOf = ({ role, node }: NodeSprite): string =>
  role?.label || role?.text || node.ownValues.name || node.localName.slice(4);

export const isPainted = (sprite: NodeSprite): boolean =>
  !withAncestors(sprite).some(({ isHidden, isClip }) => isHidden || isClip);

function hintFor({ drag, select }: Role): string | undefined {
  const hints = [
    drag && 'Arrow keys move it.',
    select && 'Plus and minus scale it, brackets turn it.',
  ];
  return hints.filter(Boolean).join(' ') || undefined;
}

/** An unseen element over each stamp with a role, which takes the focus and speaks for it. */
export class SpriteProxies {
  readonly element = htmlElement('div', { class: 'stand-ins' });
  readonly #elements = new Map<NodeSprite, HTMLElement>();
  readonly #sprites = new WeakMap<EventTarget, NodeSprite>();
  readonly #placed = new WeakMap<HTMLElement, { role?: Role; box?: string }>();

  spriteOf(target: EventTarget | null): NodeSprite | undefined {
    return target ? this.#sprites.get(target) : undefined;
  }

  elementOf(sprite: NodeSprite | undefined): HTMLElement | undefined {
    return sprite && this.#elements.get(sprite);
  }

  /** Gives it these stamps, in order. The one that has the focus is never moved, and so keeps it. */
  cast(sprites: readonly NodeSprite[]): void {
    const wanted = new Set(
      sprites.filter(({ role }, index) => index < MAX_STAND_INS || role!.selected),
    );
    for (const [sprite, element] of this.#elements) {
      if (wanted.has(sprite) && isButton(sprite.role!) === (element.localName === 'button'))
        continue;
      this.#elements.delete(sprite);
      element.remove();
    }
    const elements = [...wanted].map(
      (sprite) => this.#elements.get(sprite) ?? this.#create(sprite),
    );
    const present = [...this.element.children].filter((child) => this.#sprites.has(child));
    if (sameItems(elements, present)) return;
    const focused = elements.findIndex((element) => element.matches(':focus'));
    this.element.prepend(...elements.slice(0, Math.max(0, focused)));
    this.element.append(...elements.slice(focused + 1));
  }

  update(): void {
    for (const [sprite, element] of this.#elements) {
      const placed = this.#placed.get(element)!;
      if (placed.role !== sprite.role)
        this.#describe(element, sprite, (placed.role = sprite.role!));
      const isHidden = !isPainted(sprite);
      if (element.hidden !== isHidden) element.hidden = isHidden;
      // Moving a thousand elements on each frame would cost more than the picture.
      if (this.#elements.size <= 100 || !placed.box || element.matches(':focus'))
        this.#place(element, sprite);
    }
  }

  #create(sprite: NodeSprite): HTMLElement {
    const element = document.createElement(isButton(sprite.role!) ? 'button' : 'div');
    if (element instanceof HTMLButtonElement) {
      setAttributes(element, { type: 'button', part: 'focus-ring' });
      element.addEventListener('focus', () => this.#place(element, sprite));
      for (const type of ['focus', 'blur'])
        element.addEventListener(type, () => sprite.node.dispatchEvent(new FocusEvent(type)));
    }
    this.#elements.set(sprite, element);
    this.#sprites.set(element, sprite);
    this.#placed.set(element, {});
    return element;
  }

  #describe(element: HTMLElement, sprite: NodeSprite, role: Role): void {
    if (!isButton(role)) element.textContent = role.text!;
    else
      setAttributes(element, {
        'aria-label': nameOf(sprite),
        'aria-pressed': role.select ? String(role.selected) : undefined,
        'aria-description': hintFor(role),
      });
  }

  #place(element: HTMLElement, sprite: NodeSprite): void {
    const { minX, minY, maxX, maxY } = includeOutlines(emptyBox(), sprite, sprite.matrix);
    const [width, height] = [maxX - minX, maxY - minY].map((side) => Math.max(MIN_RING, side));
    const box = [(minX + maxX - width) / 2, (minY + maxY - height) / 2, width, height].map(
      (length) => `${Number.isFinite(length) ? Math.round(length) : 0}px`,
    );
    const placed = this.#placed.get(element)!;
    if (placed.box === (placed.box = box.join())) return;
    const { style } = element;
    [style.left, style.top, style.width, style.height] = box;
  }
}
