/** Lengths, words and font lists. With no brackets, a value can neither fetch nor escape its rule. */
const PLAIN_VALUE = /^(?:[\p{L}\p{N} ,.%#/_-]|"[\p{L}\p{N} ._-]*"|'[\p{L}\p{N} ._-]*')+$/u;
const MAX_LENGTH = 500;

/** Whether a theme file may set this custom property to this value. */
export function isPlainProperty(name: string, value: unknown): value is string {
  return (
    /^--nemo-[a-z\d-]+$/.test(name) &&
    typeof value === 'string' &&
    value.length <= MAX_LENGTH &&
    PLAIN_VALUE.test(value)
  );
}
