<!-- A dialog. Escape or a click outside closes it, and the focus goes back. -->
<script>
  fn show() { set_component_property("dialog", "open", true); }
  fn hide() { set_component_property("dialog", "open", false); }
</script>
<stack direction="horizontal">
  <button id="rename" label="Rename…" on-click="show" />
</stack>
<modal id="dialog" title="Rename the service">
  <input label="Name" value="mailer" />
  <button id="save" slot="footer" variant="primary" label="Save" on-click="hide" />
</modal>
