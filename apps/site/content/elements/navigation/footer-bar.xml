<!-- A status line. -->
<footer-bar text="48 hosts">
  <tag slot="end" variant="success" dot="true" label="Connected" />
</footer-bar>
