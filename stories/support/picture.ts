/** A drawing for the stories of images, so that they fetch nothing. */
export const drawing = `<svg xmlns="http://www.w3.org/2000/svg" width="160" height="90">
  <rect width="160" height="90" fill="#0b4f6c" />
  <circle cx="112" cy="32" r="14" style="fill: #ffb703" />
  <path d="M0 62q20-14 40 0t40 0 40 0 40 0v28H0z" fill="#20a4b8" />
</svg>`;

export const picture = `data:image/svg+xml,${encodeURIComponent(drawing)}`;
