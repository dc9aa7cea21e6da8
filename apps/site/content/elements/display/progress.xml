<!-- Levels. The bar changes colour from `warning-at` and `danger-at`. -->
<progress label="/data" value="42" show-value="true" warning-at="80" danger-at="95" />
<progress label="/logs" value="87" show-value="true" warning-at="80" danger-at="95" />
<progress label="Indexing" indeterminate="true" />
