<nemo xmlns:n="urn:nemo">
  <data>
    <source name="rows" type="http" url="data/rooms.json" interval="30" />
  </data>
  <layout>
    <alert id="doors" variant="warning" title="A door is open"
      n:if="preferences.doors and anytrue(data.rows[*].open)"
      message="${join(', ', [for room in data.rows : room.name if room.open])}" />
    <label id="site" size="lg" text="${preferences.site}" />
    <stat-group>
      <stat id="room" n:for="room in data.rows" n:key="room.name" label="${room.name}"
        value="${preferences.unit == 'f' ? round(room.celsius * 1.8 + 32, 1) : room.celsius}"
        unit="${preferences.unit == 'f' ? '°F' : '°C'}" />
    </stat-group>
  </layout>
</nemo>
