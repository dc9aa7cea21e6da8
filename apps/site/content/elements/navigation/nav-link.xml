<!-- The current link is marked. -->
<stack direction="horizontal" spacing="8">
  <nav-link icon="activity" route="/metrics" label="Metrics" />
  <nav-link icon="scroll-text" route="/logs" label="Logs" />
</stack>
<router default="/metrics">
  <route path="/metrics"><text content="CPU is at 42%." /></route>
  <route path="/logs"><text content="No errors in the last hour." /></route>
</router>
