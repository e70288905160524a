const sessions = new WeakMap();

function devtools(page) {
  if (!sessions.has(page)) sessions.set(page, page.context().newCDPSession(page));
  return sessions.get(page);
}

const commands = {
  screenshot: async (page, clip) =>
    (await page.screenshot({ clip, caret: 'initial' })).toString('base64'),
  devtools: async (page, { method, params }) => (await devtools(page)).send(method, params),
};

/** Lets a test in the page take screenshots and use the DevTools protocol. See src/testing. */
export const browserCommands = () => ({
  name: 'browser-commands',
  async executeCommand({ command, payload, session }) {
    if (!Object.hasOwn(commands, command)) return undefined;
    return commands[command](session.browser.getPage(session.id), payload);
  },
});
