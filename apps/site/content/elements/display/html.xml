<!-- Sanitised. Text, lists, tables and links stay. Scripts and handlers do not. -->
<panel title="From a plugin">
  <html><![CDATA[<p>The <b>mailer</b> was restarted <i>twice</i> today.</p>]]></html>
</panel>
