<!-- Folders. Letters find an item, and the arrow keys open and close. -->
<tree title="Cluster" items='[
  {"id": "eu", "label": "eu-west", "expanded": true, "children": [
    {"id": "db-1", "label": "db-1", "icon": "database"},
    {"id": "web-1", "label": "web-1", "icon": "server"}
  ]},
  {"id": "us", "label": "us-east", "children": [{"id": "web-2", "label": "web-2"}]}
]' />
