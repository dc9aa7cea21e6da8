import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseAnsi, PLAIN } from './ansi.js';

const styleOf = (codes) => parseAnsi(`\x1b[${codes}m`).style;

describe('parseAnsi', () => {
  it('splits a line into styled spans', () => {
    expect(parseAnsi('a \x1b[1;31mERR\x1b[0m b')).toEqual({
      text: 'a ERR b',
      spans: [
        { to: 2, style: {} },
        { to: 5, style: { bold: true, color: 1 } },
        { to: 7, style: {} },
      ],
      style: PLAIN,
    });
  });

  it.each([
    ['92;44', { color: 10, background: 4 }],
    ['38;5;196;1', { color: 'rgb(255 0 0)', bold: true }],
    ['48;5;232', { background: 'rgb(8 8 8)' }],
    ['38;2;1;2;999', { color: 'rgb(1 2 255)' }],
    ['38:2::1:2:3', { color: 'rgb(1 2 3)' }],
    ['4:3', { underline: true }],
    ['1;31;22;39', {}],
  ])('reads the codes %s', (codes, style) => {
    expect(styleOf(codes)).toEqual(style);
  });

  it('carries a style into the next line', () => {
    expect(parseAnsi('next', styleOf('33')).spans).toEqual([{ to: 4, style: { color: 3 } }]);
  });

  it('drops cursor moves, titles, links and bells', () => {
    const raw = '\x1b[2K\x1b]0;title\x07a\x1b]8;;http://x\x1b\\b\x1b]8;;\x1b\\\x1b(B\x07\tc\r';
    expect(parseAnsi(raw).text).toBe('ab\tc');
  });

  it('keeps the last state of a line that was redrawn', () => {
    expect(parseAnsi('10%\r50%\r100%').text).toBe('100%');
  });

  it('leaves no control, and spans that cover the text, whatever comes in', () => {
    const piece = fc.constantFrom('\x1b', '[', ']', '31', '38', ';', ':', 'm', 'x', '\r', '\x07');
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), (pieces) => {
        const { text, spans } = parseAnsi(pieces.join(''), { bold: true });
        expect([...text].every((letter) => letter >= ' ')).toBe(true);
        expect(spans?.at(-1)?.to ?? text.length).toBe(text.length);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
