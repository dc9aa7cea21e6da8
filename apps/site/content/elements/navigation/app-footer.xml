<!-- Under every page. -->
<app-shell height="200">
  <app-content><page id="hosts" title="Hosts" /></app-content>
  <app-footer><tag variant="success" dot="true" label="Connected" /></app-footer>
</app-shell>
