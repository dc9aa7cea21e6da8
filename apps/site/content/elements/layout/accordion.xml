<!-- One part at a time. With `multiple`, several can be open. -->
<accordion bordered="true">
  <accordion-item title="Network" open="true" content="Two interfaces, both up." />
  <accordion-item title="Storage" content="412 GB free of 960 GB." />
  <accordion-item title="Power" content="On mains for 41 days." />
</accordion>
