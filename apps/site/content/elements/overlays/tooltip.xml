<!-- On hover and on focus. -->
<stack direction="horizontal" spacing="8">
  <tooltip content="Stops and starts every replica in turn">
    <button icon="rotate-cw" label="Restart" />
  </tooltip>
  <tooltip content="Kept for 30 days" placement="bottom">
    <button icon="archive" label="Archive" />
  </tooltip>
</stack>
