<!-- A title, a status and actions. -->
<header-bar title="Fleet" theme-toggle="true">
  <tag slot="start" variant="success" dot="true" label="Live" />
  <button slot="actions" size="sm" icon="plus" label="Host" />
</header-bar>
