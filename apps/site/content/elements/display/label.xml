<!-- Sizes, weights and colours. -->
<label size="xl" weight="bold" text="Production" />
<label text="48 hosts in three regions" />
<label size="sm" color="theme.text_muted" text="Checked a minute ago" />
