<!-- A value in its range. Where low is bad, put `danger-at` below `warning-at`. -->
<grid columns="2">
  <gauge label="CPU" value="64" unit="%" warning-at="75" danger-at="90" />
  <gauge label="Battery" value="22" unit="%" warning-at="30" danger-at="10" />
</grid>
