<!-- States. -->
<checkbox label="Verify certificates" checked="true" hint="Turn this off only for tests." />
<checkbox label="All regions" indeterminate="true" />
<checkbox label="Managed by policy" disabled="true" />
