export function sentenceCase(name: string): string {
  if (name === 'html' || name === 'svg') return name.toUpperCase();
  return name[0]!.toUpperCase() + name.slice(1).replaceAll('-', ' ');
}

export function firstSentence(text = ''): string {
  return text.split(/(?<=\.)\s/)[0]!;
}
