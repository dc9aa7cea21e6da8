<!-- One of a few. -->
<radio label="Strategy" options="Rolling, Blue and green, All at once" value="Rolling" />

<!-- Segmented. -->
<radio label="Period" variant="segmented" options="1 h, 24 h, 7 d" value="24 h" />
