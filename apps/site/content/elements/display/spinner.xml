<!-- Sizes. -->
<stack direction="horizontal" spacing="16">
  <spinner size="sm" />
  <spinner />
  <spinner size="lg" label="Connecting" />
</stack>
