<!-- A label and a hint. -->
<input label="Host" placeholder="db-1.internal" hint="A name or an address." required="true" />

<!-- An icon, a unit and an error. -->
<input icon="search" placeholder="Search" accessible-label="Search" />
<input type="number" label="Timeout" value="30" suffix="s" />
<input label="Name" value="mailer" error="This name is taken." />
