import { InvalidArgumentError, Option } from 'commander';

function addPair(pair: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
  if (name === undefined) throw new InvalidArgumentError('Write it as name=value.');
  return { ...earlier, [name]: value! };
}

export function pairOption(flags: string, description: string): Option {
  return new Option(flags, `${description}; may be repeated`).argParser(addPair);
}

export function varOption(): Option {
  return pairOption('--var <name=value>', 'set a variable');
}

/** An option that may be given several times, and is a list. */
export function listOption(
  flags: string,
  description: string,
  read = (value: string): string => value,
): Option {
  return new Option(flags, `${description}; may be repeated`).argParser(
    (value, earlier: string[] = []) => [...earlier, read(value)],
  );
}

export function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('A port is a number from 0 to 65535.');
}

export function readOrigin(text: string): string {
  if (/^https?:\/\//.test(text) && URL.canParse(text)) return new URL(text).origin;
  throw new InvalidArgumentError('An origin looks like https://example.com.');
}
