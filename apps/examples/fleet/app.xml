<!-- Simulated sensors on a real MQTT broker, which simulate.mjs starts. -->
<nemo>
  <variable name="port" type="int" default="18830" />

  <app title="Sensor fleet">
    <window>
      <header-bar theme-toggle="true"><tag slot="start" variant="warning">Simulated data</tag></header-bar>
    </window>
  </app>

  <data>
    <source name="simulator" type="command" command="node simulate.mjs ${var.port}" stream="true" history="100" />
    <source name="sensors" type="mqtt" host="127.0.0.1" port="${var.port}" topics="sensors/#" key="topic" />
    <source name="summary" type="mqtt" host="127.0.0.1" port="${var.port}" topics="fleet/summary" history="120" />
    <sink name="target" type="mqtt" host="127.0.0.1" port="${var.port}" topic="control/target" />
  </data>

  <layout>
    <grid columns="3">
      <line-chart span="2" title="Temperature" height="280" bind-data="history.summary" x-field="time"
                  y-fields="mean, target" series-labels="Mean, Target" unit="°C" digits="1" linear="true" />
      <panel title="Thermostat">
        <stat label="Mean" unit="°C" digits="1" field="mean" bind-sparkline="history.summary" />
        <slider id="target" label="Target" min="15" max="30" unit="°C" show-value="true"
                bind-value="data.summary.payload.target" publish="target" />
      </panel>

      <table id="sensors" span="2" title="Sensors" height="310" bind-data="data.sensors" row-key="topic">
        <column key="room" label="Room" />
        <column key="state" label="State" format="status" />
        <column key="battery" label="Battery" format="bar" />
        <column key="celsius" label="Temperature" digits="1" unit="°C" />
        <column key="time" label="Heard" format="relative" />
      </table>
      <logs title="Simulator" height="310" bind-data="history.simulator" />
    </grid>
  </layout>
</nemo>
