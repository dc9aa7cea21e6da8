<!-- In the page. With no `variant` it is a dialog, which Ctrl+K brings up. -->
<command-palette variant="inline" commands='[
  {"id": "deploy", "title": "Deploy", "subtitle": "api-gateway", "icon": "rocket"},
  {"id": "restart", "title": "Restart", "subtitle": "mailer", "icon": "rotate-cw"},
  {"id": "logs", "title": "Show logs", "icon": "scroll-text", "keywords": ["tail"]}
]' />
