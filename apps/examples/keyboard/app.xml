<!-- Edit the rules, or load a kle-ng theme, and the keys follow. It needs no gateway. -->
<nemo>
  <app title="Keyboard">
    <window title="Keyboard">
      <header-bar theme-toggle="true" />
    </window>
  </app>

  <data>
    <source name="keys" type="file" path="keys.json" format="json" />
  </data>

  <layout>
    <panel title="Keys and their rules">
      <rule-editor id="editor" rules="tide.json" bind-tiles="data.keys" />
    </panel>
  </layout>
</nemo>
