<!-- Badges and states. -->
<sidenav label="Inbox" height="150" value="open" breakpoint="0">
  <sidenav-item icon="inbox" label="Open" value="open" badge="14" />
  <sidenav-item icon="bell" label="Paging" value="paging" badge="2" badge-variant="danger" />
  <sidenav-item icon="archive" label="Archive" disabled="true" />
</sidenav>
