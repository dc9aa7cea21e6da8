import type { Draft } from './share-link.js';

export const DASHBOARD = `<nemo>
  <data>
    <source name="load" type="http"
            url="api/load.json" interval="1" />
    <source name="services" type="http"
            url="api/services.json" interval="2" />
  </data>
  <layout padding="16">
    <area-chart title="Throughput" height="256"
                bind-data="data.load">
      <tag slot="actions" variant="success"
           dot="true" label="Live" />
    </area-chart>
    <table bind-data="data.services">
      <column key="name" label="Service" />
      <column key="status" label="Status" />
      <column key="cpu" label="CPU"
              format="bar" warning="80" />
      <column key="rate" label="Req/s" />
    </table>
  </layout>
</nemo>`;

const SCRIPTED = `<nemo>
  <script src="scripts" on-load="start" />
  <layout>
    <panel title="Replicas">
      <gauge label="Running" max="12" warning-at="9" bind-value="data.replicas" />
      <stack direction="horizontal" spacing="8" justify="center">
        <button icon="minus" label="Fewer" on-click="fewer" />
        <button icon="plus" label="More" variant="primary" on-click="more" />
      </stack>
    </panel>
    <alert n:if="data.replicas >= 9" variant="warning"
           message="\${data.replicas} replicas are more than the budget allows." />
  </layout>
</nemo>
`;

const HANDLERS = `fn start() {
  set_data("replicas", 3);
}

fn more() {
  set_data("replicas", min(get_data("replicas") + 1, 12));
}

fn fewer() {
  set_data("replicas", max(get_data("replicas") - 1, 0));
}
`;

const VIEW = `component "regions" {
  type    = "table"
  title   = "Regions"
  source  = "api/regions.json"
  refresh = "5s"

  column "region" { label = "Region" }
  column "requests" { label = "Requests" }
}

component "share" {
  type      = "donut_chart"
  title     = "Share of requests"
  bind_data = "data.regions_rows"
}
`;

const DRILL_DOWN = `# Enter opens a row, and Escape goes back.
version: v1
app:
  name: Fleet
start: services
pages:
  services:
    title: Services
    data: { adapter: http, url: api/services.json, refresh_interval: 2s }
    view:
      type: table
      columns:
        - { path: $.name, display: Service }
        - { path: $.status, display: Status, format: status }
        - { path: $.cpu, display: CPU, format: bar }
    next: { page: regions, context: { service: $.name } }
  regions:
    title: '{{ service }} by region'
    data: { adapter: http, url: api/regions.json }
    view:
      type: table
      columns:
        - { path: $.region, display: Region }
        - { path: $.requests, display: Requests }
`;

export const SAMPLES = {
  'Live dashboard': { dialect: 'xml', config: `${DASHBOARD}\n`, script: '' },
  'Buttons and a script': { dialect: 'xml', config: SCRIPTED, script: HANDLERS },
  'A view in HCL': { dialect: 'hcl', config: VIEW, script: '' },
  'Drill-down in YAML': { dialect: 'yaml', config: DRILL_DOWN, script: '' },
} satisfies Record<string, Draft>;
