import { isArchive, readArchive } from './archive.js';
import { isBase16, readBase16 } from './base16.js';
import { isFireside, readFireside } from './fireside.js';
import { JsonFile } from './json-file.js';
import { isOwnJson, readOwnJson } from './own-json.js';
import { isRuleTheme, readRulePalette } from './rule-palette.js';
import type { Source, ThemeSet } from './source.js';
import { isObject, type JsonObject } from './theme-file.js';
import { isThemeSet, readThemeSet } from './theme-set.js';
import { isViewerJson, readViewerJson } from './viewer-palette.js';
import { isVsCode, readVsCode } from './vs-code.js';

interface Format {
  matches(root: JsonObject): boolean;
  read(file: JsonFile, root: JsonObject, source: Source): ThemeSet | undefined;
}

/** The more particular a signature, the earlier it comes. */
const formats: Format[] = [
  { matches: isThemeSet, read: readThemeSet },
  { matches: isViewerJson, read: readViewerJson },
  { matches: isOwnJson, read: readOwnJson },
  { matches: isArchive, read: readArchive },
  { matches: isBase16, read: readBase16 },
  { matches: isVsCode, read: readVsCode },
  { matches: isRuleTheme, read: readRulePalette },
  { matches: isFireside, read: readFireside },
];

export function readJson(source: Source): ThemeSet | undefined {
  const file = new JsonFile(source.text, source.diagnostics);
  const root = file.value;
  if (!isObject(root)) return undefined;
  return formats.find((format) => format.matches(root))?.read(file, root, source);
}
