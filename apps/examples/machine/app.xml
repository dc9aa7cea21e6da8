<!-- This machine, live. Every number comes from measure.mjs, which the gateway runs. -->
<nemo xmlns:n="urn:nemo">
  <app title="This machine">
    <theme name="nemo" mode="dark" />
  </app>

  <data>
    <source name="load" type="command" command="node measure.mjs load" stream="true" history="300" />
    <source name="processes" type="command" command="node measure.mjs processes" stream="true" />
    <source name="disks" type="command" command="node measure.mjs disks" stream="true" />
    <source name="files" type="command" command="node measure.mjs files" stream="true" />
  </data>

  <templates>
    <template name="process_table">
      <table title="Processes" bind-data="data.processes" row-key="pid" searchable="true"
             selection="single" sort='{"key": "cpu", "order": "desc"}'>
        <column key="name" label="Name" />
        <column key="state" label="State" format="status" tones='{"Idle": "neutral", "Waiting": "warning", "Dead": "danger"}' />
        <column key="user" label="User" muted="true" />
        <column key="cpu" label="CPU" format="bar" warning="60" danger="90" />
        <column key="memory" label="Memory" format="bytes" />
        <column key="pid" label="PID" muted="true" />
      </table>
    </template>
  </templates>

  <layout>
    <app-shell>
      <app-sidenav title="This machine" icon="waves" collapsible="true">
        <sidenav-item icon="layout-dashboard" label="Overview" target="overview" />
        <sidenav-item icon="cpu" label="Processes" target="processes" />
        <sidenav-item icon="activity" label="Network" target="network" />
        <sidenav-item icon="folder" label="Files" target="files" />
        <sidenav-item icon="palette" label="Appearance" target="appearance" />
      </app-sidenav>

      <header-bar theme-toggle="true">
        <stack slot="start" direction="horizontal" spacing="12">
          <label weight="medium" bind-text="data.load.host" />
          <tag dot="true" label="${title(status.load.state)}"
               variant="${status.load.state == 'live' ? 'success' : 'warning'}" />
        </stack>
      </header-bar>

      <app-content>
        <page id="overview">
          <alert n:if="data.load.average > data.load.cores" variant="warning" title="Work is queueing"
                 message="The load average is ${round(data.load.average, 1)} on ${data.load.cores} cores." />

          <grid columns="4">
            <stat id="cpu" label="CPU" unit="%" digits="0" field="cpu" bind-sparkline="history.load"
                  caption="${data.load.cores} cores" color="theme.chart_1" />
            <stat id="memory" label="Memory" unit="%" digits="0" field="memory" bind-sparkline="history.load"
                  caption="in use" color="theme.chart_2" />
            <stat id="traffic" label="Network" format="bytes" unit="/s" field="traffic" bind-sparkline="history.load"
                  caption="in and out" color="theme.chart_3" />
            <stat label="Load" digits="2" field="average" bind-sparkline="history.load"
                  caption="1 min average" color="theme.chart_5" />

            <area-chart span="3" title="CPU" height="308" bind-data="history.load" x-field="time"
                        y-fields="user, system" series-labels="User, System" unit="%" digits="0" />
            <chart type="donut" title="Memory" height="308" bind-data="data.load.memoryParts"
                   label-field="part" value-field="bytes" format="bytes" />

            <table id="busiest" span="3" height="300" template="process_table" />
            <panel title="Disks">
              <stack n:for="disk in slice(data.disks, 0, 3)" n:key="disk.mount" spacing="6">
                <progress label="${disk.mount}" value="${disk.use}" show-value="true" warning-at="80" danger-at="95" />
                <label size="xs" color="theme.text_muted"
                       text="${round(disk.available / 1e9)} GB free of ${round(disk.size / 1e9)} GB" />
              </stack>
            </panel>
          </grid>
        </page>

        <page id="processes">
          <table flex="1" template="process_table" />
        </page>

        <page id="network">
          <area-chart title="Traffic" height="420" bind-data="history.load" x-field="time"
                      y-fields="received, sent" series-labels="Received, Sent" format="bytes" unit="/s" />
        </page>

        <page id="files">
          <table id="file_table" flex="1" title="Files of this project" bind-data="data.files" row-key="path"
                 searchable="true" sort='{"key": "changed", "order": "desc"}'>
            <column key="path" label="Path" />
            <column key="size" label="Size" format="bytes" width="140" />
            <column key="changed" label="Changed" format="relative" width="180" />
          </table>
        </page>

        <page id="appearance">
          <panel title="Appearance">
            <theme-picker />
          </panel>
        </page>
      </app-content>
    </app-shell>
  </layout>
</nemo>
