/* Changing a variable, or a part of one such as `rows[n].done`. */
import { fail } from '../errors.js';
import { checkSize, Dict, isContainer, List, own } from '../values/containers.js';
import { Tagged, type Int, type Value } from '../values/value.js';
import {
  expectInt,
  expectText,
  offsetIn,
  readIndex,
  readProperty,
  toByte,
  withIndex,
  withProperty,
} from './access.js';
import type { Cell, Frame } from './frame.js';

/** A variable and the way into it. The root and every key are registers. */
export interface Place {
  name: string;
  root: number;
  inCell: boolean;
  steps: readonly { key: number; isProperty: boolean }[];
}

/** Given the present value, returns the new one, which may be the same container changed. */
export type Edit = (value: Value, frame: Frame) => Value;

export function cellOf(frame: Frame, place: Place | undefined): Cell | undefined {
  return place?.inCell ? frame.held<Cell>(place.root) : undefined;
}

export function update(frame: Frame, place: Place, edit: Edit): null {
  const { registers } = frame;
  const cell = cellOf(frame, place);
  if (!cell) {
    registers[place.root] = descend(registers[place.root] as Value, frame, place, 0, edit);
  } else if (cell.constant) {
    const variable = place.name;
    fail('ErrorAssignmentToConstant', `Cannot modify the constant '${variable}'`, { variable });
  } else {
    cell.value = descend(cell.value, frame, place, 0, edit);
  }
  return null;
}

function descend(value: Value, frame: Frame, place: Place, depth: number, edit: Edit): Value {
  if (depth === place.steps.length) return edit(value, frame);
  const step = place.steps[depth]!;
  const key = frame.registers[step.key] as Value;
  if (value instanceof Tagged && key !== 'tag') {
    return new Tagged(descend(own(value.value), frame, place, depth, edit), value.tag);
  }

  const holder = own(value);
  const before = step.isProperty ? readProperty(holder, key as string) : readIndex(holder, key);
  // Taken now, because the part may change in place.
  const elements = isContainer(before) ? before.elements : 0;
  const entries = isContainer(before) ? before.entries : 0;
  const after = descend(before, frame, place, depth + 1, edit);

  if (holder instanceof Dict) {
    holder.values[holder.slotFor(expectText(key))] = after;
  } else if (step.isProperty) {
    return withProperty(holder, key as string, after);
  } else if (holder instanceof List) {
    const item = holder.isBlob ? toByte(expectInt(after)) : after;
    holder.items[offsetIn('Array', holder.items.length, key)] = item;
  } else {
    return withIndex(holder as string | Int, key, after);
  }
  holder.elements += (isContainer(after) ? after.elements : 0) - elements;
  holder.entries += (isContainer(after) ? after.entries : 0) - entries;
  return checkSize(holder);
}
