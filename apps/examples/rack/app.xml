<!--
  One rule file colours the map, the stats and the table. It needs no gateway: a script simulates
  the sensors. For real ones, bind `data` to any source of rows with an `id` and a `temperature`.
-->
<nemo>
  <app title="Server room">
    <window title="Server room">
      <header-bar theme-toggle="true" />
    </window>
  </app>

  <script src="./scripts" />

  <data>
    <source name="racks" type="file" path="racks.json" format="json" />
    <source name="clock" type="timer" interval="1" immediate="true" />
  </data>

  <layout>
    <grid columns="3">
      <tile-map id="map" span="2" title="Temperature" legend="true" rules="heat.json" tile-size="44"
                bind-tiles="data.racks" value-field="temperature" unit="°C" digits="0">
        <binding source="data.clock" target="data" transform="readings" />
      </tile-map>

      <stack spacing="16">
        <stat-group>
          <stat id="hottest" label="Hottest" unit="°C" digits="1" rules="heat.json">
            <binding source="data.clock" target="value" transform="hottest" />
          </stat>
          <stat label="Average" unit="°C" digits="1" rules="heat.json">
            <binding source="data.clock" target="value" transform="average" />
          </stat>
        </stat-group>
        <table id="machines" title="Machines" height="473" searchable="false" rules="heat.json"
               sort='{"key": "temperature", "order": "desc"}'>
          <binding source="data.clock" target="data" transform="readings" />
          <column key="id" label="Machine" />
          <column key="temperature" label="Temperature" format="number" digits="1" unit="°C" />
        </table>
      </stack>
    </grid>
  </layout>
</nemo>
