<nemo xmlns:n="urn:nemo">
  <app title="Queues">
    <window>
      <header-bar theme-toggle="true">
        <settings variant="button" />
      </header-bar>
    </window>
  </app>

  <!-- Ctrl+, opens the editor. Under `nemo serve`, the Project layer writes settings.json. -->
  <settings file="settings.json">
    <category name="General">
      <setting name="heading" title="Heading" default="Queues" required="true"
        description="The title of the table." />
      <setting name="region" title="Region" default="eu-west"
        description="Only the queues of this region are listed.">
        <option value="eu-west">Europe, west</option>
        <option value="us-east">United States, east</option>
      </setting>
      <setting name="hidden" type="list" title="Hidden queues" default="[]"
        description="Queues to leave out, by name." />
    </category>
    <category name="Alerts">
      <setting name="alerts.enabled" type="boolean" title="Warn of a backlog" default="true"
        description="Shows a warning above the table." />
      <setting name="alerts.backlog" type="integer" title="Backlog" default="500" min="1" unit="jobs"
        description="How many waiting jobs make a backlog." />
      <setting name="alerts.runbook" title="Advice" scope="project" placeholder="What to do"
        description="What the warning tells the whole team to do." />
    </category>
    <category name="Appearance">
      <setting name="totals" type="boolean" title="Totals" default="true" scope="user"
        description="Shows the figures above the table." />
    </category>
  </settings>

  <data>
    <source name="queues" type="http" url="queues.json" />
  </data>

  <layout>
    <alert id="backlog" variant="warning" title="A queue is backing up" message="${settings.alerts.runbook}"
      n:if="settings.alerts.enabled and anytrue([for q in data.queues[settings.region] : q.waiting > settings.alerts.backlog])" />
    <stat-group n:if="settings.totals">
      <stat label="Waiting" value="${sum(data.queues[settings.region][*].waiting)}" />
      <stat label="Workers" value="${sum(data.queues[settings.region][*].workers)}" />
      <stat label="Backlog from" value="${settings.alerts.backlog}" unit="jobs" />
    </stat-group>
    <table id="queues" title="${settings.heading}"
      data="${[for q in data.queues[settings.region] : q if !contains(coalesce(settings.hidden, []), q.name)]}" />
    <switch id="totals" label="Show totals">
      <binding source="settings.totals" target="checked" mode="two_way" />
    </switch>
  </layout>
</nemo>
