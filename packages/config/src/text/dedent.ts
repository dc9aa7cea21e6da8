/** Text written inside an element, without its blank first and last lines and its indentation. */
export function dedent(text: string): string {
  if (!text.includes('\n')) return text.trim();
  const [first = '', ...rest] = text.trimEnd().split('\n');
  const indent = rest
    .filter((line) => line.trim())
    .reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  return [first.trim(), ...rest.map((line) => line.slice(indent))].join('\n').replace(/^\n+/, '');
}
