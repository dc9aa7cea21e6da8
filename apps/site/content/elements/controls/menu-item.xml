<!-- Icons, a separator and a dangerous choice. -->
<stack direction="horizontal">
  <dropdown-button label="Actions">
    <menu-item icon="rotate-cw" label="Restart" value="restart" />
    <menu-item icon="copy" label="Clone" value="clone" />
    <menu-item separator="true" />
    <menu-item icon="trash-2" label="Delete" value="delete" variant="danger" />
  </dropdown-button>
</stack>
