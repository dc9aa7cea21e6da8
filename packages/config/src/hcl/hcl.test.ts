import { parse } from '@cdktf/hcl2json';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { build, clean } from '../testing/helpers.js';
import { printValue } from '../write/expression.js';

const valueOf = async (expression: string) => {
  const locals =
    'locals {\n rows = [{ id = 1, tags = ["a", "b"] }, { id = 2, tags = ["c"] }]\n map = { b = 2, a = 1 }\n}';
  return (await clean(`${locals}\nvariable "x" {\n  default = ${expression}\n}\n`)).spec.variables
    .x;
};

describe('HCL expressions', () => {
  it.each<[string, unknown]>([
    ['1 + 2 * 3 - 8 / 4 % 3', 5],
    ['-(1 + 2) * -2', 6],
    ['1 < 2 == true && !(2 >= 3) || false', true],
    ['"2" + 1.5e1', 17],
    ['false ? 1 : true ? 2 : local.nope', 2],
    ['[1, [2]] == [1, [2]] && { a = 1 } != { a = "1" }', true],
    ['(1 +\n 2) # three', 3],
    ['{ a = 1\n "b c": 2, ("d${1}") = /* three */ 3, for = 4 }', { a: 1, 'b c': 2, d1: 3, for: 4 }],
    ['local.rows[1].tags.0', 'c'],
    ['local.map["a"]', 1],
    ['local.rows[*].tags[0]', ['a', 'c']],
    ['local.rows.*.tags[0]', ['a', 'b']],
    ['local.map[*].a', [1]],
    ['[for i, r in local.rows : r.id * 10 + i if r.id > 1]', [21]],
    ['[for k, v in local.map : "${k}${v}"]', ['a1', 'b2']],
    ['{ for n in [1, 2, 3] : (n % 2 == 0 ? "even" : "odd") => n... }', { odd: [1, 3], even: [2] }],
    ['"a\\tb\\"\\u00e9\\U0001F41F\\\\"', 'a\tb"é🐟\\'],
    ['"$${a} %%{b} 50% $5"', '${a} %{b} 50% $5'],
    ['"${[1]}"', [1]],
    ['"${"in${1}"}ner"', 'in1ner'],
    ['"%{ if local.map.a == 1 }one%{ else }other%{ endif }!"', 'one!'],
    ['"%{ for r in local.rows ~}  ${r.id},  %{~ endfor }"', '1,2,'],
    ['<<EOT\n  a \\n ${1 + 1}\n EOT', '  a \\n 2\n'],
    ['<<-EOT\n    a\n\n      b ${"c"}\n    EOT', 'a\n\n  b c\n'],
    ['<<-EOT\n  %{ for n in [1, 2] ~}\n  n${n}\n  %{ endfor ~}\n  EOT', 'n1\nn2\n'],
    ['max([1, 9]...) + min(4, 2) + abs(-1) + ceil(1.2) + floor(1.8) + pow(2, 3) + signum(-4)', 22],
    [
      '[parseint("ff", 16), round(2.345, 2), sum([1, 2]), tonumber("7"), log(8, 2)]',
      [255, 2.35, 3, 7, 3],
    ],
    [
      'format("%s|%5.2f|%03d|%-3s|%q|%x|%v|%[1]s%%", "a", 3.14159, 7, "b", "c", 255, [1])',
      'a| 3.14|007|b  |"c"|ff|[1]|a%',
    ],
    ['formatlist("%s=%d", ["a", "b"], 1)', ['a=1', 'b=1']],
    ['join("-", split(",", replace("a,b;c", ";", ",")))', 'a-b-c'],
    [
      '[title("a b"), substr("héllo", 1, 3), trim("!?a!", "!?"), trimprefix("ab", "a"), trimsuffix("ab", "b"), chomp("a\\n"), strrev("ab"), indent(2, "a\\nb")]',
      ['A B', 'éll', 'a', 'b', 'a', 'a', 'ba', 'a\n  b'],
    ],
    [
      '[regex("(\\\\d+)-(\\\\d+)", "a 1-2"), regexall("[a-z]", "a1b"), replace("a1b22", "/(\\\\d+)/", "<$1>")]',
      [['1', '2'], ['a', 'b'], 'a<1>b<22>'],
    ],
    [
      '[keys(local.map), values(local.map), lookup(local.map, "z", 0), merge(local.map, { a = 5 })]',
      [['a', 'b'], [1, 2], 0, { a: 5, b: 2 }],
    ],
    [
      '[flatten(local.rows[*].tags), distinct([1, 1, 2]), compact(["", "a"]), concat([1], [2]), reverse([1, 2]), sort(["b", "a"]), slice([1, 2, 3], 1, 2)]',
      [['a', 'b', 'c'], [1, 2], ['a'], [1, 2], [2, 1], ['a', 'b'], [2]],
    ],
    [
      '[range(3), range(5, 1, -2), element([1, 2], 3), index([5, 6], 6), contains([1], 1), zipmap(["a"], [1]), chunklist([1, 2, 3], 2), length(local.map)]',
      [[0, 1, 2], [5, 3], 2, 1, true, { a: 1 }, [[1, 2], [3]], 2],
    ],
    [
      '[setunion([2], [1, 2]), setintersection([1, 2], [2]), setsubtract([1, 2], [2]), setproduct([1], ["a", "b"])]',
      [
        [1, 2],
        [2],
        [1],
        [
          [1, 'a'],
          [1, 'b'],
        ],
      ],
    ],
    [
      '[jsondecode(jsonencode(local.map)).a, base64decode(base64encode("é")), urlencode("a b&"), tostring(1), tobool("true")]',
      [1, 'é', 'a+b%26', '1', true],
    ],
    ['[try(local.map.z, "fallback"), can(local.map.a), can(1 / 0)]', ['fallback', true, false]],
  ])('%s', async (expression, expected) => expect(await valueOf(expression)).toEqual(expected));

  it('reads literals as the reference parser does', async () => {
    const text = fc
      .string({ unit: fc.constantFrom(...'ab "\\\n\t#/*$%é{}') })
      .filter((value) => !/[$%]\{/.test(value));
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        text,
        fc.integer(),
        fc.boolean(),
        fc.array(tie('value')),
        fc.dictionary(fc.stringMatching(/^[a-z][a-z -]{0,5}$/), tie('value'), {
          noNullPrototype: true,
        }),
      ),
    }));
    for (const sample of fc.sample(value, { seed: 7, numRuns: 60 })) {
      const written = printValue(sample as never);
      expect(await valueOf(written)).toEqual(sample);
      expect((await parse('a.hcl', `x = ${written}\n`)).x).toEqual(sample);
    }
    const heredoc = '<<-T\n    one\n      two\n\n    three\n  T';
    expect(await valueOf(heredoc)).toBe((await parse('a.hcl', `x = ${heredoc}\n`)).x);
  });
});

describe('HCL blocks', () => {
  it('let `id` replace the label, and keep strings as strings', async () => {
    const { node } = await build('component "a" {\n id = "b"\n type = "label"\n state = "7"\n}');
    expect(node('b').props).toEqual({ state: '7' });
  });

  it("name a view's items after their labels", async () => {
    const { node } =
      await clean(`component "open" {\n type = "stat-group"\n stat "open" { value = "12" }\n stat "late" { label = "Overdue" }\n}
      component "t" {\n type = "table"\n column "name" {}\n}\ncomponent "s" {\n type = "select"\n option "low" {}\n}`);
    expect(node('open').children).toMatchObject([
      { props: { label: 'open', value: '12' } },
      { id: 'late', props: { label: 'Overdue' } },
    ]);
    expect([node('t').children![0]!.props, node('s').children![0]!.props]).toEqual([
      { key: 'name' },
      { value: 'low', label: 'low' },
    ]);
  });

  it.each([
    ['text = "open', '3:10 unclosed-quote'],
    ['text = “Hi”', '3:10 curly-quotes'],
    ['text = 1 +', '3:13 syntax'],
    ['text "Hi"', '3:12 syntax'],
    ['text = [1,\n    2', '5:1 syntax'],
    ['text = "a" "b"', '3:14 syntax'],
    ['text = "\\q"', '3:11 syntax'],
    ['text = uper("a")', '3:10 unknown-function'],
    ['text = 1 / 0', '3:12 not-a-number'],
    ['text = [1][3]', '3:14 unknown-key'],
    ['text = hello', '3:10 unknown-name'],
    ['text = "%{ if true }a"', '3:11 syntax'],
  ])('recover from `%s`', async (line, expected) => {
    const { found, node } = await build(
      `component "a" {\n  type = "label"\n  ${line}\n}\ncomponent "b" {\n  type = "label"\n}`,
    );
    expect([found, Boolean(node('a').error), node('b').type]).toEqual([[expected], true, 'label']);
  });

  it('report an unclosed block, comment or heredoc where it opens', async () => {
    expect((await build('layout {\n  component "a" {\n}')).found).toEqual(['1:1 unclosed-block']);
    expect((await build('app {}\n/* never')).found).toEqual(['2:1 unclosed-comment']);
    expect((await build('app {\n  title = <<T\n  a\n}')).found).toContain('2:11 unclosed-quote');
  });
});
