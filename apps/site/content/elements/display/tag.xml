<!-- Statuses. -->
<stack direction="horizontal" spacing="8" wrap="true">
  <tag variant="success" dot="true" label="Healthy" />
  <tag variant="warning" dot="true" label="Degraded" />
  <tag variant="danger" dot="true" label="Down" />
  <tag variant="info" icon="rocket" label="Deploying" />
  <tag outline="true" label="eu-west" />
</stack>
