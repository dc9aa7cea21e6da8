// Compares what users may rely on with the reports in public-surface/. After an addition,
// `npm run surface` rewrites them. A line that goes or changes is a break.
import { expect, it } from 'vitest';
import { CONNECTIONS } from '../packages/config/src/catalogue/connections.js';
import { loadCatalogue } from '../packages/config/src/catalogue/load.js';
import { NemoApp } from '../packages/runtime/src/index.js';
import {
  defaultMeasures,
  defaultSyntaxColors,
  defaultTheme,
} from '../packages/themes/src/tokens/index.js';
import { readSource } from '../scripts/support/files.js';
import { declaredExports } from './support/declared-exports.js';
import { nemo } from './support/nemo.js';

const compare = (name: string, text: string) =>
  expect(`${text}\n`).toMatchFileSnapshot(`../public-surface/${name}.txt`);

const section = (title: string, lines: string[]) =>
  [title, ...lines.sort().map((line) => `  ${line}`)].join('\n');

/** Lists once what most sections hold, which keeps the box properties from filling the report. */
function withCommon(title: string, sections: string[]) {
  const all = sections.map((text) => text.split('\n'));
  const holders = (line: string) => all.filter((lines) => lines.includes(line)).length;
  const common = [...new Set(all.flat())].filter((line) => holders(line) > all.length * 0.8);
  const rest = all.map((lines) => [
    ...lines.filter((line) => !common.includes(line)),
    ...common.filter((line) => !lines.includes(line)).map((line) => `  without ${line.trim()}`),
  ]);
  return [[title, ...common.sort()], ...rest.sort()].map((lines) => lines.join('\n'));
}

function describeMember({ kind, name, expandedType, type, parameters = [], readonly }: any) {
  if (kind === 'method') return `method ${name}(${parameters.map((each) => each.name).join(', ')})`;
  const shown = (expandedType ?? type?.text ?? 'unknown').replace(/\s+/g, ' ');
  return `property ${name}: ${shown}${readonly ? ' (read only)' : ''}`;
}

function describeElement(element: any) {
  const named = (kind: string, items: any[] = []) =>
    items.map(({ name }) => `${kind} ${name || '(default)'}`);
  // Undocumented members are how Lit and our own elements talk to this one.
  const members = element.members.filter((member) => member.description && !member.static);
  return section(`<${element.tagName}>`, [
    ...named('attribute', element.attributes),
    ...members.map(describeMember),
    ...named('event', element.events),
    ...named('slot', element.slots),
    ...named('part', element.cssParts),
    ...named('token', element.cssProperties),
  ]);
}

function describeSchema(
  title: string,
  { properties, aliases = {}, required = [], events = {} }: any,
) {
  return section(title, [
    ...Object.entries(properties).map(
      ([name, type]) =>
        `${name}: ${[type].flat().join(' | ')}${required.includes(name) ? ' (required)' : ''}`,
    ),
    ...Object.entries(aliases).map(([alias, name]) => `${alias}: as ${name}`),
    ...Object.keys(events).map((name) => `on-${name}`),
  ]);
}

async function describeCommand(name: string) {
  const { stdout } = await nemo(['help', name]);
  const flags = [...stdout.matchAll(/^ {2}(-\S+(?: \S+)*)/gm)].map(([, flag]) => flag);
  return section(/^Usage: (.*)/.exec(stdout)![1], flags);
}

it('keeps the exports of each package', () => compare('exports', declaredExports()));

it('keeps the elements', () => {
  const { modules } = JSON.parse(readSource('packages/components/custom-elements.json'));
  const elements = modules
    .flatMap(({ declarations }) => declarations)
    .filter((each) => each.tagName);
  const attributes = NemoApp.observedAttributes
    .filter((name) => name === name.toLowerCase())
    .map((name) => `attribute ${name}`);
  const app = section('<nemo-app> (its members and events are under exports)', attributes);
  const others = withCommon('Every element below', elements.map(describeElement));
  return compare('elements', [app, ...others].join('\n\n'));
});

it('keeps the components, sources and sinks that a config may name', async () => {
  const groups = { component: await loadCatalogue(), ...CONNECTIONS };
  const sections = Object.entries(groups).flatMap(([kind, schemas]) =>
    withCommon(
      `Every ${kind}`,
      Object.entries(schemas).map(([name, schema]) => describeSchema(`${kind} ${name}`, schema)),
    ),
  );
  await compare('config', sections.join('\n\n'));
});

it('keeps the tokens', () => {
  const tokens = [
    ...Object.keys(defaultTheme.light),
    ...Object.keys(defaultMeasures).map((name) => `--nemo-${name}`),
    ...Object.keys(defaultSyntaxColors).map((name) => `--nemo-syntax-${name}`),
  ];
  return compare('tokens', tokens.sort().join('\n'));
});

it('keeps the commands and their flags', async () => {
  const { stdout } = await nemo(['--help']);
  const list = /^Commands:\n(.*?)\n\n/ms.exec(stdout)![1];
  const names = [...list.matchAll(/^ {2}([\w-]+)/gm)].map(([, name]) => name);
  const commands = names.filter((name) => name !== 'help').sort();
  await compare('commands', (await Promise.all(commands.map(describeCommand))).join('\n\n'));
});
