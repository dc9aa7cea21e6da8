<!-- One record. Each nested object becomes a section. -->
<detail title="db-1" data='{
  "status": "Healthy", "region": "eu-west", "port": 5432,
  "replication": {"role": "primary", "followers": 2}
}' />
