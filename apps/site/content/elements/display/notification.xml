<!-- A notice in the page. -->
<notification kind="success" title="Deployed" message="api-gateway 4.2.0 is on every host." />
