import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { html } from 'lit';
import { click, fixture, part, record, settle, until } from './index.js';

export interface FormCase {
  tag: string;
  /** Properties that every instance needs, such as its options. */
  properties?: object;
  /** Attributes that give it a default value, and what that submits. */
  preset: [attributes: Record<string, string>, submitted: string];
  /** Changes it as a user would, from either the preset or the empty state. It has the focus. */
  edit(control: any): Promise<unknown>;
  /** What it submits after `edit` from the empty state. */
  edited: string;
  /** For a control that cannot be empty. */
  alwaysHasValue?: boolean;
}

/** What every form control must do. */
export function formSuite({ tag, properties, preset, edit, edited, alwaysHasValue }: FormCase) {
  async function setUp(attributes: Record<string, string> = {}) {
    const control: any = Object.assign(document.createElement(tag), properties);
    for (const [name, value] of Object.entries({ id: 'field', name: 'field', ...attributes })) {
      control.setAttribute(name, value);
    }
    const form = await fixture<HTMLFormElement>(
      html`<form @submit=${(event: Event) => event.preventDefault()}>
        <label for="field">Outside name</label>
        <fieldset>${control}</fieldset>
        <button type="button">Next</button>
      </form>`,
    );
    const userEdits = async () => {
      control.focus();
      await edit(control);
      form.querySelector('button')!.focus();
      await settle();
    };
    return { control, form, userEdits, submitted: () => new FormData(form).get('field') };
  }

  describe(`${tag} in a form`, () => {
    it('submits what the user entered, and fires change once', async () => {
      const { control, form, userEdits, submitted } = await setUp();
      const changes = record(form, 'change');
      await userEdits();
      expect(submitted()).to.equal(edited);
      expect(changes.map((event) => event.target)).to.eql([control]);
      expect(control.form).to.equal(form);
    });

    it('resets to its default, and fires nothing for that', async () => {
      const { form, userEdits, submitted } = await setUp(preset[0]);
      expect(submitted()).to.equal(preset[1]);
      await userEdits();
      expect(submitted()).not.to.equal(preset[1]);
      const events = [record(form, 'change'), record(form, 'input')];
      form.reset();
      expect(submitted()).to.equal(preset[1]);
      await settle();
      expect(events).to.eql([[], []]);
    });

    if (!alwaysHasValue) {
      it('blocks submission while required and empty, and says so only then', async () => {
        const { control, form, userEdits } = await setUp({ required: '' });
        const submits = record(form, 'submit');
        expect(control.validity.valueMissing).to.be.true;
        expect(control.matches(':state(user-invalid)')).to.be.false;
        form.requestSubmit();
        await settle();
        expect(submits).to.be.empty;
        expect(part(control, 'message').textContent).to.equal(control.validationMessage).and.not.be
          .empty;
        await userEdits();
        expect(control.matches(':state(user-invalid)')).to.be.false;
        form.requestSubmit();
        expect(submits).to.have.length(1);
      });
    }

    it('shows an error from outside in place of its hint, until that is cleared', async () => {
      const { control, form } = await setUp({ hint: 'Help', error: 'Refused' });
      expect([form.checkValidity(), part(control, 'message').textContent]).to.eql([
        false,
        'Refused',
      ]);
      control.error = '';
      expect([control.checkValidity(), part(control, 'message').textContent]).to.eql([
        true,
        'Help',
      ]);
    });

    it('follows a disabled fieldset, apart from its own disabled', async () => {
      const { control, form, submitted } = await setUp(preset[0]);
      const fieldset = form.querySelector('fieldset')!;
      const isUsable = async () => {
        await settle();
        form.querySelector('button')!.focus();
        control.focus();
        expect(submitted() !== null).to.equal(document.activeElement === control);
        return submitted() !== null;
      };
      fieldset.disabled = true;
      expect(await isUsable()).to.be.false;
      control.disabled = true;
      await settle();
      fieldset.disabled = false;
      expect(await isUsable()).to.be.false;
      control.disabled = false;
      expect(await isUsable()).to.be.true;
    });

    it('takes its name and the focus from an outside label', async () => {
      const { control, form } = await setUp();
      const wanted = { tag: control.localName, name: 'Outside name' };
      const { count }: any = await executeServerCommand('count-named', wanted);
      expect(count).to.be.above(0);
      await click(form.querySelector('label')!);
      await until(() => document.activeElement === control);
    });
  });
}
