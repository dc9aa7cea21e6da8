<!-- A whole frame. Each sidenav item shows the page that its `target` names. -->
<app-shell height="340">
  <app-sidenav title="Fleet" icon="waves" collapsible="true" breakpoint="480">
    <sidenav-item icon="layout-dashboard" label="Overview" target="overview" />
    <sidenav-item icon="bell" label="Alerts" target="alerts" badge="2" />
  </app-sidenav>
  <header-bar title="Production" />
  <app-content>
    <page id="overview"><stat label="Nodes up" value="46" unit="of 48" /></page>
    <page id="alerts"><alert variant="warning" message="Two nodes are not ready." /></page>
  </app-content>
</app-shell>
