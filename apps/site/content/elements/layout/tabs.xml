<!-- Pages under a strip. A tab's content is created when it is first shown. -->
<tabs label="Service">
  <tab-item label="Overview"><text content="Three replicas, all healthy." /></tab-item>
  <tab-item label="Alerts" badge="2"><text content="Two alerts are firing." /></tab-item>
  <tab-item label="Settings"><switch label="Restart on failure" checked="true" /></tab-item>
</tabs>

<!-- Segmented. `pill`, `outline` and `tab` are the other variants. -->
<tabs variant="segmented" label="Period" active-tab="1">
  <tab-item label="Hour"><text content="18,400 requests" /></tab-item>
  <tab-item label="Day"><text content="412,000 requests" /></tab-item>
  <tab-item label="Week"><text content="2.9 million requests" /></tab-item>
</tabs>
