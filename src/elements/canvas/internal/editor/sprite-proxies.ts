import { includeOutlines } from '../../../../core/canvas/sprite.js';
import { emptyBox } from '../../../../core/picture/box.js';
import { MIN_RING, type ProxySource } from '../../../base/interaction/focus-proxies.js';
import { type NodeSprite, type Role, withAncestors } from '../node-sprite.js';

/** The most nodes of one canvas that the keyboard and screen readers get, besides the selected. */
export const MAX_PROXIES = 1000;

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

/** How sprites with a role are shown to the keyboard and to screen readers. */
export const SPRITE_PROXIES: Omit<ProxySource<NodeSprite>, 'activate'> = {
  // Moving a thousand elements on each frame would cost more than the picture.
  mostFollowed: 100,
  isShown: isPainted,
  roleOf(sprite) {
    const role = sprite.role!;
    if (!isButton(role)) return { text: role.text };
    return {
      label: nameOf(sprite),
      isPressed: role.select ? role.selected : undefined,
      hint: hintFor(role),
    };
  },
  boxOf(sprite) {
    const { minX, minY, maxX, maxY } = includeOutlines(emptyBox(), sprite, sprite.matrix);
    const [width, height] = [maxX - minX, maxY - minY].map((side) => Math.max(MIN_RING, side));
    return [(minX + maxX - width) / 2, (minY + maxY - height) / 2, width, height].map((length) =>
      Number.isFinite(length) ? Math.round(length) : 0,
    );
  },
};
