import { takeWarnings } from './console.js';

const MESSAGES = ['shapley-error', 'shapley-warning'];
const stages: HTMLElement[] = [];

afterEach(() => {
  for (const stage of stages.splice(0)) stage.remove();
  scrollTo(0, 0);
});

function elementsIn(root) {
  const all = [...root.querySelectorAll('*')];
  return [
    root,
    ...all,
    ...[root, ...all].flatMap(({ shadowRoot }) => (shadowRoot ? elementsIn(shadowRoot) : [])),
  ];
}

/** Waits until everything in `root` is drawn. */
export async function drawn(root: ParentNode = document.body) {
  // One element's draw can give another work, as a grid does to its cells.
  for (let round = 0; round < 2; round++) {
    const waiting = elementsIn(root).filter(
      (element) => !element.hostElement && element.isConnected,
    );
    await Promise.all(waiting.map((element) => element.updateComplete));
  }
}

/** An empty block at the top left of the page, removed after the test. */
export function stage() {
  stages.push(document.body.appendChild(document.createElement('div')));
  return stages.at(-1);
}

/** Puts markup on a stage, waits until it is drawn, and returns its first element. */
export async function mount(markup: string) {
  const block = stage();
  block.innerHTML = markup;
  await drawn(block);
  return block.firstElementChild;
}

export const nextEvent = (target: EventTarget, type: string) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

/** Collects events into the list that it returns. */
export function record(target: EventTarget, ...types: string[]) {
  const events = [];
  for (const type of types) target.addEventListener(type, (event) => events.push(event));
  return events;
}

const requestFrame = requestAnimationFrame.bind(window);

/** Lets the browser render once, so that its observers have spoken. */
export const rendered = () => new Promise((resolve) => requestFrame(() => requestFrame(resolve)));

/** How many animation frames anything asks for over a few frames, once the page has settled. */
export async function framesRequested() {
  await rendered();
  let count = 0;
  const original = window.requestAnimationFrame;
  window.requestAnimationFrame = (callback) => (count++, requestFrame(callback));
  await rendered();
  await rendered();
  window.requestAnimationFrame = original;
  return count;
}

/**
 * The errors and warnings that `action` causes, as their `detail`s with a `type`. Each must also have
 * gone to the console. They are kept off the figure, unless `show` is set.
 */
export async function messagesFrom(action: () => unknown, { show = false } = {}) {
  const events = [];
  const listener = (event) => (events.push(event), show || event.preventDefault());
  for (const type of MESSAGES) document.addEventListener(type, listener);
  await action();
  await drawn();
  for (const type of MESSAGES) document.removeEventListener(type, listener);
  const [warned, fired] = [takeWarnings(), events.map(({ detail }) => detail.message)];
  if (warned.join() !== fired.join()) throw new Error(`Warned of [${warned}] but fired [${fired}]`);
  return events.map(({ type, detail }) => ({ type, ...detail }));
}

async function only(wanted: string, action: () => unknown) {
  return (await messagesFrom(action)).map(({ type, ...detail }) => {
    if (type !== wanted) throw new Error(`Unexpected ${type}: ${detail.message}`);
    return detail;
  });
}

/** The `detail`s of the errors that `action` causes. A warning fails the test. */
export const errorsFrom = (action: () => unknown) => only('shapley-error', action);

/** The `detail`s of the warnings that `action` causes. An error fails the test. */
export const warningsFrom = (action: () => unknown) => only('shapley-warning', action);

/** The lines of the messages on a figure, or with none given on the page itself. */
export function shownOn(figure?: Element) {
  const box = figure
    ? figure.shadowRoot.querySelector('[part~=error]')
    : document.querySelector(':root > [part~=error]');
  return [...(box?.children ?? [])].map(({ textContent }) => textContent);
}
