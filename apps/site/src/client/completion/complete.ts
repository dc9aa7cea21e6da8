import {
  snippetCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import type { Dialect } from '../../shared/share-link.js';
import { suggestHcl } from './hcl.js';
import { Vocabulary, type Suggestions } from './vocabulary.js';
import { suggestXml } from './xml.js';
import { suggestYaml } from './yaml.js';

const SUGGEST = { xml: suggestXml, hcl: suggestHcl, yaml: suggestYaml };
const vocabulary = Vocabulary.load();

function toCompletion({
  name,
  detail,
  insert,
  isCommon,
}: Suggestions['words'][number]): Completion {
  const completion = { label: name, detail, boost: isCommon ? -1 : 0 };
  return insert ? snippetCompletion(insert, completion) : completion;
}

export async function completeConfig(
  { state, pos, explicit }: CompletionContext,
  dialect: Dialect,
): Promise<CompletionResult | null> {
  const before = state.sliceDoc(0, pos);
  // A list that opened after every space would take the Enter that was meant for a new line.
  if (!explicit && !/[\w<"/-]$/.test(before)) return null;
  const found = SUGGEST[dialect](before, await vocabulary);
  if (!found) return null;
  return {
    from: pos - found.typed.length,
    options: found.words.map(toCompletion),
    validFor: /^[\w-]*$/,
  };
}
