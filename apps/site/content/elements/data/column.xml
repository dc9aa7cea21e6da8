<!-- Formats. Sorting and export use the raw values. -->
<table accessible-label="Backups" data='[
  {"name": "orders", "size": 38200000000, "took": 840, "saved": 0.62},
  {"name": "accounts", "size": 912000000, "took": 47, "saved": 0.48}
]'>
  <column key="name" label="Database" pinned="start" />
  <column key="size" label="Size" format="bytes" />
  <column key="took" label="Took" format="duration" unit="s" />
  <column key="saved" label="Compressed by" format="ratio" />
</table>
