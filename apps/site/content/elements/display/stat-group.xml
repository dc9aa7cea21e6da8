<!-- A row of figures. It folds as it gets narrower. -->
<stat-group>
  <stat label="Nodes up" value="46" unit="of 48" />
  <stat label="Stored" value="412000000000" format="bytes" />
  <stat label="Errors" value="2.4" unit="%" warning-at="1" danger-at="5" />
</stat-group>
