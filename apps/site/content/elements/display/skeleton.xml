<!-- The shape of what is coming. -->
<stack direction="horizontal" spacing="16">
  <skeleton shape="circle" width="40" height="40" />
  <skeleton flex="1" lines="3" />
</stack>
