import type { StreamParser } from '@codemirror/language';
import { simpleMode } from '@codemirror/legacy-modes/mode/simple-mode';

/** Highlighting for HCL, which CodeMirror lacks. */
export const hcl: StreamParser<unknown> = simpleMode({
  start: [
    { regex: /(?:#|\/\/).*/, token: 'comment' },
    { regex: /\/\*/, token: 'comment', next: 'comment' },
    { regex: /"(?:[^\\"]|\\.)*"?/, token: 'string' },
    { regex: /\d+(?:\.\d+)?(?:e[-+]?\d+)?/i, token: 'number' },
    { regex: /[\w-]+(?=\s*=(?![=>]))/, token: 'propertyName' },
    { regex: /(?:true|false|null)\b/, token: 'atom' },
    { regex: /(?:for|in|if)\b/, token: 'keyword' },
    { regex: /[\w-]+(?=\()/, token: 'macroName' },
    { regex: /[\w-]+(?=\s*["{])/, token: 'keyword' },
    { regex: /[\w-]+/, token: 'variableName' },
    { regex: /[{[(]/, token: 'punctuation', indent: true },
    { regex: /[}\])]/, token: 'punctuation', dedent: true },
  ],
  comment: [
    { regex: /.*?\*\//, token: 'comment', next: 'start' },
    { regex: /.*/, token: 'comment' },
  ],
  languageData: { commentTokens: { line: '#' } },
});
