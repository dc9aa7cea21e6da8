<!-- Any Lucide icon. It takes the colour of the text around it, or a role. -->
<stack direction="horizontal" spacing="16">
  <icon name="server" />
  <icon name="database" size="lg" />
  <icon name="circle-check" size="xl" color="theme.success" label="Healthy" />
  <icon name="flame" size="40" color="theme.accent" />
</stack>
