<nemo>
  <app title="WebAssembly counter">
    <window title="WebAssembly counter" width="420" height="320">
      <header-bar theme-toggle="true" />
    </window>
    <plugins>
      <plugin name="counter" />
    </plugins>
  </app>

  <layout type="stack">
    <panel margin="16" spacing="16">
      <stat id="total" label="Total" bind-value="data.counter.total" />
      <slider id="step" label="Step" min="1" max="100" value="1" show-value="true">
        <binding source="data.counter.step" target="value" mode="two_way" />
      </slider>
    </panel>
  </layout>
</nemo>
