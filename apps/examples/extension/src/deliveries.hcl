source "rows" {
  type    = "http"
  url     = "data/deliveries.json"
  headers = { "x-carrier-token" = preferences.token }
}

component "deliveries" {
  type  = "table"
  title = "Deliveries to ${preferences.site}"
  data  = data.rows
}
