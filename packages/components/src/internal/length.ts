/** A length in pixels, if the value is a bare number or text that is one. */
export function toPixels(value: unknown): string | undefined {
  return /^-?(\d+|\d*\.\d+)$/.test(String(value)) ? `${value}px` : undefined;
}

/** A CSS length. Numbers are pixels. */
export function toLength(value: unknown): string | undefined {
  return toPixels(value) ?? (typeof value === 'string' && value ? value : undefined);
}
