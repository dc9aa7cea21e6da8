<!-- Icons, badges and a disabled tab. -->
<tabs label="Cluster">
  <tab-item label="Nodes" icon="server" badge="48"><text content="46 are ready." /></tab-item>
  <tab-item label="Jobs" icon="clock"><text content="None is running." /></tab-item>
  <tab-item label="Billing" disabled="true" />
</tabs>
