/** Commands for the browser tests that @web/test-runner-commands has only for Chromium. */
import type { TestRunnerPlugin } from '@web/test-runner';
import type { ChromeLauncher } from '@web/test-runner-chrome';
import { isFirefoxRun } from './firefox.js';

type Page = ReturnType<ChromeLauncher['getPage']>;

interface Media {
  colorScheme?: string;
  reducedMotion?: string;
}

interface BidiConnection {
  send(
    method: string,
    parameters: object,
  ): Promise<{ result: { contexts: { context: string }[] } }>;
}

function command<Payload>(
  name: string,
  run: (page: Page, payload: Payload) => Promise<unknown>,
): TestRunnerPlugin<Payload> {
  return {
    name,
    executeCommand: ({ command, payload, session }) =>
      command === name
        ? run((session.browser as ChromeLauncher).getPage(session.id), payload!)
        : undefined,
  };
}

/** Counts what the browser's accessibility tree has by this name, in an element's shadow root. */
export const countNamedPlugin = command(
  'count-named',
  async (page, { tag, name }: { tag: string; name: string }) => ({
    count: (await page.$$(`${tag} >>> ::-p-aria(${name})`)).length,
  }),
);

/** Runs code in the window of the Firefox that the tests started. */
async function runInFirefox(page: Page, expression: string): Promise<void> {
  const { connection } = page.browser() as unknown as { connection: BidiConnection };
  const { result } = await connection.send('browsingContext.getTree', { 'moz:scope': 'chrome' });
  const target = { context: result.contexts[0]!.context };
  await connection.send('script.evaluate', { expression, target, awaitPromise: false });
}

export const focusPagePlugin = command('focus-page', async (page) => {
  // The browser believes that the page has the focus already, so it is taken away first.
  await runInFirefox(page, 'gBrowser.selectedBrowser.blur(); gBrowser.selectedBrowser.focus()');
  await page.bringToFront();
  return true;
});

/** Firefox has no command to emulate media, so this changes the preferences of the test's profile. */
async function setFirefoxMedia(page: Page, { colorScheme, reducedMotion }: Media): Promise<void> {
  const preferences = {
    ...(colorScheme && {
      'layout.css.prefers-color-scheme.content-override': colorScheme === 'dark' ? 0 : 1,
    }),
    ...(reducedMotion && { 'ui.prefersReducedMotion': Number(reducedMotion === 'reduce') }),
  };
  for (const [name, value] of Object.entries(preferences))
    await runInFirefox(page, `Services.prefs.setIntPref('${name}', ${value})`);
}

function setChromiumMedia(
  page: Page,
  { colorScheme = '', reducedMotion = '' }: Media,
): Promise<void> {
  return page.emulateMediaFeatures([
    { name: 'prefers-color-scheme', value: colorScheme },
    { name: 'prefers-reduced-motion', value: reducedMotion },
  ]);
}

export const preferPlugin = command('prefer', async (page, media: Media) => {
  await (isFirefoxRun ? setFirefoxMedia : setChromiumMedia)(page, media);
  return true;
});
