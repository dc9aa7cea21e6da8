import { html, render } from 'lit';
import { defineWords } from '../internal/words.js';
import '../modal/define.js';
import '../text/define.js';
import type { NemoButton } from './button.js';

const word = defineWords('confirm', { title: 'Are you sure?', cancel: 'Cancel', accept: 'OK' });

const asking = new WeakSet<NemoButton>();

/** Asks the button's question in a dialog. Resolves to whether the user agreed. */
export function confirm(button: NemoButton): Promise<boolean> {
  if (asking.has(button)) return Promise.resolve(false);
  asking.add(button);
  const holder = document.createElement('div');
  holder.style.display = 'contents';
  // The dialog's clicks are not presses of the button that holds it.
  holder.addEventListener('click', (event) => event.stopPropagation());
  button.renderRoot.append(holder);

  return new Promise((resolve) => {
    const answer = (isAgreed: boolean) => (): void => {
      holder.remove();
      asking.delete(button);
      button.focus();
      resolve(isAgreed);
    };
    render(
      html`<nemo-modal open width="400" .title=${word('title')} @nemo-close=${answer(false)}>
        <nemo-text .content=${button.confirm}></nemo-text>
        <nemo-button
          slot="footer"
          autofocus
          .label=${word('cancel')}
          @click=${answer(false)}
        ></nemo-button>
        <nemo-button
          slot="footer"
          .variant=${button.variant === 'danger' ? 'danger' : 'primary'}
          .label=${button.label || word('accept')}
          @click=${answer(true)}
        ></nemo-button>
      </nemo-modal>`,
      holder,
    );
  });
}
