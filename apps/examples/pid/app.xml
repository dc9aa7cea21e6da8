<nemo>
  <app title="PID loop">
    <window title="PID loop">
      <header-bar theme-toggle="true" />
    </window>
    <plugins>
      <plugin name="pid-control" />
    </plugins>
  </app>

  <script src="./scripts" />

  <layout type="stack">
    <stack direction="horizontal" spacing="16" padding="16" wrap="true" align="start">
      <panel id="heater" template="pid_control">
        <vars ns="pid" />
      </panel>

      <panel title="Tank temperature" flex="1" min-width="320">
        <stack direction="horizontal" spacing="12">
          <stat id="temperature" label="Measured" unit="°C" digits="1" bind-value="data.pid.process_variable" />
          <stat label="Setpoint" unit="°C" digits="1" bind-value="data.pid.setpoint" />
        </stack>
        <line-chart
          accessible-label="Temperature and setpoint over time"
          height="280"
          x-field="time"
          x-type="time"
          y-fields="measured, setpoint"
          unit="°C"
          bind-data="data.pid.trace"
        />
      </panel>
    </stack>
  </layout>
</nemo>
