<!-- A row. Children keep their own width, and one with `flex` takes what is left. -->
<stack direction="horizontal" spacing="8">
  <input flex="1" icon="search" placeholder="Find a service" accessible-label="Find a service" />
  <button variant="primary" label="Search" />
</stack>

<!-- Shares. `flex` is a ratio, so the first panel is twice as wide as the second. -->
<stack direction="horizontal" spacing="16">
  <panel flex="2" title="Two shares" />
  <panel flex="1" title="One share" />
</stack>
