import { writeFileSync } from 'node:fs';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { chromeLauncher } from '@web/test-runner-chrome';
import { tsImport } from 'tsx/esm/api';

const support = (name) => tsImport(`./scripts/support/${name}.ts`, import.meta.url);
const { chromiumFlags, findChromium } = await support('chromium');
const { findFirefox, firefoxPreferences, isFirefoxRun } = await support('firefox');
const { countNamedPlugin, focusPagePlugin, preferPlugin } = await support('test-commands');

const launchOptions = isFirefoxRun
  ? {
      browser: 'firefox',
      executablePath: findFirefox(),
      extraPrefsFirefox: firefoxPreferences,
      // The first is for `preferPlugin`. With no toolbars, Tab cannot take the focus out of the page.
      args: ['--remote-allow-system-access', '--kiosk'],
    }
  : { executablePath: await findChromium(), args: chromiumFlags };

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

/** Leaves the totals where `npm test` adds them to the other runner's. */
const totalsReporter = {
  stop({ sessions }) {
    if (!process.env.NEMO_TEST_TOTALS) return;
    const tests = sessions.flatMap((session) => testsOf(session.testResults));
    const brokenFiles = sessions.filter((session) => session.errors.length > 0).length;
    const totals = {
      numPassedTests: tests.filter((test) => test.passed).length,
      numFailedTests: tests.filter((test) => !test.passed && !test.skipped).length + brokenFiles,
    };
    writeFileSync(process.env.NEMO_TEST_TOTALS, JSON.stringify(totals));
  },
};

export default {
  files: ['packages/*/src/**/*.browser.test.ts', 'stories/**/*.browser.test.ts'],
  hostname: '127.0.0.1',
  nodeResolve: { browser: true, exportConditions: ['nemo-source', 'browser', 'production'] },
  // Focus and real key presses need the one tab in front.
  concurrency: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 900_000,
  testFramework: { config: { timeout: 60_000 } },
  browsers: [chromeLauncher({ launchOptions })],
  plugins: [
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.base.json' }),
    countNamedPlugin,
    focusPagePlugin,
    preferPlugin,
  ],
  reporters: [defaultReporter({ reportTestProgress: false }), totalsReporter],
};
