import type { PaletteCommand } from '@nemo-web/components/command-palette';
import { HEADER_ID, remoteNameOf, ROOT_ID, toText } from '@nemo-web/config/internal';
import type {
  AppSpec,
  CommandSpec,
  ConnectionSpec,
  Json,
  JsonObject,
  NodeSpec,
} from '@nemo-web/config';

export const PALETTE_ID = 'extension-commands';
export const HOME_ID = 'extension-home';

export const titleOf = ({ title, name }: CommandSpec): string => title ?? name;

function node(type: string, id: string, props: JsonObject, children?: NodeSpec[]): NodeSpec {
  return { type, id, props, ...(children && { children }) };
}

export function toEntry(command: CommandSpec, isEnabled: boolean): PaletteCommand {
  const { name, subtitle, description, icon, keywords = [] } = command;
  return {
    id: name,
    title: titleOf(command),
    subtitle: isEnabled ? subtitle : 'Turned off in the settings',
    description,
    icon,
    keywords: [name, ...keywords],
    disabled: !isEnabled,
  };
}

const page = (children: NodeSpec[]): NodeSpec => node('stack', ROOT_ID, {}, children);

function listOf({ app }: AppSpec, commands: Json): NodeSpec {
  const about = node('label', 'extension-about', {
    text: toText(app.description),
    color: 'theme.muted_foreground',
  });
  const palette = node('command_palette', PALETTE_ID, { variant: 'inline', commands });
  const column = { width: 640, max_width: '100%', margin_x: 'auto', spacing: 12 };
  const content = node(
    'stack',
    'extension-column',
    column,
    app.description ? [about, palette] : [palette],
  );
  return page([node('stack', 'extension-list', {}, [content])]);
}

/** The app that shows one command's view, or the list of commands, under the extension's header. */
export function screenOf(
  extension: AppSpec,
  command: CommandSpec | undefined,
  entries: PaletteCommand[],
): AppSpec {
  const { view = extension, error } = command ?? {};
  const commands = entries as unknown as Json;
  const own = error ? page([{ ...node('panel', 'extension-error', {}), error }]) : view.root;
  // A command with no layout runs behind the list.
  const root = own ?? extension.root;
  const title = toText(extension.app.title ?? 'Commands');
  const home = { icon: 'arrow-left', accessible_label: 'All commands' };
  const controls = [
    command && own && node('button', HOME_ID, home),
    root && node('command_palette', PALETTE_ID, { variant: 'button', commands }),
    extension.settings!.schema.length > 0 &&
      node('settings', 'extension-settings', { variant: 'button' }),
  ].filter((control) => typeof control === 'object');
  const header =
    view.header ?? extension.header ?? node('header_bar', HEADER_ID, { theme_toggle: true });
  const named = (connection: ConnectionSpec): ConnectionSpec =>
    command?.view
      ? { ...connection, remoteName: remoteNameOf(command.name, connection.name) }
      : connection;
  return {
    ...view,
    sources: view.sources.map(named),
    sinks: view.sinks.map(named),
    app: { ...view.app, ...extension.app },
    theme: view.theme ?? extension.theme,
    themeSets: [...new Set([...view.themeSets, ...extension.themeSets])],
    settings: extension.settings,
    commands: extension.commands,
    header: {
      ...header,
      props: { ...header.props, title: command && own ? `${title} / ${titleOf(command)}` : title },
      children: [...(header.children ?? []), ...controls],
    },
    root: root ?? listOf(extension, commands),
  };
}
