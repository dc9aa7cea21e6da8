<!-- Around a centre. Each edge is a slot, and the other children fill the middle. -->
<dock height="260">
  <panel slot="top" title="Toolbar" />
  <panel slot="left" width="110" title="Files" />
  <panel flex="1" title="Editor" />
  <panel slot="bottom" title="Output" />
</dock>
