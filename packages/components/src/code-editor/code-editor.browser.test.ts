import { keymap } from '@codemirror/view';
import { expect } from 'chai';
import { html } from 'lit';
import { formSuite } from '../testing/form-suite.js';
import { fixture, focused, press, record, type, until } from '../testing/index.js';
import './define.js';
import type { NemoCodeEditor } from './define.js';

formSuite({
  tag: 'nemo-code-editor',
  preset: [{ 'default-value': 'draft' }, 'draft'],
  edit: () => type('let'),
  edited: 'let',
});

describe('nemo-code-editor', () => {
  for (const [language, code] of [
    ['rust', 'fn main() {}'],
    ['hcl', 'source "api" { port = 80 }'],
    ['shell', 'echo "up"'],
    ['jsonc', '// A comment'],
  ]) {
    it(`highlights ${language}`, async () => {
      const editor = await fixture(
        html`<nemo-code-editor language=${language} value=${code}></nemo-code-editor>`,
      );
      const token = await until(() => editor.shadowRoot!.querySelector('.cm-line span'));
      expect(getComputedStyle(token).color).not.to.equal(
        getComputedStyle(token.parentElement!).color,
      );
    });
  }

  it('lets extensions take a key before it does, until they are removed', async () => {
    const editor = await fixture<NemoCodeEditor>(html`<nemo-code-editor></nemo-code-editor>`);
    editor.extensions = () => keymap.of([{ key: 'Tab', run: () => true }]);
    await editor.updateComplete;
    editor.focus();
    await press('Tab');
    expect(editor.value).to.equal('');
    editor.extensions = undefined;
    await editor.updateComplete;
    await press('Tab');
    expect(editor.value).to.equal('    ');
  });

  it('indents as told, and lets the keyboard out with Escape and Tab', async () => {
    const page = await fixture(
      html`<div><nemo-code-editor tab-size="2"></nemo-code-editor><button>Next</button></div>`,
    );
    const editor = page.querySelector('nemo-code-editor')!;
    editor.focus();
    await press('Tab');
    expect(editor.value).to.equal('  ');
    Object.assign(editor, { value: '', hardTabs: true });
    await press('Tab');
    expect(editor.value).to.equal('\t');
    const keys = [
      ['Escape', 27],
      ['Tab', 9],
    ] as const;
    // CodeMirror allows two seconds between the keys, so they are sent together.
    const reachesBrowser = keys.map(([key, keyCode]) =>
      focused()!.dispatchEvent(new KeyboardEvent('keydown', { key, keyCode, cancelable: true })),
    );
    expect(reachesBrowser[1]).to.be.true;
  });

  it('keeps Windows line endings, and fires input only for the user', async () => {
    const editor = await fixture<NemoCodeEditor>(html`<nemo-code-editor></nemo-code-editor>`);
    const inputs = record(editor, 'input');
    await Object.assign(editor, { value: 'a\r\nb' }).updateComplete;
    editor.focus();
    await press('Control+End', 'c');
    expect([editor.value, inputs.length]).to.eql(['a\r\nbc', 1]);
  });

  it('stays on one line when told to', async () => {
    const editor = await fixture<NemoCodeEditor>(
      html`<nemo-code-editor multi-line="false"></nemo-code-editor>`,
    );
    editor.focus();
    await press('a', 'Enter', 'Shift+Enter', 'b');
    expect([editor.value, editor.offsetHeight]).to.eql(['ab', 32]);
  });

  it('works again after leaving the page', async () => {
    const editor = await fixture<NemoCodeEditor>(
      html`<nemo-code-editor value="kept"></nemo-code-editor>`,
    );
    const parent = editor.parentElement!;
    editor.remove();
    await until(() => !editor.shadowRoot!.querySelector('.cm-editor'));
    parent.append(editor);
    await editor.updateComplete;
    expect(editor.shadowRoot!.querySelector('.cm-content')!.textContent).to.equal('kept');
  });
});
