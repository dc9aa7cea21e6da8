import type { Catalogue, ComponentEntry, PropertyType } from '../catalogue/catalogue.js';
import { commonProperties } from '../generated/basics.js';
import { kebabCase } from '../values.js';

const INTRODUCTION = `To show a live view, write XML in a fenced code block whose language is \`nemo\`:

\`\`\`nemo
<stat-group>
  <stat label="Open" value="12"/>
</stat-group>
<table title="Services" source="/api/services" refresh="10s">
  <column key="name" label="Service"/>
</table>
<bar-chart data='[{"day":"Mon","runs":4}]' x-field="day" y-field="runs"/>
<form title="Restart" action="/api/restarts" submit-label="Restart">
  <field name="service" type="searchable-select" options="auth, mailer" required="true"/>
</form>
<button label="Tell me more" on-click="explain"/>
\`\`\`

Rules:
- Use only the components and attributes below. Quote every value, and write & and < as &amp; and &lt;.
- Components stack from top to bottom. Put them in \`stack\`, \`grid\` or \`section\` to arrange them.
- Use only URLs that you were given. \`source\` answers with a JSON list of rows. \`action\` is sent JSON.
- \`on-EVENT="name"\` reports the event under that name. Everything has \`click\`.
- \`bind-ATTRIBUTE="data.NAME.path"\` follows a top-level <source name="NAME" type="http" url="…" interval="5s"/>.
- If you are sent diagnostics, they give the line and column within your block. Write it again, whole.

Components. An attribute is text unless a type follows it, and ! marks one that is required.
[…] holds components. "=name" says that text between the tags sets that attribute.`;

/** The runtime sets these, or they only refine what another one does. */
const LEFT_OUT =
  /^(status|accessible_label|(margin|padding|border)_.*|(min|max)_(width|height)|streaming)$/;

/** Names each long list of choices that recurs, so that it is spelled out once. */
class Choices {
  readonly named = new Map<string, string>();

  describe(name: string, type: PropertyType): string {
    if (typeof type === 'string') return type === 'text' || type === 'any' ? '' : `:${type}`;
    const list = type.join('|');
    const first = this.named.get(list);
    if (first) return `:(as ${first})`;
    if (type.length > 5) this.named.set(list, name);
    return `:${list}`;
  }
}

function attributesOf(owner: string, entry: Partial<ComponentEntry>, choices: Choices): string[] {
  return Object.entries(entry.properties ?? {})
    .filter(([name]) => !LEFT_OUT.test(name))
    .map(([name, type]) => {
      const mark = entry.required?.includes(name) ? '!' : '';
      return kebabCase(name) + mark + choices.describe(kebabCase(`${owner} ${name}`), type);
    });
}

function describe(name: string, entry: ComponentEntry, choices: Choices): string {
  const own = Object.entries(entry.properties).filter(([key]) => !(key in commonProperties));
  const events = Object.keys(entry.events ?? {}).filter((event) => !/^(click|retry)$/.test(event));
  return [
    `<${kebabCase(name)}>${entry.slots ? '[…]' : ''}${entry.text ? `=${kebabCase(entry.text)}` : ''}`,
    ...attributesOf(name, { ...entry, properties: Object.fromEntries(own) }, choices),
    ...events.map((event) => `on-${kebabCase(event)}`),
  ].join(' ');
}

/** A compact description of the components, for a language model's system prompt. */
export function toPrompt(catalogue: Catalogue): string {
  const choices = new Choices();
  const entries = Object.entries(catalogue).sort(([a], [b]) => (a < b ? -1 : 1));
  const common = attributesOf('any', { properties: commonProperties }, choices);
  const elements = entries.filter(
    ([name, { tag }]) => name === 'field' || tag === `nemo-${kebabCase(name)}`,
  );
  const charts = entries.filter(([, { presets }]) => presets).map(([name]) => kebabCase(name));
  return [
    INTRODUCTION,
    `On any: id ${common.join(' ')}`,
    ...elements.map(([name, entry]) => describe(name, entry, choices)),
    `Short for a chart of that type: ${charts.join(' ')}\n`,
  ].join('\n');
}
