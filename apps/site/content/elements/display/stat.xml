<!-- A figure, its change and its trend. `good` says which direction is welcome. -->
<grid columns="2">
  <stat label="Requests" value="18400" format="compact" unit="/s" change="+6%"
      sparkline="[12, 14, 13, 15, 17, 16, 18]" />
  <stat label="Latency" value="74" unit="ms" change="+11 ms" good="down" caption="vs 1 h ago" />
</grid>
