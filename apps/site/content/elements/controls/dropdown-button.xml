<!-- A menu, and a split button. -->
<stack direction="horizontal" spacing="8">
  <dropdown-button label="Export" items="CSV, JSON, Parquet" />
  <dropdown-button label="Deploy" variant="primary" split="true" items="To staging, To one host" />
</stack>
