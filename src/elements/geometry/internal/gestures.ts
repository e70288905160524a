import type { Point } from '../../../core/geometry/figures.js';
import type { SavedPoint } from '../../../core/geometry/saved.js';
import { minus, plus } from '../../../core/geometry/vectors.js';
import { toPlane, toScreen } from '../../../core/geometry/view.js';
import { arrowStep, type Drag, listenForDrags } from '../../base/interaction/drag.js';
import { clickByKey } from '../../base/interaction/node-events.js';
import { relayPointerEvents } from '../../base/interaction/pointer-relay.js';
import type { Board } from './board.js';
import { type GeoMovablePoint, isMovablePoint } from './movable-point.js';
import { announce, isSamePlace, speak } from './move-events.js';
import { figureUnder, pointUnder } from './picking.js';

/** Lets people move a board's points by pointer and by key, and hands its nodes their events. */
export function listenForGestures(board: Board, surface: HTMLElement): void {
  const frame = surface.parentElement!;
  /** The points that are being moved, each with the place that it had. */
  const held = new Map<GeoMovablePoint, SavedPoint>();
  let keyed: GeoMovablePoint | undefined;

  function move(point: GeoMovablePoint, work: () => void): void {
    const former = point.place;
    if (point.hostElement !== board || !point.isMovable) return;
    work();
    if (!isSamePlace(former, point.place)) announce(point, 'shapley-input');
  }

  function release(point: GeoMovablePoint): void {
    const before = held.get(point)!;
    held.delete(point);
    if (isSamePlace(before, point.place)) return;
    board.moves.record(point, before);
    announce(point, 'shapley-change');
  }

  function releaseKey(): void {
    const point = keyed;
    keyed = undefined;
    if (!point) return;
    release(point);
    speak(point);
  }

  function undoOrRedo(isUndo: boolean): void {
    releaseKey();
    if (held.size > 0 || board.isDisabled) return;
    const point = isUndo ? board.moves.undo() : board.moves.redo();
    if (!point) return;
    announce(point, 'shapley-input');
    announce(point, 'shapley-change');
    speak(point);
  }

  const movableUnder = (position: Point, event: MouseEvent, mayBeHeld: boolean) =>
    pointUnder(
      board.instances,
      board.currentView,
      position,
      event,
      ({ node, item }) =>
        !item && isMovablePoint(node) && node.isMovable && (mayBeHeld || !held.has(node)),
    );

  listenForDrags(board, surface, (position, event): Drag | undefined => {
    releaseKey();
    frame.classList.add('by-pointer');
    const instance = movableUnder(position, event, false);
    if (!instance) return board.canPan ? board.viewGesture.grab(position) : undefined;
    const point = instance.node as GeoMovablePoint;
    const offset = minus(toScreen(board.currentView, instance.drawnFigure as Point), position);
    held.set(point, point.place);
    instance.mark.focus({ preventScroll: true });
    return {
      move: (to) => move(point, () => point.dragTo(toPlane(board.currentView, plus(to, offset)))),
      end: () => release(point),
    };
  });
  // The press is seldom right on the point, and would take the focus off it again.
  surface.addEventListener('mousedown', (event) => held.size > 0 && event.preventDefault());

  surface.addEventListener(
    'wheel',
    (event) => board.canPan && board.viewGesture.wheel(event, board.localPosition(event)),
    { passive: false },
  );

  relayPointerEvents(board, surface, (event) => {
    const [position, { instances, currentView }] = [board.localPosition(event), board];
    const movable = movableUnder(position, event, true);
    surface.style.cursor = movable ? 'grab' : '';
    const instance =
      movable ??
      pointUnder(instances, currentView, position, event) ??
      figureUnder(instances, currentView, position, event);
    return instance && { node: instance.node, hit: toPlane(currentView, position) };
  });

  surface.addEventListener('keydown', (event) => {
    frame.classList.remove('by-pointer');
    const node = board.instances.find(({ mark }) => mark === event.target)?.node;
    const [key, steps] = [event.key.toLowerCase(), arrowStep(event)];
    if ((event.ctrlKey || event.metaKey) && !event.altKey && (key === 'z' || key === 'y')) {
      undoOrRedo(key === 'z' && !event.shiftKey);
    } else if (node && isMovablePoint(node) && steps) {
      if (keyed !== node && held.has(node)) return;
      if (keyed !== node) held.set((keyed = node), node.place);
      move(node, () => node.stepBy({ x: steps.x, y: -steps.y }));
    } else if (node && (key === 'enter' || key === ' ')) {
      const isAllowed = clickByKey({ node, hit: node.result });
      // Enter on a movable point goes on to submit the form, as on a slider.
      if (isAllowed && key === 'enter' && isMovablePoint(node) && node.isMovable) return;
    } else if (!board.pressViewKey(event)) return;
    event.preventDefault();
  });
  surface.addEventListener('focusout', releaseKey);
  surface.addEventListener('keyup', () => {
    releaseKey();
    // A Tab from outside the board sends it no keydown.
    frame.classList.remove('by-pointer');
  });
}
