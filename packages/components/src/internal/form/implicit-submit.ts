/** Does what Enter in a native field does: presses the form's first submit button. */
export function submitImplicitly(form: HTMLFormElement): void {
  const members = [...form.elements] as HTMLButtonElement[];
  const button = members.find((member) => member.type === 'submit');
  if (button) return button.click();
  const fields = form.querySelectorAll(
    'nemo-input,nemo-date-input,input:not([type=hidden],[type=checkbox],[type=radio])',
  );
  if (fields.length <= 1) form.requestSubmit();
}
