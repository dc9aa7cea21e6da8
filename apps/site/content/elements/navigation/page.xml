<!-- Shown on demand. A page's content has no DOM until it is first shown. -->
<app-shell height="240">
  <app-sidenav title="Plant" breakpoint="480">
    <sidenav-item icon="flame" label="Boiler" target="boiler" />
    <sidenav-item icon="fan" label="Cooling" target="cooling" />
  </app-sidenav>
  <app-content>
    <page id="boiler" title="Boiler"><stat label="Flow" value="68" unit="°C" /></page>
    <page id="cooling" title="Cooling"><stat label="Return" value="12" unit="°C" /></page>
  </app-content>
</app-shell>
