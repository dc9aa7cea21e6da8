<!-- A caption, or a row that folds. -->
<sidenav label="Fleet" height="240" breakpoint="0">
  <sidenav-group label="Compute">
    <sidenav-item icon="server" label="Hosts" />
    <sidenav-item icon="box" label="Containers" />
  </sidenav-group>
  <sidenav-group label="Data" collapsible="true" open="true">
    <sidenav-item icon="database" label="Databases" />
  </sidenav-group>
</sidenav>
