<!-- Variants. Keep `primary` for the one main action of a screen. -->
<stack direction="horizontal" spacing="8" wrap="true">
  <button variant="primary" icon="rocket" label="Deploy" />
  <button label="Preview" />
  <button variant="ghost" label="Cancel" />
  <button variant="danger" icon="trash-2" label="Delete" />
</stack>

<!-- Sizes and states. A button with only an icon needs an `accessible-label`. -->
<stack direction="horizontal" spacing="8" wrap="true">
  <button size="sm" label="Small" />
  <button size="lg" label="Large" />
  <button icon="settings" accessible-label="Settings" />
  <button busy="true" label="Saving" />
  <button disabled="true" label="Locked" />
</stack>

<!-- Asking first. The click counts only once the user agrees. -->
<stack direction="horizontal">
  <button variant="danger" label="Drain the node" confirm="Move every job off db-1?" />
</stack>
