<!-- Steps that lead to routes. -->
<breadcrumb>
  <breadcrumb-item label="Hosts" route="/hosts" />
  <breadcrumb-item label="db-1" route="/hosts/db-1" />
</breadcrumb>
<router default="/hosts/db-1">
  <route path="/hosts"><nav-link route="/hosts/db-1" label="Open db-1" /></route>
  <route path="/hosts/:name"><text content="db-1 has been up for 41 days." /></route>
</router>
