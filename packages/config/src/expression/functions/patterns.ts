import { RE2JS } from 're2js';
import type { Json } from '../../spec.js';
import { STEP_COST } from '../budget.js';
import type { Environment, Functions, Value } from '../evaluate.js';
import { asText, wrongArguments } from './arguments.js';
import { textFunctions } from './text.js';

interface Match {
  start: number;
  end: number;
  groups: (string | null)[];
  named: Record<string, string | null>;
}

/** HCL's patterns are RE2's, which no input can make run for long. */
function findAll(environment: Environment, pattern: string, text: string): Match[] {
  environment.budget.spend(pattern.length * (text.length + STEP_COST));
  let compiled: RE2JS;
  try {
    compiled = RE2JS.compile(pattern);
  } catch (error) {
    return wrongArguments(`The pattern cannot be read: ${(error as Error).message}`);
  }
  const names = Object.keys(compiled.namedGroups());
  const matcher = compiled.matcher(text);
  const matches: Match[] = [];
  while (matcher.find()) {
    environment.budget.spend(STEP_COST * 8);
    matches.push({
      start: matcher.start(),
      end: matcher.end(),
      groups: Array.from({ length: compiled.groupCount() + 1 }, (_, group) => matcher.group(group)),
      named: Object.fromEntries(names.map((name) => [name, matcher.group(name)])),
    });
  }
  return matches;
}

function resultOf({ groups, named }: Match): Json {
  if (Object.keys(named).length > 0) return named;
  return groups.length > 1 ? groups.slice(1) : groups[0]!;
}

function regexall(this: Environment, pattern: Value, text: Value): Json[] {
  return findAll(this, asText(pattern), asText(text)).map(resultOf);
}

export const patternFunctions: Functions = {
  regexall,
  regex(pattern, text) {
    return regexall.call(this, pattern, text)[0] ?? wrongArguments('The pattern matches nothing.');
  },
  replace(value, part, replacement) {
    const pattern = /^\/(.+)\/$/s.exec(asText(part))?.[1];
    if (!pattern) return textFunctions.replace!.call(this, value, part, replacement);
    const text = asText(value);
    let result = '';
    let copied = 0;
    for (const { start, end, groups, named } of findAll(this, pattern, text)) {
      const filled = asText(replacement).replace(
        /\$\{?(\w+)\}?/g,
        (_reference, name: string) => (/^\d/.test(name) ? groups[Number(name)] : named[name]) ?? '',
      );
      result += text.slice(copied, start) + this.budget.pay(filled);
      copied = end;
    }
    return result + text.slice(copied);
  },
};
