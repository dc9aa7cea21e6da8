<!-- Sort, filter and select. Only the rows on screen are drawn, however many there are. -->
<table title="Services" selection="multiple" data='[
  {"name": "api-gateway", "status": "Healthy", "cpu": 42, "rate": 8214},
  {"name": "billing-worker", "status": "Degraded", "cpu": 87, "rate": 1902},
  {"name": "search-index", "status": "Healthy", "cpu": 55, "rate": 4377},
  {"name": "mailer", "status": "Down", "cpu": 0, "rate": 0}
]'>
  <column key="name" label="Service" />
  <column key="status" label="Status" format="status" />
  <column key="cpu" label="CPU" format="bar" warning="80" danger="95" />
  <column key="rate" label="Req/s" />
</table>

<!-- Groups, and no columns given. Columns and their formats are told from the rows. -->
<table accessible-label="Hosts" group-by="region" data='[
  {"host": "db-1", "region": "eu-west", "port": 5432, "queries": 120450},
  {"host": "db-2", "region": "eu-west", "port": 5432, "queries": 98210},
  {"host": "db-3", "region": "us-east", "port": 5433, "queries": 64002}
]' />
