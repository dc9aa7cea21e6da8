/** A file copied from a chat or a manual with its Markdown fence. Every line stays where it was. */
export function withoutFence(text: string): string {
  if (!text.trimStart().startsWith('```')) return text;
  return text
    .replace(/```.*/, '')
    .trimEnd()
    .replace(/\n```$/, '\n');
}
