<!-- With a caption and line numbers. -->
<code title="limits.yaml" language="yaml" line-numbers="true">
  mailer:
    replicas: 3
    memory: 512Mi # for each replica
</code>
