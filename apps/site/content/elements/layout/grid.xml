<!-- Columns that fold. Three columns become two, then one, as the grid gets narrower. -->
<grid columns="3">
  <panel span="2" title="Throughput" subtitle="Two cells wide" />
  <panel title="Regions" />
  <panel title="Errors" />
  <panel title="Latency" />
  <panel title="Queue" />
</grid>
