<!-- Routes and links. The first route that matches is shown. -->
<stack direction="horizontal" spacing="8">
  <nav-link route="/hosts" label="Hosts" />
  <nav-link route="/jobs" label="Jobs" />
</stack>
<router default="/hosts">
  <route path="/hosts"><panel title="Hosts" subtitle="46 of 48 are up" /></route>
  <route path="/jobs"><panel title="Jobs" subtitle="3 are waiting" /></route>
</router>
