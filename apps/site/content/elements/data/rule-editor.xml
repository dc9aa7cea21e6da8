<!-- Rules and their preview. Change the threshold, and the tiles follow. -->
<rule-editor variant="flat" tiles='[
  {"id": "node-1", "value": 31},
  {"id": "node-2", "value": 48},
  {"id": "node-3", "value": 86}
]' rules='[{"name": "Hot", "matchers": "value >= 80", "colors": {"color": "theme.danger"}}]' />
