import type { JsonObject } from '@nemo-web/config';
import { toText } from '@nemo-web/config/internal';
import { isTemplate, textOf, type Piece } from '@nemo-web/config/internal/tera';
import { GUARDS } from '../computed.js';
import { fill, renderTexts, type Render } from './render.js';
import { shellScript } from './shell.js';
import { checkWord, isCodeNext, SHELLS, splitWords } from './words.js';

const authored = (text: string): Piece[] => [{ text, origin: 'author' }];

function wordsOf({ command, args = [], shell, is_script }: JsonObject, render: Render): Piece[][] {
  const [line, ...rest] = [command, ...(args as string[])].map((text) => render(toText(text)));
  if (!shell) return [...(is_script ? [line!] : splitWords(line!)), ...rest];
  return [
    authored('sh'),
    authored('-c'),
    [...line!, ...rest.flatMap((arg) => [...authored(' '), ...arg])],
  ];
}

/** The options of a command, with its final `words`. */
export function commandOptions(options: JsonObject, render: Render): JsonObject {
  const env = renderTexts(options.env, render);
  const words: string[] = [];
  for (const word of wordsOf(options, render)) {
    // Only a shell that is started here is sure to get our variables.
    const isScript = SHELLS.test(words[0] ?? '') && isCodeNext(words, SHELLS);
    if (!isScript) checkWord(word, words);
    words.push(isScript ? shellScript(word, env) : textOf(word));
  }
  if (words.some((word) => word.includes('\0')))
    throw new Error('A value with a NUL character cannot be an argument.');
  const command = toText(options.command);
  const working_dir = fill(render(toText(options.working_dir ?? '.')), GUARDS.path!);
  // The gateway tells from these whether `command` is one path, and which folder is meant.
  const whole =
    isTemplate(command) || options.shell
      ? null
      : {
          command,
          args: words.slice(words.length - ((options.args as string[] | undefined) ?? []).length),
        };
  const written = [command, options.args ?? [], working_dir]
    .flat()
    .flatMap((text) => [toText(text), ...toText(text).split(/[\s'"<>|;]+/)]);
  return { ...options, env, working_dir, words, whole, written };
}
