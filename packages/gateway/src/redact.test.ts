import { compile } from '@nemo-web/config';
import { expect, test } from 'vitest';
import { createRedactor } from './redact.js';

async function redactorOf(config: string) {
  const { spec, diagnostics } = await compile(config);
  expect(diagnostics).toEqual([]);
  return createRedactor(spec!.sources, []);
}

const source = (url: string, children = '') =>
  `<source name="s" type="http" url="${url}">${children}</source>`;

test('leaves the words that only name or frame a secret', async () => {
  const redact = await redactorOf(
    source(
      'https://api.test/${data.user.name}',
      `<header name="Authorization" value="Bearer \${data.login.token}"/>
       <header name="Accept" value="application/json"/>
       <header name="X-Key" value="\${data.stage == 'live' ? 'k-1234' : 'k-5678'}"/>`,
    ),
  );
  const said = 'Authorization: the Bearer token of this user name is not live (application/json).';
  expect(redact(said)).toBe(said);
  expect(redact('k-1234 or k-5678 at api.test')).toBe('[hidden] or [hidden] at [hidden]');
});

test.each([
  [
    'in a list of servers',
    '<source name="s" type="nats" subjects="a" url="nats://a:1, nats://k-1234:2"/>',
  ],
  ['after a live part of a URL', source('https://api.test/${data.id}/x?key=k-1234')],
  ['after a live part of a query', source('https://api.test/?q=${data.q}&amp;key=k-1234')],
  ['beside a header named `kind`', source('https://api.test', '<headers kind="a" key="k-1234"/>')],
  [
    'that a function may give',
    source('https://api.test', `<header name="k" value="\${coalesce(data.k, 'k-1234')}"/>`),
  ],
  [
    'in a global of a dashboard',
    `version: v1
app: { name: A }
globals: { key: k-1234, space: wrong }
start: a
pages:
  a:
    title: A
    data: { adapter: http, url: 'https://api.test/{{ space }}', headers: { X-Key: '{{ key }}' } }
    view: { type: yaml }`,
  ],
])('hides a key %s', async (_, config) => {
  expect((await redactorOf(config))('The key k-1234 is wrong')).toBe('The key [hidden] is wrong');
});
