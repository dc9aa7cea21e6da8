import { describe, expect, it } from 'vitest';
import { build, clean, layout } from '../testing/helpers.js';
import { HCL_SAMPLE, XML_SAMPLE } from '../testing/samples.js';
import { withoutPositions } from '../write/index.js';

const windows1252 = (text: string) => Buffer.from(text.replace('–', '\x96'), 'latin1');
const SAVED_AS: Record<string, (text: string) => string | Uint8Array> = {
  'UTF-8 with a BOM': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-16 with no BOM': (text) => Buffer.from(text, 'utf16le'),
  'Windows-1252': windows1252,
  'declared Latin-1': (text) => windows1252(text.replace('"1.0"', '"1.0" encoding="ISO-8859-1"')),
  'UTF-8 under a stale declaration': (text) =>
    Buffer.from(text.replace('"1.0"', '"1.0" encoding="ISO-8859-1"')),
  'UTF-8 with a stray byte in a comment': (text) =>
    Buffer.from(Buffer.from(text).toString('latin1').replace('greenhouse', '\xff'), 'latin1'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'blank lines first': (text) => `\n\n  ${text}`,
  'capitalised tags': (text) => text.replace(/<\/?[a-z-]+/g, (tag) => tag.toUpperCase()),
};

describe('a file as people save it', () => {
  it.each(Object.keys(SAVED_AS))('reads alike in %s', async (name) => {
    for (const sample of [XML_SAMPLE, HCL_SAMPLE]) {
      expect(withoutPositions((await clean(SAVED_AS[name]!(sample))).spec)).toEqual(
        withoutPositions((await clean(sample)).spec),
      );
    }
  });

  it('follows another declared encoding', async () => {
    const bytes = Buffer.from(
      '<?xml version="1.0" encoding="koi8-r"?><label id="a" text="\xf0\xf2"/>',
      'latin1',
    );
    expect((await clean(bytes)).node('a').props.text).toBe('ПР');
  });

  it.each([
    ['<!DOCTYPE html><html><body>Not found', 'html-page'],
    [new Uint8Array([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 1]), 'not-text'],
    ['{"name": "package"}', 'invalid-spec'],
    ['{"version": 1,', 'json-syntax'],
  ])('names the cause when it is no config: %#', async (input, code) => {
    const { spec, codes } = await build(input);
    expect([spec, codes]).toEqual([undefined, [code]]);
  });
});

describe('damaged XML', () => {
  const around = (line: string) =>
    `<layout>\n  <stack id="s">\n    ${line}\n    <label id="b" text="after"/>\n  </stack>\n</layout>`;

  it.each([
    ['<label id="a" text=“Hi there”/>', '3:24 curly-quotes', 'Hi there'],
    ['<label id="a" text="Hi”/>', '3:27 curly-quotes', 'Hi'],
    ['<label id="a" text="R&D"/>', '3:26 bare-ampersand', 'R&D'],
    ['<label id="a">R&D</label>', '3:20 bare-ampersand', 'R&D'],
    ['<label id="a" text="&nbsp;"/>', '3:25 unknown-entity', '&nbsp;'],
    ['<label id="a" text="Hi/>', '3:24 unclosed-quote', 'Hi'],
    ['<label text="Hi id="a"/>', '3:17 unclosed-quote', 'Hi'],
    ['<label id="a" text=Hi/>', '3:24 unquoted-value', 'Hi'],
    ['<label id="a" text="Hi">', '3:5 unclosed-tag', 'Hi'],
    ['<label id="a">Hi</lable>', '3:21 mismatched-tag', 'Hi'],
    ['<label id="a" text="Hi"/></panel>', '3:30 mismatched-tag', 'Hi'],
    ['<label id="a" text="x" text="Hi"/>', '3:28 duplicate-attribute', 'Hi'],
    ['<label id="a"text="Hi"/>', '3:18 xml-syntax', 'Hi'],
    ['<label id="a">1 < 2</label>', '3:21 xml-syntax', '1 < 2'],
  ])('%s is %s, and nothing is lost', async (line, expected, text) => {
    const { found, node } = await build(around(line));
    expect(found).toEqual([expected]);
    expect(node('s').children!.map(({ id, props }) => [id, props.text])).toEqual([
      ['a', text],
      ['b', 'after'],
    ]);
  });

  it('blames the inner of two namesakes when the indentation says so', async () => {
    expect((await build(around('<stack id="inner">'))).found).toEqual(['3:5 unclosed-tag']);
  });

  it('reports later problems at their true places', async () => {
    const { found } = await build(
      '<layout>\n  <label text=a txt="b"/>\n  <panel>\n  <buton/>\n</layout>',
    );
    expect(found).toEqual([
      '2:15 unquoted-value',
      '2:17 unknown-property',
      '3:3 unclosed-tag',
      '4:3 unknown-component',
    ]);
  });

  it('keeps what came before the end of a cut-off file', async () => {
    const { ids, codes } = await build('<nemo>\n<layout>\n<label id="a"/>\n<label id="b" te');
    expect([ids, codes]).toEqual([['a'], ['unclosed-tag', 'unclosed-tag', 'unfinished-tag']]);
  });

  it('expands no DTD', async () => {
    const doctype = '<!DOCTYPE nemo [<!ENTITY a "aaaa"><!ENTITY file SYSTEM "secret.txt">]>';
    const { node, codes } = await build(doctype + layout('<label id="a" text="&a;&file;"/>'), {
      'secret.txt': 'secret',
    });
    expect([node('a').props.text, codes]).toEqual([
      '&a;&file;',
      ['unknown-entity', 'unknown-entity'],
    ]);
  });

  it('reads markup inside an attribute as text', async () => {
    const text = '<!-- <script> a > b';
    expect(
      (await clean(layout(`<label id="a" text="${text}"/><label id="b"/>`))).node('a').props.text,
    ).toBe(text);
  });
});
