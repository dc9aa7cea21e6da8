<!-- Dates and times. Values are ISO 8601 text. -->
<grid columns="2">
  <date-input label="Day" value="2026-03-14" />
  <date-input type="time" label="Starts at" value="02:30" />
</grid>
