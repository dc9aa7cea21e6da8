<!-- Type to narrow it. With `api-source`, the options come from your server. -->
<searchable-select label="Service" placeholder="Find a service"
    options="api-gateway, billing-worker, image-proxy, mailer, search-index" />
