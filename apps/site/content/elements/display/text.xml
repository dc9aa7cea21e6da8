<!-- Four styles. -->
<text text-style="heading" content="Nightly backup" />
<text content="Copies every database to cold storage." />
<text text-style="muted" content="The last run took 14 minutes." />
<text text-style="code" content="backup --all --verify" />
