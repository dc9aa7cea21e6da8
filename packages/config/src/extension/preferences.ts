import type { Setting } from '@nemo-web/settings';
import type { AppSpec } from '../spec.js';

/**
 * The settings that a command sees, by its own names for them. One named `COMMAND/NAME` belongs to
 * that command alone, and takes the place of a shared `NAME`.
 */
export function preferencesOf(schema: readonly Setting[], command: string): Map<string, Setting> {
  const shared = schema.filter(({ name }) => !name.includes('/'));
  const own = schema.filter(({ name }) => name.startsWith(`${command}/`));
  return new Map(
    [...shared, ...own].map((setting) => [setting.name.replace(/^.*?\//, ''), setting]),
  );
}

/** An app, and the view of each of its commands. */
export function specsOf(spec: AppSpec): AppSpec[] {
  return [spec, ...(spec.commands ?? []).flatMap(({ view }) => view ?? [])];
}

/** A gateway runs the sources and sinks of all commands, so there each has its command's name too. */
export function remoteNameOf(command: string, connection: string): string {
  return `${command}/${connection}`;
}
