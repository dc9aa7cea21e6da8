<!-- Buttons that stay pressed. -->
<stack direction="horizontal" spacing="8">
  <toggle icon="pin" label="Pinned" checked="true" />
  <toggle icon="bell-off" label="Muted" />
</stack>
