<!-- With a description and a tag. -->
<list label="Deployments" divided="true">
  <list-item icon="rocket" label="api-gateway" description="Version 4.2.0">
    <tag slot="end" variant="success" label="Done" />
  </list-item>
  <list-item icon="mail" label="mailer" description="Version 1.9.3">
    <tag slot="end" variant="warning" label="Rolling out" />
  </list-item>
</list>
