<!-- Markup from anyone. Scripts, links and outside references are removed. -->
<svg label="Two linked nodes" width="180" height="60" viewBox="0 0 180 60">
  <g fill="none" stroke="currentColor" stroke-width="2">
    <circle cx="30" cy="30" r="22" /><path d="M52 30h76" /><circle cx="150" cy="30" r="22" />
  </g>
</svg>
