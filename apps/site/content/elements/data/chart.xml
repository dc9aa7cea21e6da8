<!-- Areas. Drag to zoom, or focus the plot and use the arrow keys. -->
<area-chart title="Throughput" x-field="day" y-fields="reads, writes" data='[
  {"day": "Mon", "reads": 12400, "writes": 5100},
  {"day": "Tue", "reads": 14100, "writes": 6200},
  {"day": "Wed", "reads": 11800, "writes": 4300},
  {"day": "Thu", "reads": 15600, "writes": 7900},
  {"day": "Fri", "reads": 16900, "writes": 7100}
]' />

<!-- Stacked columns. -->
<stacked-column-chart title="Builds" x-field="week" y-fields="passed, failed" data='[
  {"week": "W10", "passed": 182, "failed": 24},
  {"week": "W11", "passed": 210, "failed": 15},
  {"week": "W12", "passed": 164, "failed": 38}
]' />

<!-- A donut. -->
<donut-chart title="Requests by region" label-field="region" value-field="requests" data='[
  {"region": "eu-west", "requests": 9200},
  {"region": "us-east", "requests": 6100},
  {"region": "ap-south", "requests": 3100}
]' />
