<!-- The place for pages. It shows the one whose id is the shell's `page`. -->
<app-shell height="180" page="today">
  <app-content>
    <page id="yesterday" title="Yesterday" />
    <page id="today" title="Today"><text content="No incidents so far." /></page>
  </app-content>
</app-shell>
