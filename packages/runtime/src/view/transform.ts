import { isEqual, readPath, readValue, splitPath, toText } from '@nemo-web/config/internal';

/** The function of a script that a name stands for, if any. */
export type FindFunction = (name: string) => ((value: unknown) => unknown) | undefined;

const FIELD = /^[\w.:[\]-]+$/;

export function isFieldTransform(transform: string): boolean {
  return FIELD.test(transform);
}

function comparand(text: string): unknown {
  if (/^(["']).*\1$/.test(text)) return text.slice(1, -1);
  return text === 'null' ? null : readValue('any', text);
}

/**
 * Applies a binding's `transform`: a comparison, a field of the value, a script's function, or
 * text around the word `value`. One that is none of these lets the value through.
 */
export function applyTransform(
  transform: string,
  value: unknown,
  findFunction: FindFunction,
): unknown {
  const [, operator, operand] = /^([=!])=(.*)$/.exec(transform) ?? [];
  if (operator) return isEqual(value, comparand(operand!.trim())) === (operator === '=');

  const field = readPath(value, splitPath(transform));
  if (field !== undefined) return field;
  if (isFieldTransform(transform)) {
    const scripted = findFunction(transform);
    if (scripted) return scripted(value);
    if (typeof value === 'object' || transform === 'value') return value;
  }
  return transform.includes('value') ? transform.replaceAll('value', () => toText(value)) : value;
}
