<!-- Counts and dots. -->
<stack direction="horizontal" spacing="24">
  <badge count="3"><button icon="bell" label="Alerts" /></badge>
  <badge count="240" max="99"><button icon="inbox" accessible-label="Inbox" /></badge>
  <badge dot="true" label="New"><icon name="message-square" size="lg" /></badge>
</stack>
