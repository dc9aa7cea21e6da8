import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { ExpressionError } from '../expression/error.js';
import { prepareTemplates, templateOf } from './index.js';

const data: any = {
  n: 0,
  yes: true,
  name: 'web api',
  none: null,
  list: [3, 1, 2],
  pods: [
    { id: 'a', up: true },
    { id: 'b', up: false },
  ],
  map: { b: 1, a: { c: 'deep' } },
  env: { HOME: '/home' },
};
const render = (text: string) => templateOf(text).render((name) => data[name]);

test.each([
  ['{{ map.a.c }} {{ list.0 }} {{ map["b"] }} {{ pods[n].id }}', 'deep 3 1 a'],
  ['{{ none }}|{{ list }}|{{ map }}|{{ 2.0 }}', '|[3, 1, 2]|[object]|2'],
  ["{{ n == '0' }} {{ yes == 'true' }} {{ n != '0' }} {{ none == '' }}", 'true true false false'],
  ['{{ 1 + 2 * 3 - -1 }} {{ 7 % 4 }} {{ (1 + 1) / 4 }} {{ name ~ n + 1 }}', '8 3 0.5 web api1'],
  ['{{ list | length > 2 }} {{ list | length + 1 }} {{ 10 / 4 | round }}', 'true 4 3'],
  ['{{ not n == 1 and yes or missing }} {{ missing or false }}', 'true false'],
  ["{{ 1 in list }} {{ 'x' not in name }} {{ 'b' in map }}", 'true true true'],
  ['{{ a.b is defined }} {{ n is not odd }} {{ name is starting_with("web") }}', 'false true true'],
  ["{{ name | startswith('web') }} {{ '}}' }} {{ '10' > '9' }}", 'true }} true'],
  ['{% if n %}a{% elif yes %}b{% else %}c{% endif %}', 'b'],
  [
    '{% for p in pods %}{{ loop.index }}{{ p.id }}{% if not loop.last %},{% endif %}{% endfor %}',
    '1a,2b',
  ],
  [
    '{% for k, v in map %}{{ k }}{% break %}{% endfor %}{% for x in [] %}{% else %}-{% endfor %}',
    'b-',
  ],
  ['{% set t = 0 %}{% for x in list %}{% set_global t = t + x %}{% endfor %}{{ t }}', '6'],
  ['a {{- n -}} b {# note #}{% raw %}{{ .ID }}{% endraw %}', 'a0b {{ .ID }}'],
  ['${#list}', '${#list}'],
  ['{{ name | title }} {{ name | upper | truncate(length=3) }}', 'Web Api WEB…'],
  ["{{ a.b | default(value='x') }}{{ none | default(value=1) }}{{ '' | default(value=2) }}", 'x1'],
  ["{{ list | sort | join(sep='-') }} {{ list | first }} {{ [] | last }}", '1-2-3 3 '],
  ["{{ pods | filter(attribute='up', value=true) | map(attribute='id') }}", '[a]'],
  ["{{ name | split(pat=' ') | nth(n=1) | replace(from='a', to='$&') }}", '$&pi'],
  [
    "{{ '2.9' | int }} {{ 'x' | int(default=4) }} {{ -2.5 | round }} {{ 1.256 | round(precision=2) }}",
    '2 4 -3 1.26',
  ],
  ['{{ map | json_encode }}', '{"a":{"c":"deep"},"b":1}'],
  [
    "{% for s in [0, 900, 2048, '2560', 1000000] %}{{ s | filesizeformat }};{% endfor %}",
    '0 B;900 B;2 KiB;2.50 KiB;976.56 KiB;',
  ],
  [
    "{{ 'Running' | status_color }} {{ 'FAILED' | status_color }} {{ 'x' | status_color }}",
    'green red white',
  ],
  ["{{ '2024-03-05T23:30:00-02:00' | date(format='%-d %b %Y %R %z') }}", '5 Mar 2024 23:30 -0200'],
  ["{{ 0 | date(format='%F %H', timezone='Asia/Tokyo') }}", '1970-01-01 09'],
  [
    "{{ get_env(name='HOME') }} {{ get_env(name='X', default='-') }} {{ range(end=3) }}",
    '/home - [0, 1, 2]',
  ],
  ['{% filter upper %}a {{ name }}{% endfilter %}!', 'A WEB API!'],
  [
    "{% macro tag(text, mark='#') %}{{ mark }}{{ text }}{% endmacro tag %}{{ self::tag(text=n) }} {{ self::tag(mark='@', text=name) | upper }}",
    '#0 @WEB API',
  ],
  [
    '{% macro f(k) %}{% if k > 1 %}{{ k }}*{{ self::f(k=k - 1) }}{% else %}1{% endif %}{{ k }}{% endmacro %}{{ self::f(k=3) }}',
    '3*2*1123',
  ],
  ["{{ '//a/b//' | trim_start_matches(pat='/') | trim_end_matches(pat='/') }}", 'a/b'],
  ["{{ `</'>` | escape }} {{ `</'&` | escape_xml }}", '&lt;&#x2F;&#x27;&gt; &lt;/&apos;&amp;'],
  ["{{ '<b>a</b> < c' | striptags }} {{ '<a> <b>' | spaceless }}", 'a < c <a><b>'],
  ["{{ 'a\n\nb' | indent(prefix='-') | linebreaksbr }} {{ `'` | addslashes }}", "a<br><br>-b \\'"],
  ["{{ pods | group_by(attribute='up') | get(key='false') | map(attribute='id') }}", '[b]'],
  ["{{ ['a', 'A'] | unique }} {{ ['a', 'A', 'a'] | unique(case_sensitive=true) }}", '[a] [a, A]'],
  ['{{ get_random(start=4, end=5) }}', '4'],
])('%s', (text, expected) => expect(render(text)).toBe(expected));

test('timeago gives one unit, rounded down', () => {
  vi.setSystemTime('2024-01-02T00:00:00Z');
  const times = ['2024-01-01T23:59:18Z', '2024-01-01T00:00:01Z', '2023-12-30 01:00:00 +0100 CET'];
  expect(times.map((time) => render(`{{ '${time}' | timeago }}`))).toEqual(['42s', '23h', '3d']);
  vi.useRealTimers();
});

test('matches patterns', async () => {
  const text = "{{ name is matching('^w.b') }}";
  await prepareTemplates(text);
  expect(render(text)).toBe('true');
});

test.each([
  ['{{ map.x }}', '`map.x` is not defined'],
  ['{{ name.constructor }}', 'not defined'],
  ['{{ name > 1 }}', 'number is needed'],
  ['{{ name | uper }}', 'no filter `uper`'],
  ['{{ name', 'never closed'],
  ['{% if n %}', 'never closed'],
  ["{{ throw(message='no luck') }}", 'no luck'],
  ['{{ self::f() }}', 'no macro `self::f`'],
  ['{% macro f(a) %}{% endmacro %}{{ self::f() }}', 'needs the argument `a`'],
  ['{% set x = 1 %}{% macro f() %}{{ x }}{% endmacro %}{{ self::f() }}', '`x` is not defined'],
  ['{% macro f() %}{{ self::f() }}{% endmacro %}{{ self::f() }}', 'limit'],
  ['{% if n %}{% macro f() %}{% endmacro %}{% endif %}', 'inside a block'],
  ['{% include "x" %}', 'no meaning'],
  ['{% for a in range(end=9999) %}{% for b in range(end=9999) %}{% endfor %}{% endfor %}', 'limit'],
  ['{% for a in range(end=99) %}{% set_global name = name ~ name %}{% endfor %}', 'limit'],
  ['{% for a in range(end=99) %}{% set_global n = [n, n] %}{% endfor %}', 'limit'],
])('refuses %s', (text, message) => expect(() => render(text)).toThrow(message));

test('live data stays marked through filters, set and for', () => {
  const text =
    'a{{ env.HOME }}{% set x = name | upper %}{{ x }}{% for c in [name] %}{{ c }}{% endfor %}';
  const pieces = templateOf(text).pieces(
    (name) => data[name],
    (name) => name === 'env',
  );
  expect(pieces.map(({ origin }) => origin)).toEqual(['author', 'fixed', 'live', 'live']);
});

test.each([
  ['{% filter upper %}a{% endfilter %}', 'fixed'],
  ['{% filter upper %}{{ name }}{{ 1 }}{% endfilter %}', 'live'],
  ["{% filter replace(from='a', to=name) %}a{% endfilter %}", 'live'],
  ['{{ self::f(a=1) }}', 'fixed'],
  ['{{ self::f(a=name) }}', 'live'],
  ['{{ name ~ self::f(a=1) }}', 'live'],
  ['{{ self::g() }}', 'live'],
])('%s is one %s value', (text, origin) => {
  const macros =
    '{% macro f(a) %}{{ a }}{{ 1 }}{% endmacro %}{% macro g() %}{{ name }}{{ 1 }}{% endmacro %}';
  const pieces = templateOf(macros + text).pieces((name) => data[name]);
  expect(pieces.map((piece) => piece.origin)).toEqual([origin]);
});

test('any text renders or fails with an error of its own', () => {
  const token = fc.constantFrom(
    ..."{{ }} {% %} {# #} if endif for in endfor set = n list | length ( ) [ ] . , ' - is not 1 raw filter endfilter macro endmacro self::".split(
      ' ',
    ),
    ' ',
  );
  const property = fc.property(fc.array(token, { maxLength: 14 }), (tokens) => {
    try {
      expect(render(tokens.join(' '))).toBeTypeOf('string');
    } catch (error) {
      expect(error).toBeInstanceOf(ExpressionError);
    }
  });
  fc.assert(property, { seed: 8, numRuns: 2000 });
});
