import { html } from 'lit';
import '../packages/components/src/app-shell/define.js';
import '../packages/components/src/breadcrumb/define.js';
import '../packages/components/src/button/define.js';
import '../packages/components/src/header-bar/define.js';
import '../packages/components/src/stat-group/define.js';
import '../packages/components/src/tag/define.js';
import { wobble } from './support/sample-data.js';
import { element, type Meta, type Story } from './support/story.js';

const series = (from: number): number[] =>
  Array.from({ length: 30 }, (_, at) => wobble(from + at * 2));

const regions = (): unknown =>
  html`<nemo-app-sidenav title="Fleet" icon="waves">
      <nemo-sidenav-item
        icon="layout-dashboard"
        label="Overview"
        target="overview"
      ></nemo-sidenav-item>
      <nemo-sidenav-item
        icon="bell"
        label="Alerts"
        target="alerts"
        badge="2"
        badge-variant="danger"
      ></nemo-sidenav-item>
      <nemo-sidenav-group label="Regions"
        ><nemo-sidenav-group label="eu-west" collapsible open>
          <nemo-sidenav-item label="eu-west-1a"></nemo-sidenav-item
          ><nemo-sidenav-item label="eu-west-1b"></nemo-sidenav-item
        ></nemo-sidenav-group>
        <nemo-sidenav-group label="us-east" collapsible></nemo-sidenav-group
      ></nemo-sidenav-group>
      <nemo-sidenav-item slot="footer" icon="settings" label="Settings"></nemo-sidenav-item
    ></nemo-app-sidenav>
    <nemo-header-bar
      ><nemo-breadcrumb slot="start" .items=${['Production', 'Overview']}></nemo-breadcrumb
      ><nemo-tag slot="start" variant="success" dot>Live</nemo-tag></nemo-header-bar
    >
    <nemo-app-content
      ><nemo-page id="overview"
        ><nemo-stat-group>
          <nemo-stat
            label="Requests"
            value="18400"
            format="compact"
            unit="/s"
            change="+4.2%"
            caption="vs 1 h ago"
            .sparkline=${series(0)}
          ></nemo-stat>
          <nemo-stat
            label="Latency p95"
            value="74"
            unit="ms"
            change="+11 ms"
            good="down"
            caption="vs 1 h ago"
            .sparkline=${series(30)}
          ></nemo-stat> </nemo-stat-group></nemo-page
      ><nemo-page id="alerts" title="Alerts">Two alerts are open.</nemo-page></nemo-app-content
    >
    <nemo-app-footer>48 nodes in 3 regions</nemo-app-footer>`;

export default {
  title: 'Navigation/App shell',
  component: 'nemo-app-shell',
  render: element('nemo-app-shell', () => html`${regions()}`),
} satisfies Meta;

export const Default: Story = { args: { height: 400 } };

export const Collapsed: Story = { args: { height: 300, collapsed: true, page: 'alerts' } };

export const Narrow: Story = { args: { height: 360, width: 360 } };
