<!-- Around a centre. Each edge is a slot, and the other children fill the middle. -->
<dock height="260">
  <panel border="0" rounded="none" slot="top" title="Toolbar" />
  <panel border="0" rounded="none" slot="left" width="110" title="Files" />
  <panel border="0" rounded="none" flex="1" title="Editor" />
  <panel border="0" rounded="none" slot="bottom" title="Output" />
</dock>
