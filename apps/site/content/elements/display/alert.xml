<!-- Variants. Each has an icon, so colour is never the only sign. -->
<alert variant="info" message="Version 4.3 is ready to install." dismissible="true" />
<alert variant="success" message="The backup was restored." />
<alert variant="warning" title="The disk is nearly full" message="db-1 has 4 GB left." />
<alert variant="danger" message="The mailer is down.">
  <button slot="actions" size="sm" label="Restart" />
</alert>
