<!-- A floor plan. `data` gives each tile its value, and the last rule that matches colours it. -->
<tile-map title="Ground floor" unit="°C" legend="true" tiles='[
  {"id": "Lobby", "y": 0, "width": 2, "height": 2},
  {"id": "Workshop", "width": 3},
  {"id": "Servers", "height": 2},
  {"id": "Kitchen", "x": 2, "y": 1, "width": 3}
]' data='{"Lobby": 17, "Workshop": 21, "Servers": 34, "Kitchen": 26}' rules='[
  {"name": "Cold", "matchers": "value &lt; 18", "colors": {"color": "theme.info"}},
  {"name": "Warm", "matchers": "value > 24", "colors": {"color": "theme.warning"}},
  {"name": "Hot", "matchers": "value > 30", "colors": {"color": "theme.danger"}}
]' />
