import { isPath } from '../dashboard/fields.js';
import { normalizeKey } from '../dashboard/keys.js';
import {
  BUILTINS,
  panesOf,
  type ActionSpec,
  type PageSpec,
  type RouteSpec,
} from '../dashboard/spec.js';
import { suggest } from '../diagnostics/suggest.js';
import type { Json } from '../spec.js';
import { isObject } from '../values.js';
import type { Connections } from './connections.js';
import type { Entry } from './entry.js';
import { readPathOf, type Names, type Templates } from './templates.js';
import { isDefault, readColor, ViewReader } from './views.js';

const DEEDS = ['command', 'http', 'script', 'page', 'builtin'] as const;
const ACTION_KEYS = `key name description condition confirm args shell working_dir env timeout context success_message error_message notification refresh ${DEEDS.join(' ')}`;

export function readKey(entry: Entry, text = entry.text(), at = entry.at): string | undefined {
  if (text === undefined) return undefined;
  const hint = 'write a character, or a key such as `ctrl+d`, `alt+x` or `F1`';
  return (
    normalizeKey(text) ?? entry.error('invalid-value', `There is no key \`${text}\`.`, hint, at)
  );
}

export class PageReader {
  constructor(
    private readonly pageIds: readonly string[],
    private readonly names: Names,
    /** Those that the browser renders. */
    private readonly templates: Templates,
    private readonly connections: Connections,
  ) {}

  /** `addedActions` are those that adapters give the page. */
  page(entry: Entry, addedActions: Entry[]): PageSpec {
    entry.allow('title description color data view next actions');
    const data = entry.need('data');
    const view = new ViewReader(this.templates).view(entry.need('view'), data.get('follow').flag());
    const isLog = panesOf(view).some(({ type }) => type === 'logs');
    const keys = new Set<string | undefined>();
    const actions = [...entry.get('actions').items(), ...addedActions].flatMap((item) => {
      const action = this.#action(entry.key, item);
      if (action?.key && keys.has(action.key))
        action.key = item
          .get('key')
          .warn(
            'duplicate-name',
            `An earlier action has the key \`${action.key}\`, so this one is only in the menu.`,
          );
      keys.add(action?.key);
      return action ?? [];
    });
    return {
      title: this.templates.read(entry.need('title'), false) ?? entry.key,
      description: entry.get('description').text(),
      color: readColor(entry.get('color'), this.templates),
      data: this.connections.data(entry.key, data, isLog),
      view,
      routes: this.#routes(entry.get('next')),
      actions,
    };
  }

  pageId(entry: Entry): string | undefined {
    const id = entry.text();
    if (id === undefined || this.pageIds.includes(id)) return id;
    return entry.error('unknown-page', `No page is named \`${id}\`.`, suggest(id, this.pageIds));
  }

  #routes(entry: Entry): RouteSpec[] {
    const listed = isObject(entry.value) ? [entry] : entry.items();
    const routes = listed.flatMap((item) => {
      const fallback = item.allow('page context condition default').get('default');
      const route = this.#route(
        item,
        typeof fallback.value === 'string' ? fallback : item.need('page'),
      );
      const condition = isDefault(item)
        ? undefined
        : this.templates.condition(item.get('condition'));
      return route ? { ...route, condition } : [];
    });
    return [
      ...routes.filter(({ condition }) => condition),
      ...routes.filter(({ condition }) => !condition),
    ];
  }

  #route(entry: Entry, target: Entry): RouteSpec | undefined {
    const context = entry
      .get('context')
      .members()
      .map((member): [string, Json] => {
        const { key, value } = member;
        this.names.captured.add(key);
        if (Object.hasOwn(this.names.globals, key)) {
          const hint = `rename it, or read it as \`context.${key}\``;
          member.warn(
            'hidden-capture',
            `\`${key}\` is a global, which a captured value cannot override.`,
            hint,
            member.keyAt,
          );
        }
        if (typeof value === 'string' && isPath(value)) return [key, readPathOf(member) ?? null];
        return [
          key,
          typeof value === 'string' ? this.templates.read(member, true)! : (value ?? null),
        ];
      });
    const page = this.pageId(target);
    return page === undefined ? undefined : { page, context: Object.fromEntries(context) };
  }

  #action(page: string, entry: Entry): ActionSpec | undefined {
    const { templates } = this;
    const notification = entry
      .allow(ACTION_KEYS)
      .get('notification')
      .allow('on_success on_failure');
    const message = (preferred: string, other: string): string | undefined =>
      templates.read(
        notification.has(preferred) ? notification.get(preferred) : entry.get(other),
        true,
      );
    const name = entry.need('name').text() ?? '';
    const action: ActionSpec = {
      name,
      key: readKey(entry.get('key')),
      description: entry.get('description').text(),
      condition: templates.condition(entry.get('condition')),
      confirm: templates.read(entry.get('confirm'), true),
      success: message('on_success', 'success_message'),
      failure: message('on_failure', 'error_message'),
      refresh: entry.get('refresh').flag(),
    };

    const [deed, second] = DEEDS.filter((key) => entry.get(key).exists);
    if (!deed || second) {
      const hint = `give it exactly one of ${DEEDS.map((key) => `\`${key}\``).join(', ')}`;
      return entry.error(
        'invalid-action',
        `The action \`${name}\` ${deed ? `has both \`${deed}\` and \`${second}\`` : 'does nothing'}.`,
        hint,
      );
    }
    if (deed === 'page') action.route = this.#route(entry, entry.get('page'));
    else if (deed === 'builtin') action.builtin = entry.get('builtin').choice(BUILTINS);
    else
      action.sink = this.connections.sink(
        `${page}_${name.toLowerCase().replace(/\W+/g, '_')}`,
        deed,
        entry,
      );
    if (deed === 'script') action.converses = true;
    return (action.route ?? action.builtin ?? action.sink) ? action : undefined;
  }
}
