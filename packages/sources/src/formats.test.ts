import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { parseFormat } from './formats.js';

describe('file formats', () => {
  it.each([
    ['raw', 'a\r\nb', 'a\nb'],
    ['lines', 'a\r\n\r\nb\r\n', ['a', '', 'b']],
    ['json', '\uFEFF{"a": 1}', { a: 1 }],
    ['jsonl', '{"a": 1}\n\n2\n{"half', [{ a: 1 }, 2]],
    [
      'json',
      '// Note\n{"a":\u00a0[1, NaN, -Infinity, /* c */], "b": "NaN,] //",}',
      { a: [1, null, null], b: 'NaN,] //' },
    ],
    ['jsonl', '{"a": NaN}\n{"a": 2}\n', [{ a: null }, { a: 2 }]],
    ['yaml', 'a:\n\u00a0\u00a0b:\u00a0c\u00a0d', { a: { b: 'c\u00a0d' } }],
    ['yaml', `- &a [1]\n${'- *a\n'.repeat(200)}`, Array(201).fill([1])],
    ['yaml', 'on: yes\nat: 2026-01-02\nn: [1]', { on: 'yes', at: '2026-01-02', n: [1] }],
    ['toml', 'at = 2026-01-02\n[a]\nb = 1', { at: '2026-01-02', a: { b: 1 } }],
  ])('%s', async (format, text, expected) => {
    expect(await parseFormat(Buffer.from(text), format)).toEqual(expected);
    expect(await parseFormat(Buffer.from(text, 'utf16le'), format)).toEqual(expected);
  });

  it.each([
    ['jsonl', '1\n{\n', /line 2/],
    ['json', '[NaN,\n NaN oops]', /line 2, column 6: .*"oops"/],
    ['json', '{"a": 1}\n{"a": 2}', /line 2.*jsonl/],
    ['json', '{"a": [1', /ends too soon/],
    ['json', '[,]', /line 1, column 2/],
    ['json', '\n', /empty/],
    ['jsonl', '[\n  1\n]', /format json/],
    ['yaml', 'a: 1\nb: 2\na: 3', /line 3.*`a` is written twice/],
    ['yaml', 'a: 1\nb: *c', /line 2.*&c/],
    ['yaml', 'a: 1\n---\nb: 2', /line 2.*second document/],
    ['toml', 'a =\u00a01', /no-break space/],
    ['yaml', 'a: 1\n b: [', /line \d/],
    ['toml', 'a = 1\nb =', /line 2/],
    ['csv', 'a,b\n1,"open\n2,3', /line 2/],
    ['csv', 'PK\x03\x04\0\0', /spreadsheet/],
  ])('says where %s is broken', (format, text, message) =>
    expect(parseFormat(text, format)).rejects.toThrow(message),
  );
});

describe('CSV as spreadsheets save it', () => {
  const expected = [
    { site: 'Café, north', code: '007', load: 1234.5, up: true },
    { site: 'South', code: '12', load: null, up: false },
  ];

  it.each([
    ['commas', 'site,code,load,up\n"Café, north",007,1234.5,true\nSouth,12,,false\n'],
    [
      'thousands and capitals',
      'site,code,load,up\r\n"Café, north",007,"1,234.50",TRUE\r\nSouth,12,,FALSE',
    ],
    [
      'semicolons and decimal commas',
      'site;code;load;up\nCafé, north;007;1.234,5;true\nSouth;12;;false',
    ],
    [
      'tabs in UTF-16',
      Buffer.from(
        '\uFEFFsite\tcode\tload\tup\nCafé, north\t007\t1234.5\ttrue\nSouth\t12\t\tfalse',
        'utf16le',
      ),
    ],
    [
      'Windows-1252 and a sep line',
      Buffer.from(
        'sep=|\nsite|code|load|up\nCafé, north|007|1234.5|true\nSouth|12||false',
        'latin1',
      ),
    ],
    [
      'a title, empty rows and an empty column',
      'Sites,,,,\n,,,,\nsite, code ,load,up,\n"Café, north",007,1234.5,true,\n\nSouth,12,,false,\n,,,,',
    ],
  ])('with %s', async (_name, input) => expect(await parseFormat(input, 'csv')).toEqual(expected));

  it('reads thousands by the notation of the whole file, and gaps as null', async () => {
    expect(await parseFormat('a;b;c\n1,5;1.200;1\u00a0234\nn/a;3;#DIV/0!', 'csv')).toEqual([
      { a: 1.5, b: 1200, c: 1234 },
      { a: null, b: 3, c: null },
    ]);
    expect(await parseFormat('a;b\n1.5;1.200', 'csv')).toEqual([{ a: 1.5, b: 1.2 }]);
  });

  it('reads each way to write a minus, and wide digits', async () => {
    expect(
      await parseFormat('a,b\n−1.5,(1)\n"(1,200.5)",(2)\n3-,(3)\n１２．５,(4)\ninf,(5)', 'csv'),
    ).toEqual([-1.5, -1200.5, -3, 12.5, null].map((a, index) => ({ a, b: `(${index + 1})` })));
  });

  it('asks for the encoding of another script, and does not guess', async () => {
    const cyrillic = Buffer.from('a\n\xd1\xea\xeb\xe0\xe4', 'latin1');
    await expect(parseFormat(cyrillic, 'csv')).rejects.toThrow('Set `encoding`');
    expect(await parseFormat(cyrillic, 'csv', 'windows-1251')).toEqual([{ a: 'Склад' }]);
  });

  it('loses no cell to a repeated or missing heading', async () => {
    expect(await parseFormat('a,a,__proto__\n1,2,3,4', 'csv')).toEqual([
      JSON.parse('{"a": 1, "a_2": 2, "__proto__": 3, "column_4": 4}'),
    ]);
  });

  it('lets no stray quote swallow rows', async () => {
    await expect(parseFormat('a,b\n"Big" box,1\nc,2\n"d",3', 'csv')).rejects.toThrow(
      'a cell on line 2 goes on after its closing quote',
    );
    expect(await parseFormat('a,b\n"a "big" box",1', 'csv')).toEqual([{ a: 'a "big" box', b: 1 }]);
  });

  it('reads back any table of text', async () => {
    const cell = fc
      .string({ unit: fc.constantFrom(...'ab,;"\n\t|é '), maxLength: 5 })
      .map((text) => `x${text}x`);
    const holds = fc.asyncProperty(
      fc.array(fc.record({ a: cell, b: cell, c: cell }), { minLength: 1 }),
      fc.constantFrom(',', ';', '\t'),
      async (rows, delimiter) => {
        expect(await parseFormat(Papa.unparse(rows, { delimiter }), 'csv')).toEqual(rows);
      },
    );
    await fc.assert(holds, { seed: 5, numRuns: 200 });
  });
});

it('reads any JSON the same with comments and trailing commas', async () => {
  const holds = fc.asyncProperty(fc.json(), async (text) => {
    const value = JSON.parse(text);
    const loose = `/* " */${JSON.stringify(value, null, 1).replace(/(?<![[{,])\n(?= *[\]}])/g, ', // ]\n')}`;
    expect(JSON.stringify(await parseFormat(loose, 'json'))).toBe(JSON.stringify(value));
  });
  await fc.assert(holds, { seed: 5, numRuns: 200 });
});
