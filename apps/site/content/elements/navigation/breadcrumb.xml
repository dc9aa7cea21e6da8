<!-- From items. The last one is the current place. -->
<breadcrumb items='["Production", "eu-west", "db-1"]' />
