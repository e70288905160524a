import { executeServerCommand, resetMouse, sendKeys } from '@web/test-runner-commands';

/** Calls the DevTools protocol on this page. */
export const devtools = (method: string, params = {}) =>
  executeServerCommand('devtools', { method, params });

const cleanUps = new Set<() => unknown>();

afterEach(async () => {
  for (const cleanUp of cleanUps) await cleanUp();
  cleanUps.clear();
});

/** The viewport position of a point given in px from an element's top left; else of its middle. */
export function at(element: Element, x?: number, y?: number) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [left + (x ?? width / 2), top + (y ?? height / 2)];
}

const MODIFIERS = { alt: 1, ctrl: 2, meta: 4, shift: 8 };
let isPressed = false;
const releaseMouse = async () => {
  if (isPressed) await mouse.up([0, 0]);
  await resetMouse();
};

function sendMouse(type, [x, y], { modifier, ...rest } = {}) {
  cleanUps.add(releaseMouse);
  isPressed = type === 'mousePressed' || (isPressed && type !== 'mouseReleased');
  const button = isPressed || type === 'mouseReleased' ? 'left' : 'none';
  const clickCount = type === 'mouseMoved' ? 0 : 1;
  const modifiers = MODIFIERS[modifier] ?? 0;
  return devtools('Input.dispatchMouseEvent', {
    type,
    x,
    y,
    button,
    clickCount,
    modifiers,
    ...rest,
  });
}

/** The real mouse. Positions are `[x, y]` in the viewport; options are `{modifier: 'shift'}`. */
export const mouse = {
  move: (position, options?) => sendMouse('mouseMoved', position, options),
  down: (position, options?) => sendMouse('mousePressed', position, options),
  up: (position, options?) => sendMouse('mouseReleased', position, options),
  wheel: (position, deltaY, options?) =>
    sendMouse('mouseWheel', position, { deltaX: 0, deltaY, ...options }),
  click: (position, options?) => mouse.drag([position], options),
  async drag(route, options?) {
    await mouse.move(route[0], options);
    await mouse.down(route[0], options);
    for (const position of route.slice(1)) await mouse.move(position, options);
    await mouse.up(route.at(-1), options);
  },
};

/** Real fingers. Each route is one finger's positions, and all have the same length. */
export async function touch(...routes) {
  const send = (type, step) => {
    const touchPoints =
      step < 0 ? [] : routes.map((route, id) => ({ id, x: route[step][0], y: route[step][1] }));
    return devtools('Input.dispatchTouchEvent', { type, touchPoints });
  };
  await send('touchStart', 0);
  for (let step = 1; step < routes[0].length; step++) await send('touchMove', step);
  await send('touchEnd', -1);
}

/** Real keys, such as `Tab` or `Shift+ArrowLeft`. */
export async function press(...keys: string[]) {
  for (const key of keys) await sendKeys({ press: key });
}

export const typeText = (type: string) => sendKeys({ type });

const resetMedia = () => devtools('Emulation.setEmulatedMedia', { features: [] });

/** Sets media features, such as `{'prefers-color-scheme': 'dark'}`, until the test ends. */
export function emulateMedia(features: Record<string, string>) {
  cleanUps.add(resetMedia);
  return devtools('Emulation.setEmulatedMedia', {
    features: Object.entries(features).map(([name, value]) => ({ name, value })),
  });
}

/** What a screen reader is told of the page, as `{role, name}`. */
export async function spoken() {
  const { nodes } = await devtools('Accessibility.getFullAXTree');
  return nodes
    .filter(({ ignored }) => !ignored)
    .map(({ role, name }) => ({ role: role?.value, name: name?.value }));
}
