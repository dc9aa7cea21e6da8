import type { Schema } from '../catalogue/catalogue.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { suggest } from '../diagnostics/suggest.js';
import { childrenNamed, type Element } from '../document/element.js';
import type { Document } from '../document/gather.js';
import type { Evaluator } from '../expand/evaluator.js';
import type { AppSpec, JsonObject, PluginSpec, ScriptsSpec, ThemeSpec } from '../spec.js';
import { positionOf } from '../text/source-file.js';
import { kebabCase, own, setOwn, snakeCase, toNumber, toText } from '../values.js';
import { readSettings } from './fields.js';
import { readValue } from './read-value.js';

const size = 'number';
export const SCHEMAS = {
  window: {
    properties: { title: 'text', width: size, height: size, min_width: size, min_height: size },
  },
  theme: {
    properties: {
      name: 'text',
      mode: ['dark', 'light', 'system'],
      contrast: ['repair', 'exact'],
      font_family: 'text',
      roundness: 'any',
    },
  },
  color: { properties: { key: 'text', value: 'text' } },
  theme_set: { properties: { src: 'text' } },
  plugin: { properties: { name: 'text', src: 'text', load: 'boolean' } },
  script: {
    properties: {
      src: 'text',
      files: 'list',
      features: 'list',
      on_load: 'text',
      name: 'text',
      content: 'text',
    },
    aliases: { path: 'src' },
  },
} satisfies Record<string, Schema>;

const CHILDREN = {
  app: ['window', 'theme', 'plugins', 'plugin'],
  window: ['header_bar', 'footer_bar'],
  theme: ['extend'],
};
const FEATURES = ['file-io', 'system', 'science', 'network'];
const ROUNDNESS: Record<string, number> = { none: 0, square: 0, sharp: 2, default: 6, round: 10 };

/** The base corner radius in pixels, from a number or from one of Nemo's names. */
export function readRoundness(value: unknown): number | undefined {
  const pixels = own(ROUNDNESS, String(value).toLowerCase()) ?? toNumber(value);
  return pixels !== undefined && pixels >= 0 ? pixels : undefined;
}

type Settings = Pick<
  AppSpec,
  'app' | 'window' | 'theme' | 'themeSets' | 'plugins' | 'scripts' | 'extras'
>;

/** Reads the parts of a config that are neither components nor data. */
export class SettingsReader {
  constructor(
    private readonly evaluator: Evaluator,
    private readonly reporter: Reporter,
  ) {}

  read({ app, themes, scripts, extras }: Document): Settings {
    const [window] = childrenNamed(app, 'window');
    const { plugins: listed, roundness, ...appValues } = app ? this.#values(app) : {};
    if (app && 'title' in appValues)
      appValues.title = toText(this.evaluator.field(app.attributes.get('title')!).value);
    const theme = this.#theme(childrenNamed(app, 'theme')[0], roundness, app);
    return {
      app: appValues,
      window: window ? this.#values(window) : {},
      ...(theme && { theme }),
      themeSets: childrenNamed(themes, 'theme_set').flatMap(
        (set) => (this.#values(set).src as string) ?? [],
      ),
      scripts: this.#scripts(scripts),
      plugins: app
        ? this.#plugins(app, readValue('list', listed ?? []) as unknown[] | undefined)
        : [],
      extras: Object.fromEntries(
        extras.map((extra) => [
          extra.name,
          readSettings(this.evaluator.element(extra), undefined, this.reporter),
        ]),
      ),
    };
  }

  #values(element: Element): JsonObject {
    const expected = own<string[]>(CHILDREN, element.name);
    for (const { name, at } of element.children) {
      if (!expected || expected.includes(name)) continue;
      const message = `\`${kebabCase(name)}\` has no meaning in \`${element.name}\`.`;
      this.reporter.warn(
        'unknown-element',
        message,
        at,
        suggest(kebabCase(name), expected.map(kebabCase)),
      );
    }
    return readSettings(
      this.evaluator.element(element),
      own<Schema>(SCHEMAS, element.name),
      this.reporter,
    );
  }

  #theme(
    element: Element | undefined,
    appRoundness: unknown,
    app?: Element,
  ): ThemeSpec | undefined {
    const { at } = element ?? app ?? {};
    if (!at || (!element && appRoundness === undefined)) return undefined;
    const {
      name,
      mode,
      contrast,
      font_family,
      roundness = appRoundness,
    } = element ? this.#values(element) : ({} as JsonObject);
    const theme: ThemeSpec = { at: positionOf(at) };
    if (name) theme.name = name as string;
    if (mode) theme.mode = mode as ThemeSpec['mode'];
    if (contrast) theme.contrast = contrast as ThemeSpec['contrast'];
    if (font_family) theme.fontFamily = font_family as string;

    const pixels = readRoundness(roundness);
    if (pixels !== undefined) {
      theme.roundness = pixels;
    } else if (roundness !== undefined) {
      const hint = suggest(toText(roundness), Object.keys(ROUNDNESS));
      this.reporter.warn('invalid-value', `"${toText(roundness)}" is no roundness.`, at, hint);
    }

    for (const extend of childrenNamed(element, 'extend')) {
      const colors = (theme.colors ??= {});
      for (const [key, { value }] of this.evaluator.element(extend).fields) {
        if (key !== 'name') setOwn(colors, key, toText(value));
      }
      for (const color of childrenNamed(extend, 'color')) {
        const { key, value } = this.#values(color);
        setOwn(colors, toText(key), toText(value));
      }
    }
    return theme;
  }

  #plugins(app: Element, listed: unknown[] = []): PluginSpec[] {
    const plugins: PluginSpec[] = listed.map((name) => ({
      name: toText(name),
      at: positionOf(app.at),
    }));
    for (const element of [app, ...childrenNamed(app, 'plugins')].flatMap((parent) =>
      childrenNamed(parent, 'plugin'),
    )) {
      const { name, src, load } = this.#values(element) as Partial<PluginSpec> & { load?: boolean };
      if (!name) this.reporter.error('missing-attribute', 'A plugin needs a `name`.', element.at);
      else if (load !== false)
        plugins.push({ name, ...(src && { src }), at: positionOf(element.at) });
    }
    return plugins;
  }

  #scripts(elements: Element[]): ScriptsSpec {
    const scripts: ScriptsSpec = { paths: [], inline: [], features: [] };
    for (const element of elements) {
      const {
        src,
        files = [],
        features = [],
        on_load,
        name = 'handlers',
        content,
      } = this.#values(element);
      for (const path of [src ?? [], files].flat(1)) {
        scripts.paths.push({ path: toText(path), at: positionOf(element.at) });
      }
      const text = toText(element.text?.value ?? content);
      if (text)
        scripts.inline.push({
          name: toText(name),
          text,
          at: positionOf(element.text?.at ?? element.at),
        });
      if (on_load) scripts.onLoad = toText(on_load);

      for (const written of features as unknown[]) {
        const feature = kebabCase(snakeCase(toText(written)));
        if (!FEATURES.includes(feature)) {
          this.reporter.warn(
            'invalid-value',
            `There is no script feature \`${feature}\`.`,
            element.at,
            suggest(feature, FEATURES),
          );
        } else if (!scripts.features.includes(feature)) {
          scripts.features.push(feature);
        }
      }
    }
    return scripts;
  }
}
