<!-- Longer text. -->
<text-editor label="Runbook" rows="5" value="Check the queue before you restart the mailer." />
