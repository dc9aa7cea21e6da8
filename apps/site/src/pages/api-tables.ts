// An element's reference, from the manifest and the catalogue.
import { kebabCase, snakeCase, type Catalogue } from '@nemo-web/config';
import type { Described, ElementInfo, Member } from '../content/manifest.js';
import { themeTokensOf } from '../content/theme-tokens.js';
import { html, type Html } from './html.js';
import { heading, inline, table } from './parts.js';

const PAIR = ['Name', 'Description'];
const name = (text: string): Html => html`<code>${text}</code>`;
const isCommon = (member: Member): boolean => member.inheritedFrom?.name === 'NemoElement';

function section(title: string, head: string[], rows: (Html | string)[][]): Html | false {
  const id = title.toLowerCase();
  return rows.length > 0 && html`${heading(2, id, title)} ${table(title, head, rows)}`;
}

function propertyRow(member: Member): (Html | string)[] {
  const { attribute, readonly, description } = member;
  const type = member.expandedType ?? member.type?.text.replace(' | undefined', '');
  const note = readonly ? 'read-only' : !attribute ? 'property only' : '';
  const property = attribute && attribute !== member.name && html`<small>.${member.name}</small>`;
  const hasDefault = member.default && !/^(''|\[\]|undefined)$/.test(member.default);
  return [
    html`${name(attribute ?? member.name)} ${property} ${note && html`<small>${note}</small>`}`,
    html`${inline(description)} ${type && html`<small class="type">${type}</small>`}`,
    hasDefault ? name(member.default!) : '',
  ];
}

function describedRows(list: Described[] = []): Html[][] {
  return list.map((each) => [
    each.name ? name(each.name) : html`Default`,
    inline(each.description),
  ]);
}

function tokens({ cssProperties = [] }: ElementInfo, fromTheme: string[]): Html {
  const shared = fromTheme.map((token) => html`<li>${name(token)}</li>`);
  const theme = html`<a href="../foundations.html">theme's tokens</a>`;
  return html`${heading(2, 'tokens', 'Tokens')}
  ${cssProperties.length > 0 && table('Tokens', PAIR, describedRows(cssProperties))}
  ${
    shared.length > 0
      ? html`<p class="unsearched">Its styles read these of the ${theme}:</p>
          <ul class="tokens unsearched">
            ${shared}
          </ul>`
      : html`<p class="unsearched">
          It has no colour or measure of its own. What it holds takes the ${theme}.
        </p>`
  }`;
}

export async function apiTables(element: ElementInfo, catalogue: Catalogue): Promise<Html> {
  const own = element.members.filter((member) => !isCommon(member));
  const fields = own.filter(
    ({ kind, attribute, description }) => kind === 'field' && (attribute ?? description),
  );
  const methods = own
    .filter(({ kind, description }) => kind === 'method' && description)
    .map((method) => ({
      ...method,
      name: `${method.name}(${(method.parameters ?? []).map((each) => each.name).join(', ')})`,
    }));
  const handlers = Object.entries(catalogue[snakeCase(kebabCase(element.name))]?.events ?? {});
  const events = (element.events ?? []).map((event) => {
    const handler = handlers.findLast(([, type]) => type === event.name)?.[0];
    return [
      name(event.name),
      handler ? name(`on-${kebabCase(handler)}`) : '',
      inline(event.description),
    ];
  });

  return html`${heading(2, 'properties', 'Properties')}
    <p class="unsearched">
      It takes the <a href="../guide/elements.html#common-properties">common properties</a> for
      size, space and
      paint${fields.length > 0 ? ', and these. In HCL, write each with underscores' : ''}.
    </p>
    ${fields.length > 0 && table('Properties', [...PAIR, 'Default'], fields.map(propertyRow))}
    ${section('Events', ['Name', 'In a config', 'Description'], events)}
    ${section('Methods', PAIR, describedRows(methods))}
    ${section('Slots', PAIR, describedRows(element.slots))}
    ${section('Parts', PAIR, describedRows(element.cssParts))}
    ${tokens(element, await themeTokensOf(element))}`;
}
