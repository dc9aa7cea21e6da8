<nemo>
  <data>
    <source name="load" type="http" url="api/load.json" interval="1" />
    <source name="services" type="http" url="api/services.json" interval="2" />
    <source name="regions" type="http" url="api/regions.json" />
  </data>
  <layout>
    <app-shell sidenav-width="168">
      <app-sidenav title="Fleet" icon="waves" label="Fleet" collapsible="true">
        <sidenav-item icon="layout-dashboard" label="Overview" target="overview" />
        <sidenav-item icon="sliders-horizontal" label="Controls" target="controls" badge="4" />
      </app-sidenav>
      <header-bar title="Production">
        <tag slot="start" variant="info" label="Simulated" />
        <button slot="actions" variant="primary" size="sm" icon="rocket" label="Deploy" />
      </header-bar>
      <app-content>
        <page id="overview">
          <grid columns="3">
            <stat label="Reads" format="compact" unit="/s" field="reads" caption="last 90 s" bind-sparkline="data.load" />
            <stat label="Writes" format="compact" unit="/s" field="writes" caption="last 90 s" bind-sparkline="data.load" color="theme.chart_2" />
            <stat label="Latency" value="74" unit="ms" change="+11 ms" good="down" caption="vs 1 h ago" />
            <area-chart span="2" title="Throughput" height="278" bind-data="data.load" />
            <donut-chart title="By region" height="278" bind-data="data.regions" />
            <table span="3" accessible-label="Services" bind-data="data.services" selection="single" selected='["search-index"]'>
              <column key="name" label="Service" />
              <column key="status" label="Status" format="status" />
              <column key="cpu" label="CPU" format="bar" warning="80" danger="95" />
              <column key="rate" label="Req/s" />
            </table>
          </grid>
        </page>
        <page id="controls">
          <grid columns="2">
            <panel title="New service">
              <input label="Name" value="mailer" hint="Letters and hyphens." />
              <select label="Region" options="eu-west, us-east" value="eu-west" />
              <slider label="Replicas" min="1" max="9" value="3" show-value="true" />
              <switch label="Page the on-call" checked="true" />
              <checkbox label="Reachable from the internet" />
              <stack direction="horizontal" spacing="8">
                <button variant="primary" label="Create" />
                <button label="Cancel" />
                <button variant="danger" label="Delete" />
              </stack>
            </panel>
            <stack spacing="12">
              <alert variant="info" message="Version 4.3 is ready." />
              <alert variant="success" message="The backup was restored." />
              <alert variant="warning" message="db-1 has 4 GB left." />
              <alert variant="danger" message="The mailer is down." />
              <code language="js">
                // Waits longer after each failure.
                const wait = Math.min(2 ** tries, 15);
                retry('mailer', { wait });
              </code>
            </stack>
          </grid>
        </page>
      </app-content>
    </app-shell>
  </layout>
</nemo>
