# yaml-language-server: $schema=nemo.schema.json
version: v1
app:
  name: My dashboard
start: services
pages:
  services:
    title: Services
    data:
      type: http
      url: services.json
      items: $[*]
    view:
      type: table
      columns:
        - path: $.service
          display: Service
        - path: $.region
          display: Region
        - path: $.latency
          display: Latency
          transform: '{{ value }} ms'
