import { html, nothing, type TemplateResult } from 'lit';

let iconCode: Promise<unknown> | undefined;

/** Draws the icon that a property names, if it names one. Only then is `<nemo-icon>` fetched. */
export function namedIcon(name: string | undefined): TemplateResult | typeof nothing {
  if (!name) return nothing;
  iconCode ??= import('../icon/define.js').catch((error: unknown) => {
    iconCode = undefined;
    console.warn('Icons could not be fetched.', error);
  });
  return html`<nemo-icon name=${name}></nemo-icon>`;
}
