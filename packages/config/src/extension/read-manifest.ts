import type { Reporter } from '../diagnostics/reporter.js';
import { suggest } from '../diagnostics/suggest.js';
import { createElement, type Element } from '../document/element.js';
import type { Files } from '../document/files.js';
import { resolvePath } from '../text/paths.js';
import type { SourceFile } from '../text/source-file.js';
import { COMMAND_NAME, MOST_COMMANDS } from './limits.js';
import { Member } from './member.js';
import { readPreference } from './read-preference.js';

const VIEW_ENDINGS = ['xml', 'hcl', 'yaml', 'yml', 'nemo'];
const CODE_ENDINGS = ['tsx', 'ts', 'jsx', 'js'];
const MODES = ['view', 'no-view', 'menu-bar'];
/** The setting that turns on a command which starts off. */
const SWITCH = 'command-enabled';

class ManifestReader {
  #listing?: Promise<string[]>;

  constructor(
    private readonly file: SourceFile,
    private readonly reporter: Reporter,
    private readonly files: Files,
  ) {}

  async read(root: Member): Promise<Element[] | undefined> {
    const listed = root.get('commands').items();
    if (listed.length === 0) {
      const message = 'This package has no commands, so it is no extension.';
      const hint = 'add "commands": [{ "name": "hello", "title": "Hello" }], and src/hello.xml';
      this.reporter.error('invalid-manifest', message, root.get('commands').at, hint);
      return undefined;
    }
    const title = root.get('title').text() ?? root.get('name').text() ?? 'Extension';
    const icon = this.#icon(root);
    // One past the limit is enough for the compiler to refuse the rest.
    const kept = listed.slice(0, MOST_COMMANDS + 1).filter((command) => this.#isShown(command));
    const categories = [
      this.#category(title, root, ''),
      ...kept.map((command) => {
        const name = command.get('name').text() ?? '';
        return this.#category(command.get('title').text() ?? name, command, `${name}/`);
      }),
    ];
    // The id keeps apart the preferences of two extensions that are served at one address in turn.
    const id = root.get('name').text();
    const description = root.get('description').text();
    return [
      createElement('app', root.at, { id, title, description, icon }),
      createElement('settings', root.at, {}, categories),
      ...(await Promise.all(kept.map((command) => this.#command(command, icon)))),
    ];
  }

  #icon(owner: Member): string | undefined {
    const name = owner.get('icon').text();
    return (
      name && (/^https?:/i.test(name) ? name : `assets/${name.replace(/^(\.\/)?(assets\/)?/, '')}`)
    );
  }

  #isShown(command: Member): boolean {
    const mode = command.get('mode');
    const written = mode.text() ?? 'view';
    if (!MODES.includes(written))
      this.reporter.warn(
        'invalid-value',
        `There is no mode \`${written}\`.`,
        mode.at,
        suggest(written, MODES),
      );
    if (written === 'menu-bar')
      this.reporter.warn(
        'unsupported',
        'A page has no menu bar, so this command is left out.',
        mode.at,
      );
    const interval = command.get('interval');
    if (interval.text()) {
      const message = 'A command runs only when it is chosen, so `interval` is ignored.';
      this.reporter.warn('unsupported', message, interval.at, 'give its view a `timer` source');
    }
    return written !== 'menu-bar';
  }

  #category(name: string, owner: Member, prefix: string): Element {
    const settings = owner
      .get('preferences')
      .items()
      .map((preference) => readPreference('setting', preference, prefix, this.reporter));
    if (prefix && owner.get('disabledByDefault').flag()) {
      const values = { name: prefix + SWITCH, title: 'Enable this command', default: false };
      settings.unshift(createElement('setting', owner.at, values));
    }
    return createElement('category', owner.at, { name }, settings);
  }

  async #command(command: Member, sharedIcon: string | undefined): Promise<Element> {
    const text = (key: string): string | undefined => command.get(key).text();
    const name = text('name') ?? '';
    const keywords = command
      .get('keywords')
      .items()
      .flatMap((keyword) => keyword.text() ?? []);
    const src = COMMAND_NAME.test(name) ? await this.#findEntry(name) : undefined;
    const values = {
      name,
      title: text('title'),
      subtitle: text('subtitle'),
      description: text('description'),
      icon: this.#icon(command) ?? sharedIcon,
      keywords: keywords.length > 0 ? keywords : undefined,
      enabled_by: command.get('disabledByDefault').flag() ? `${name}/${SWITCH}` : undefined,
      src,
    };
    const asked = command
      .get('arguments')
      .items()
      .map((argument) => readPreference('argument', argument, '', this.reporter));
    const element = createElement('command', command.at, values, asked);
    if (!COMMAND_NAME.test(name) || VIEW_ENDINGS.some((ending) => src?.endsWith(`.${ending}`)))
      return element;

    const hint = `write its view as src/${name}.xml, .hcl, .yaml or .nemo`;
    const [code, message] = src
      ? ['react-command', `\`${name}\` is written in ${src}, and React commands do not run here.`]
      : ['missing-file', `The command \`${name}\` has no view.`];
    return { ...element, error: this.reporter.error(code, message, command.at, hint) };
  }

  /** A static host cannot list a folder, so there each name is asked for in turn. */
  async #findEntry(name: string): Promise<string | undefined> {
    const { access } = this.files;
    const folder = resolvePath('src', this.file.name);
    const listing = await (this.#listing ??= access.list?.(folder).catch(() => []));
    for (const ending of [...VIEW_ENDINGS, ...CODE_ENDINGS]) {
      const entry = `${name}.${ending}`;
      const exists =
        listing?.includes(entry) ??
        (await this.files.readText(`${folder}/${entry}`, this.file.at(0), true));
      if (exists) return `src/${entry}`;
    }
    return undefined;
  }
}

/** Reads an extension's `package.json` into an app: its preferences as settings, and its commands. */
export async function readManifest(
  file: SourceFile,
  reporter: Reporter,
  files: Files,
): Promise<Element[] | undefined> {
  const root = Member.parse(file, reporter);
  return root && new ManifestReader(file, reporter, files).read(root);
}
