import type { Position } from '../../../../core/path/segment.js';
import { untracked } from '../../../../core/reactive/signals.js';
import { addStyles } from '../../../base/dom/shadow-styles.js';
import { ShapleyEvent } from '../../../base/events/events.js';
import { Announcer } from '../../../base/interaction/announcer.js';
import { arrowStep, type Drag, listenForDrags } from '../../../base/interaction/drag.js';
import { FocusProxies } from '../../../base/interaction/focus-proxies.js';
import { clickByKey } from '../../../base/interaction/node-events.js';
import type { ArtHost } from '../art-host.js';
import type { ArtNode } from '../art-node.js';
import { type NodeSprite, withAncestors } from '../node-sprite.js';
import { pickedAt } from '../picking.js';
import type { Change } from './change.js';
import { type Gesture, moving, transformOnce } from './gestures.js';
import { Handles } from './handles.js';
import { SelectionFrame } from './selection-frame.js';
import { isPainted, MAX_PROXIES, nameOf, SPRITE_PROXIES } from './sprite-proxies.js';
import { editorStyles } from './styles.js';

/** The degrees and the factor that each key turns and scales by. */
const KEY_TRANSFORMS: Record<string, [number, number] | undefined> = {
  '+': [0, 1.1],
  '=': [0, 1.1],
  '-': [0, 1 / 1.1],
  '[': [-1, 1],
  ']': [1, 1],
  '{': [-15, 1],
  '}': [15, 1],
};

/** What is in a group that is also there goes along with it, and must not be changed twice. */
function outermost(sprites: readonly NodeSprite[]): NodeSprite[] {
  const all = new Set(sprites);
  return sprites.filter((sprite) => !withAncestors(sprite.parent).some((group) => all.has(group)));
}

const withRoles = (sprite: NodeSprite): NodeSprite[] => [
  ...(sprite.role ? [sprite] : []),
  ...(sprite.children?.flatMap(withRoles) ?? []),
];

/** Dragging, selecting and the keyboard, for a canvas whose nodes ask for them. */
export class Editor {
  readonly #proxies = new FocusProxies({
    ...SPRITE_PROXIES,
    activate: (sprite, event) => this.#onKeyClick(sprite, event),
  });
  readonly #handles = new Handles();
  readonly #announcer = new Announcer();
  readonly #pointersDown = new Set<number>();
  #selected: NodeSprite[] = [];
  #rolesVersion = -1;
  #isHolding = false;

  constructor(
    private readonly host: ArtHost,
    private readonly surface: HTMLElement,
  ) {
    addStyles(host.shadowRoot!, editorStyles);

    surface.append(this.#proxies.element, this.#announcer.element);
    listenForDrags(host, surface, (position, event) => this.#grab(position, event));
    surface.addEventListener('keydown', (event) => this.#onKey(event));
    surface.addEventListener('focusout', () => surface.classList.remove('by-pointer'));
    // The press has given the focus to a proxy, and the browser would take it away again.
    surface.addEventListener('mousedown', (event) => {
      if (this.#isHolding) event.preventDefault();
    });
  }

  /** Follows the picture that has just been drawn. */
  update(): void {
    untracked(() => {
      const { spriteTree, surfaceSize } = this.host;
      if (this.#rolesVersion !== spriteTree.rolesVersion) {
        this.#rolesVersion = spriteTree.rolesVersion;
        const sprites = withRoles(spriteTree.root);
        this.#selected = sprites.filter(({ role }) => role!.selected);
        this.#proxies.setItems(
          sprites.filter(({ role }, index) => index < MAX_PROXIES || role!.selected),
        );
        // Tab goes from the selection straight to its handles.
        const { element } = this.#handles;
        const last = this.#proxies.proxyOf(this.#selected.at(-1));
        if (last && last.nextSibling !== element && !element.matches(':focus-within'))
          last.after(element);
      }
      this.#proxies.update();
      this.#handles.update(outermost(this.#selected.filter(isPainted)), surfaceSize);
    });
  }

  hover(sprite: NodeSprite | undefined): void {
    const roles = withAncestors(sprite).map(({ role }) => role);
    const isMovable = roles.some((role) => role?.drag);
    const cursor = isMovable ? 'move' : roles.some((role) => role?.select) ? 'pointer' : '';
    if (this.#pointersDown.size === 0) this.surface.style.cursor = cursor;
  }

  focus(node: ArtNode, options?: FocusOptions): void {
    this.#proxies.proxyOf(node.sprites[0])?.focus(options);
  }

  #grab(position: Position, event: PointerEvent): Drag | undefined {
    if (event.isPrimary) this.#pointersDown.clear();
    const handle = this.#handles.handleOf(event.target);
    const { frame } = this.#handles;
    if (handle && frame) return this.#hold(event, handle.grab(frame, position));

    const line = withAncestors(this.host.hits.at(position));
    const dragged = line.find(({ role }) => role?.drag);
    const chosen = line.find(({ role }) => role?.select);
    // A second finger adds to the selection, as Shift does.
    const adds = event.shiftKey || this.#pointersDown.size > 0;
    const wasSelected = chosen !== undefined && this.host.selection.includes(chosen.node);
    if (!wasSelected && (chosen || !adds)) this.#choose(chosen, adds);
    this.#isHolding = false;
    if (!dragged && !chosen) return undefined;

    this.#proxies.proxyOf(chosen ?? dragged)?.focus({ preventScroll: true });
    this.surface.classList.add('by-pointer');
    const gesture = moving(dragged ? this.#movedWith(dragged, event.isPrimary) : [], position);
    // A press on a selection may be the start of moving all of it, so only a click narrows it.
    return this.#hold(event, gesture, () => wasSelected && this.#choose(chosen, adds));
  }

  #hold({ pointerId }: PointerEvent, gesture: Gesture, onClick?: () => void): Drag {
    this.#pointersDown.add(pointerId);
    this.#isHolding = true;
    return {
      move: (position, { shiftKey }) => gesture.move(position, shiftKey),
      end: (hasMoved, { type }) => {
        this.#pointersDown.delete(pointerId);
        for (const change of gesture.changes) change.end();
        if (!hasMoved && type === 'pointerup') onClick?.();
      },
    };
  }

  /** The selection if the sprite is part of it, else the sprite alone. */
  #actedOnWith(sprite: NodeSprite): NodeSprite[] {
    const { selection } = this.host;
    return selection.includes(sprite.node) ? selection.map(({ sprites }) => sprites[0]) : [sprite];
  }

  #movedWith(sprite: NodeSprite, takesSelection = true): NodeSprite[] {
    const sprites = takesSelection ? this.#actedOnWith(sprite) : [sprite];
    return outermost(sprites.filter((one) => one.role?.drag && isPainted(one)));
  }

  /** Selects a sprite alone, or with `toggles` adds it to the selection or takes it out. */
  #choose(sprite: NodeSprite | undefined, toggles: boolean): void {
    const { host } = this;
    const former = host.selection;
    const next = new Set(toggles ? former : []);
    if (sprite && !next.delete(sprite.node)) next.add(sprite.node);
    if (next.size === former.length && former.every((node) => next.has(node))) return;
    host.selection = next;
    host.dispatchEvent(new ShapleyEvent('shapley-select', { selection: host.selection }));
  }

  #onKeyClick(sprite: NodeSprite, event: MouseEvent): void {
    if (sprite.role?.select) this.#choose(sprite, event.shiftKey);
    const frame = new SelectionFrame([sprite]);
    clickByKey(pickedAt(sprite, frame.isEmpty ? { x: 0, y: 0 } : frame.at(0, 0)));
  }

  #onKey(event: KeyboardEvent): void {
    this.surface.classList.remove('by-pointer');
    const sprite = this.#proxies.itemOf(event.target);
    if (event.key === 'Escape' && this.host.selection.length > 0) {
      if (!sprite) this.#proxies.proxyOf(this.#selected.at(-1))?.focus();
      this.#choose(undefined, false);
      return event.preventDefault();
    }
    const changes = this.#changesByKey(event, sprite);
    if (!changes) return;
    event.preventDefault();
    for (const change of changes) change.end();
    if (changes.length > 0) this.#speak(changes[0]);
  }

  #changesByKey(event: KeyboardEvent, sprite?: NodeSprite): readonly Change[] | undefined {
    // Asking for the selection draws what is pending, so each key starts where the last one ended.
    const sprites = sprite
      ? this.#actedOnWith(sprite)
      : this.host.selection.map((node) => node.sprites[0]);
    const change =
      event.ctrlKey !== event.altKey || event.metaKey ? undefined : KEY_TRANSFORMS[event.key];
    if (change && (!sprite || sprite.role?.select))
      return transformOnce(new SelectionFrame(outermost(sprites.filter(isPainted))), ...change);

    const step = arrowStep(event);
    const handle = this.#handles.handleOf(event.target);
    const { frame } = this.#handles;
    const from = (frame && handle?.place(frame, this.host.surfaceSize)) ?? { x: 0, y: 0 };
    if (!step || !((handle && frame) || sprite?.role?.drag)) return undefined;
    if (handle?.name === 'Rotate') return transformOnce(frame!, step.x - step.y, 1);
    const gesture = handle?.grab(frame!, from) ?? moving(this.#movedWith(sprite!), from);
    gesture.move({ x: from.x + step.x, y: from.y + step.y }, false);
    return gesture.changes;
  }

  #speak({ sprite, value: { x, y, rotate, scale } }: Change): void {
    const size = [...new Set(scale.map((factor) => `${Math.round(factor * 100)}%`))].join(' by ');
    const pose = sprite.role?.select ? `, ${Math.round(rotate)}°, ${size}` : '';
    this.#announcer.say(`${nameOf(sprite)}: ${Math.round(x)}, ${Math.round(y)}${pose}`);
  }
}
