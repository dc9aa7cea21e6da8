import { expect } from 'chai';
import { html } from 'lit';
import { formSuite } from '../testing/form-suite.js';
import { click, fixture, part, press, type } from '../testing/index.js';
import './define.js';
import type { NemoTextEditor } from './define.js';

formSuite({
  tag: 'nemo-text-editor',
  preset: [{ value: 'draft' }, 'draft'],
  edit: () => type('note'),
  edited: 'note',
});

describe('nemo-text-editor', () => {
  it('marks and unmarks the selection, and can be undone', async () => {
    const editor = await fixture<NemoTextEditor>(
      html`<nemo-text-editor value="disk full "></nemo-text-editor>`,
    );
    editor.focus();
    part<HTMLTextAreaElement>(editor, 'input').setSelectionRange(5, 10);
    await click(part(editor, 'toolbar').children[0]!);
    const texts = [editor.value];
    for (const key of ['b', 'u', 'i', 'i', 'z']) {
      await press(`Control+${key}`);
      texts.push(editor.value);
    }
    expect(texts).to.eql([
      'disk **full** ',
      'disk full ',
      'disk __full__ ',
      'disk ___full___ ',
      'disk __full__ ',
      'disk ___full___ ',
    ]);
  });

  it('has a toolbar with one tab stop, and types between fresh marks', async () => {
    const editor = await fixture<NemoTextEditor>(html`<nemo-text-editor></nemo-text-editor>`);
    editor.focus();
    await press('Tab', 'ArrowRight', 'Enter', 'x');
    expect(editor.value).to.equal('_x_');
  });
});
