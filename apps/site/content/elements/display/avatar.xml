<!-- Initials. They stand in until `src` has loaded, or if it fails. -->
<stack direction="horizontal" spacing="8">
  <avatar name="Build Bot" size="sm" />
  <avatar name="Night Shift" />
  <avatar name="Platform Team" size="lg" />
</stack>
