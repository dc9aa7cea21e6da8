<!-- From a list. -->
<select label="Region" options="eu-west, us-east, ap-south" value="eu-west" />
