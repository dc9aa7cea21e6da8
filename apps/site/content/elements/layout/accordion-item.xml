<!-- Any content. An item takes children as well as `content`. -->
<accordion>
  <accordion-item title="Retries" open="true">
    <slider label="Attempts" min="0" max="10" value="3" show-value="true" />
  </accordion-item>
  <accordion-item title="Managed by your provider" disabled="true" />
</accordion>
