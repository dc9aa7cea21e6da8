import { html } from 'lit';
import '../packages/components/src/nav-link/define.js';
import '../packages/components/src/router/define.js';
import { column, element, row, type Meta, type Story } from './support/story.js';

export default {
  title: 'Navigation/Router',
  component: 'nemo-router',
  render: element('nemo-router'),
} satisfies Meta;

export const Default: Story = {
  render: () =>
    column(
      html`${row(html`<nemo-nav-link router="demo" route="/" label="Overview"></nemo-nav-link><nemo-nav-link router="demo" route="/hosts/db-1" label="db-1" icon="server"></nemo-nav-link><nemo-nav-link router="demo" route="/nowhere" label="Nowhere"></nemo-nav-link>`)}
        <nemo-router id="demo" default="/hosts/db-1"
          ><nemo-route path="/">All hosts are up.</nemo-route
          ><nemo-route path="/hosts/:name">One host.</nemo-route
          ><nemo-route path="*">There is no such page.</nemo-route></nemo-router
        >`,
    ),
};
