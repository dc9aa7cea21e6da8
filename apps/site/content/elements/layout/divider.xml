<!-- Plain and labelled. -->
<text content="Sign in with your company account." />
<divider label="or" />
<text content="Use a recovery code." />
<divider />
