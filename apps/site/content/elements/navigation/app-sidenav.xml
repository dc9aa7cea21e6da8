<!-- Starting as a rail. Under its `breakpoint` it becomes a drawer. -->
<app-shell height="240" collapsed="true">
  <app-sidenav title="Fleet" icon="waves" collapsible="true" breakpoint="280">
    <sidenav-item icon="server" label="Hosts" target="hosts" />
    <sidenav-item icon="database" label="Storage" target="storage" />
  </app-sidenav>
  <app-content>
    <page id="hosts" title="Hosts" />
    <page id="storage" title="Storage" />
  </app-content>
</app-shell>
