<!-- Outside a shell. -->
<sidenav title="Fleet" icon="waves" label="Fleet" height="220" value="hosts" breakpoint="0">
  <sidenav-item icon="server" label="Hosts" value="hosts" />
  <sidenav-item icon="database" label="Storage" value="storage" />
  <sidenav-item icon="settings" label="Settings" value="settings" />
</sidenav>
