<!-- From items. -->
<list label="Regions" divided="true" items='["eu-west", "us-east", "ap-south"]' />
