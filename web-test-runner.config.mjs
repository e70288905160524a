import { writeFileSync } from 'node:fs';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { playwrightLauncher } from '@web/test-runner-playwright';
import { browserCommands } from './scripts/browser/commands.mjs';
import { findBrowser } from './scripts/browser/find-browser.mjs';
import { iconPaths } from './scripts/browser/icons.mjs';

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

/** Hands the counts to scripts/test.mjs, which prints the total. */
const countReporter = {
  onTestRunFinished({ sessions }) {
    if (!process.env.TEST_COUNTS_FILE) return;
    const tests = sessions.flatMap((session) => testsOf(session.testResults));
    const passed = tests.filter((test) => test.passed).length;
    const brokenFiles = sessions.filter((session) => session.errors.length > 0).length;
    const failed = tests.length - passed + brokenFiles;
    writeFileSync(process.env.TEST_COUNTS_FILE, JSON.stringify({ passed, failed }));
  },
};

export default {
  // The core's other tests run in Node.
  files: ['src/elements/**/*.test.ts', 'src/core/**/*.browser.test.ts'],
  hostname: '127.0.0.1',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  preserveSymlinks: true,
  concurrency: 2,
  browsers: [playwrightLauncher({ launchOptions: await findBrowser() })],
  plugins: [
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    browserCommands(),
    iconPaths(),
  ],
  reporters: [defaultReporter({ reportTestProgress: process.stdout.isTTY }), countReporter],
  // These only end a run that hangs: no test depends on how long something takes.
  testFramework: { config: { timeout: 60_000 } },
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testRunnerHtml: (framework) => `<!doctype html>
    <html lang="en">
      <meta charset="utf-8">
      <body style="margin: 0; background: white; font: 16px sans-serif">
        <script type="module" src="${framework}"></script>
      </body>
    </html>`,
};
