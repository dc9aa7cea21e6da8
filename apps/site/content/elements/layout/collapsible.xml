<!-- Rare settings, out of the way. -->
<collapsible title="Advanced" open="true">
  <checkbox label="Verify the server's certificate" checked="true" />
</collapsible>
