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

/** Firefox has no command to emulate media, so this changes the preferences of the test's profile. */
async function setFirefoxMedia(page: Page, { colorScheme, reducedMotion }: Media): Promise<void> {
  const preferences = {
    ...(colorScheme && {
      'layout.css.prefers-color-scheme.content-override': colorScheme === 'dark' ? 0 : 1,
    }),
    ...(reducedMotion && { 'ui.prefersReducedMotion': Number(reducedMotion === 'reduce') }),
  };
  const { connection } = page.browser() as unknown as { connection: BidiConnection };
  const { result } = await connection.send('browsingContext.getTree', { 'moz:scope': 'chrome' });
  for (const [name, value] of Object.entries(preferences)) {
    await connection.send('script.evaluate', {
      expression: `Services.prefs.setIntPref('${name}', ${value})`,
      target: { context: result.contexts[0]!.context },
      awaitPromise: false,
    });
  }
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
