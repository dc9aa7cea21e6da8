<!-- From a schema. With no `schema`, it edits the settings that its app declares. -->
<layout>
  <settings height="420" schema='[
    {"name": "region", "type": "choice", "title": "Region", "default": "eu-west",
     "options": [{"value": "eu-west"}, {"value": "us-east"}]},
    {"name": "refresh", "type": "integer", "title": "Refresh every", "unit": "s", "min": 1, "default": 5},
    {"name": "paging", "type": "boolean", "title": "Page the on-call", "default": true}
  ]' />
</layout>
