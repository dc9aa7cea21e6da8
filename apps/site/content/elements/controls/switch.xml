<!-- On or off, at once. In an app, `publish` sends each change to a sink. -->
<switch label="Page the on-call" checked="true" />
<switch label="Maintenance mode" hint="Visitors see a holding page." />
