<!-- Two panes. Drag the handle, or focus it and use the arrow keys. -->
<split height="180" sizes="35 65">
  <panel title="Hosts" />
  <panel title="Details" />
</split>
