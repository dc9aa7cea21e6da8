<!-- A landmark. Screen readers list a section by its title. -->
<section title="Backups" subtitle="Every night at 02:00">
  <text content="The last one took 14 minutes and holds 38 GB." />
</section>
