<!-- Any value, as JSON or YAML that folds. -->
<data-view title="Reply" depth="2" data='{
  "service": "mailer", "ready": true, "error": null,
  "replicas": [{"host": "web-1", "port": 2525}]
}' />
