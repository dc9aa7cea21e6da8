// An element's reference, from the manifest and the catalogue.
import { kebabCase, snakeCase, type Catalogue } from '@nemo-web/config';
import type { Described, ElementInfo, Member } from '../content/manifest.js';
import { html, type Html } from './html.js';
import { heading, inline, table } from './parts.js';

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

export function apiTables(element: ElementInfo, catalogue: Catalogue): Html {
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
  const pair = ['Name', 'Description'];

  return html`${heading(2, 'properties', 'Properties')}
    <p class="unsearched">
      It takes the <a href="../guide/elements.html#common-properties">common properties</a> for
      size, space and
      paint${fields.length > 0 ? ', and these. In HCL, write each with underscores' : ''}.
    </p>
    ${fields.length > 0 && table('Properties', [...pair, 'Default'], fields.map(propertyRow))}
    ${section('Events', ['Name', 'In a config', 'Description'], events)}
    ${section('Methods', pair, describedRows(methods))}
    ${section('Slots', pair, describedRows(element.slots))}
    ${section('Parts', pair, describedRows(element.cssParts))} ${heading(2, 'tokens', 'Tokens')}
    <p class="unsearched">
      Its colours and measures come from the <a href="../foundations.html">theme's tokens</a>.
    </p>
    ${Boolean(element.cssProperties?.length) && table('Tokens', pair, describedRows(element.cssProperties))}`;
}
