<!-- A card with actions. The `actions` slot is at the end of the title row. -->
<panel title="mailer" subtitle="eu-west, 3 replicas">
  <button slot="actions" size="sm" icon="rotate-cw" label="Restart" />
  <progress label="Queue" value="64" show-value="true" />
</panel>
