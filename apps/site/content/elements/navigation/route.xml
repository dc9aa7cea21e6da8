<!-- Patterns. `:name` captures a segment, and `*` matches what remains. -->
<stack direction="horizontal" spacing="8">
  <nav-link route="/hosts/db-1" label="A host" />
  <nav-link route="/nowhere" label="Anything else" />
</stack>
<router default="/hosts/db-1">
  <route path="/hosts/:name"><alert variant="success" message="This host is up." /></route>
  <route path="*"><alert variant="warning" message="There is no such page." /></route>
</router>
