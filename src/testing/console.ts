const heard: string[] = [];

/** The test runner drops the page's doctype. That stops only temml's `render`, which we never call. */
const QUIRKS_NOTICE = /^Warning: Temml doesn't work in quirks mode/;

for (const level of ['warn', 'error'] as const) {
  console[level] = (...parts) =>
    void (QUIRKS_NOTICE.test(parts.join(' ')) || heard.push(parts.join(' ')));
}

/** The warnings since the last call. Any that a test does not take will fail it. */
export const takeWarnings = () => heard.splice(0);

afterEach(function () {
  const unexpected = takeWarnings();
  if (unexpected.length === 0 || this.currentTest.state === 'failed') return;
  // A hook that throws would skip the remaining tests, so the test itself is marked.
  this.currentTest.state = 'failed';
  this.currentTest.err = new Error(`Unexpected console output:\n${unexpected.join('\n')}`);
});
