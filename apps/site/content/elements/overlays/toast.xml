<!-- A passing message. From a script, `notify()` makes one in a single call. -->
<script>
  fn show() { set_component_property("deleted", "open", true); }
</script>
<stack direction="horizontal">
  <button id="remove" label="Delete the rule" on-click="show" />
</stack>
<toast id="deleted" message="Rule deleted" action-label="Undo" open="false" />
