<nemo>
  <app title="To do">
    <window title="To do" width="520" height="640">
      <header-bar theme-toggle="true" />
    </window>
  </app>

  <script src="./scripts" features="file-io" on-load="load" />

  <layout type="stack">
    <stack direction="vertical" spacing="16" padding="16">
      <stack direction="horizontal" spacing="8">
        <input id="draft" flex="1" placeholder="What needs doing?" accessible-label="New task" on-change="add" />
        <button id="add" label="Add" variant="primary" icon="plus" on-click="add" />
      </stack>

      <!-- The script fills this with a row for each task. -->
      <stack id="tasks" direction="vertical" spacing="4" />

      <stack direction="horizontal" justify="between" align="center">
        <label id="summary" size="sm" color="theme.text_muted">
          <binding source="data.tasks" target="text" transform="summarize" />
        </label>
        <button id="clear" label="Clear finished" variant="ghost" size="sm" on-click="clear_finished" />
      </stack>
    </stack>
  </layout>
</nemo>
