<!-- With its value and unit. -->
<slider label="Target" min="15" max="30" step="0.5" value="21" unit="°C" show-value="true" />
