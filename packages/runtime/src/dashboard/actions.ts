import { readReply } from '@nemo-web/components/internal/form-reply';
import type { Json, JsonObject } from '@nemo-web/config';
import { isObject, toText } from '@nemo-web/config/internal';
import {
  applies,
  capture,
  inputsFor,
  tryRender,
  type ActionSpec,
  type RouteSpec,
} from '@nemo-web/config/internal/dashboard';
import { bodyOf, messageOf } from '@nemo-web/sources/internal/driver';
import type { NemoDashboard } from './dashboard.js';
import type { Screen } from './screen.js';

type Row = Json | undefined;

/** Lines in a question or a message about several rows. */
const MOST_LINES = 8;

function listOf(lines: string[]): string {
  const all = [...new Set(lines)];
  const more = all.length - MOST_LINES;
  return [...all.slice(0, MOST_LINES), ...(more > 0 ? [`… and ${more} more`] : [])].join('\n');
}

/** The rows that an action would run on now. */
export function targetsOf(action: ActionSpec, screen: Screen): Row[] {
  return (action.sink ? screen.targets : [screen.row]).filter((row) =>
    applies(action, screen.scopeOf(row)),
  );
}

/** Goes to a page, and captures the row under the id of the page that is left. */
export function followRoute(
  dashboard: NemoDashboard,
  screen: Screen,
  { page, context = {} }: RouteSpec,
): void {
  const { row } = screen;
  try {
    const entries = Object.entries(context).map(([name, written]): [string, Row] => [
      name,
      capture(written, row, screen.scopeOf(row)),
    ]);
    const captures = [[screen.visit.page, row], ...entries].filter(
      ([, value]) => value !== undefined,
    );
    dashboard.visit(page, Object.fromEntries(captures) as JsonObject);
  } catch (error) {
    dashboard.toast({ title: `Cannot open ${page}`, message: messageOf(error), variant: 'error' });
  }
}

/** Publishes to the action's sink, and answers a script's questions. Gives the script's result. */
async function publish(
  dashboard: NemoDashboard,
  screen: Screen,
  action: ActionSpec,
  row: Row,
): Promise<string | undefined> {
  const { spec, sources } = dashboard.app;
  const sink = spec?.sinks.find(({ name }) => name === action.sink);
  if (!sink || !sources) throw new Error('What it runs was left out of the app.');
  const inputs = inputsFor(sink, { ...screen.variables(row), prefersRow: true });
  for (let value: Json = null; ;) {
    const reply: Json = await sources.publish(sink.name, value, inputs);
    if (!action.converses || !isObject(reply)) return undefined;
    if (!reply.token) return (reply.result as string | null) ?? undefined;
    const answer = await dashboard.dialogs.ask(
      action.name,
      toText(reply.prompt),
      toText(reply.preset),
    );
    value = { token: reply.token, answer: answer ?? null };
  }
}

async function runOnRows(
  dashboard: NemoDashboard,
  screen: Screen,
  action: ActionSpec,
  rows: Row[],
): Promise<void> {
  const messages: string[] = [];
  const failures: { row: Row; text: string }[] = [];
  for (const row of rows) {
    const say = (template: string | undefined): string | undefined =>
      tryRender(template, screen.scopeOf(row)) ?? template;
    try {
      const result = await dashboard.whileRunning(
        action.name,
        publish(dashboard, screen, action, row),
      );
      messages.push(say(action.success) ?? result ?? 'Done');
    } catch (error) {
      const cause = [messageOf(error), readReply(bodyOf(error)).message].filter(Boolean).join(' ');
      failures.push({ row, text: [say(action.failure), cause].filter(Boolean).join(': ') });
    }
  }
  const titleFor = (count: number): string =>
    rows.length > 1 ? `${action.name}: ${count} of ${rows.length}` : action.name;
  if (messages.length > 0) {
    dashboard.toast({
      title: titleFor(messages.length),
      message: listOf(messages),
      variant: 'success',
    });
    if (action.refresh && dashboard.screen?.visit === screen.visit) dashboard.screen.feed.refresh();
  }
  if (failures.length === 0) return;
  const message = listOf(failures.map(({ text }) => text));
  dashboard
    .toast({
      title: `${titleFor(failures.length)} failed`,
      message,
      variant: 'error',
      actionLabel: 'Retry',
    })
    .addEventListener(
      'nemo-press',
      () =>
        void runOnRows(
          dashboard,
          screen,
          action,
          failures.map(({ row }) => row),
        ),
    );
}

export async function runAction(
  dashboard: NemoDashboard,
  screen: Screen,
  action: ActionSpec,
): Promise<void> {
  await screen.settled();
  const rows = targetsOf(action, screen);
  if (rows.length === 0)
    return void dashboard.toast({ message: `${action.name} does not apply here.` });
  if (action.confirm) {
    const questions = rows.map(
      (row) => tryRender(action.confirm, screen.scopeOf(row)) ?? action.confirm!,
    );
    const title = rows.length > 1 ? `${action.name}: ${rows.length} rows` : action.name;
    if (!(await dashboard.dialogs.confirm(title, listOf(questions)))) return;
  }
  if (action.route) followRoute(dashboard, screen, action.route);
  else if (action.builtin) await dashboard.run(action.builtin);
  else await runOnRows(dashboard, screen, action, rows);
}
