<!-- Two panes. Drag the handle, or focus it and use the arrow keys. -->
<split height="220" sizes="35 65" padding="24">
  <panel title="Hosts" />
  <panel title="Details" />
</split>
