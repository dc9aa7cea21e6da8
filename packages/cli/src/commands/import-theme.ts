import { mkdir, rename, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import type { Adjustment, ThemeFormat } from '@nemo-web/themes';
import { Option, type Command } from 'commander';
import { printDiagnostics } from '../terminal/diagnostics.js';
import { EXIT, Failure } from '../terminal/exit.js';
import { importThemeFile } from '../themes/import-file.js';
import { stemOf, userThemesFolder } from '../themes/user-folder.js';

const EXTENSIONS: Record<ThemeFormat, string> = { json: 'json', css: 'css', tokens: 'tokens.json' };

interface ImportThemeOptions {
  name?: string;
  out?: string;
  format: ThemeFormat;
  variant?: string;
  contrast: 'repair' | 'exact';
}

function printAdjustments(file: string, adjustments: Adjustment[]): void {
  if (adjustments.length === 0) return;
  const lines = adjustments.map(
    ({ mode, token, from, to }) => `  ${mode} ${token}: ${from} → ${to}`,
  );
  console.error([`${file}: moved for contrast:`, ...lines].join('\n'));
}

/** A running server may be watching the file, and must never read half of it. */
async function save(path: string, text: string): Promise<void> {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(draft, text);
    await rename(draft, path);
  } catch (error) {
    throw new Failure(`Cannot write ${path}: ${(error as Error).message}`);
  }
}

async function importThemes(files: string[], options: ImportThemeOptions): Promise<void> {
  const { name, format, variant, contrast, out = userThemesFolder() } = options;
  if (name !== undefined && files.length > 1) {
    throw new Failure('--name names one theme, so give it one file.', EXIT.wrongCall);
  }
  const { themeSlug, writeTheme } = await import('@nemo-web/themes/write');
  const taken = new Map(files.map((file) => [resolve(file).toLowerCase(), file]));
  let failures = 0;
  const refuse = (file: string, code: string, message: string, hint: string): void => {
    printDiagnostics([{ severity: 'error', code, message, hint, file }]);
    failures++;
  };

  for (const file of files) {
    const { theme, diagnostics, adjustments, names } = await importThemeFile(file, {
      variant,
      contrast,
    });
    printDiagnostics(diagnostics);
    const stem = name?.replace(/[\\/:*?"<>|\p{Cc}]|^\./gu, '-') || stemOf(basename(file));
    const path = join(out, `${stem}.${EXTENSIONS[format]}`);
    const rival = taken.get(resolve(path).toLowerCase());
    if (!theme) {
      failures++;
    } else if (variant && !names.map(themeSlug).includes(themeSlug(variant))) {
      refuse(
        file,
        'unknown-theme',
        `There is no variant "${variant}".`,
        `It has ${names.join(', ')}.`,
      );
    } else if (rival) {
      const message = `${path} is already the file for ${rival}.`;
      refuse(file, 'output-taken', message, 'Give this one another --name or --out.');
    } else {
      await save(path, writeTheme({ ...theme, name: name || theme.name }, format));
      taken.set(resolve(path).toLowerCase(), file);
      printAdjustments(file, adjustments);
      console.log(path);
      if (!options.out && format === 'json')
        console.error(`Use it with --theme ${themeSlug(stem)}.`);
    }
  }
  if (failures > 0) throw new Failure();
}

export function addImportTheme(program: Command): void {
  program
    .command('import-theme')
    .description("convert other programs' colour schemes to themes, and print where each is saved")
    .argument('<file...>')
    .option('--name <name>', 'the name of the theme and of its file')
    .option('--out <folder>', 'where to save; by default your themes folder, where --theme looks')
    .addOption(
      new Option('--format <format>', 'our JSON, CSS custom properties or W3C design tokens')
        .choices(Object.keys(EXTENSIONS))
        .default('json'),
    )
    .option('--variant <name>', 'the variant to take from a file with several')
    .addOption(
      new Option('--contrast <mode>', 'exact keeps colours that are hard to read')
        .choices(['repair', 'exact'])
        .default('repair'),
    )
    .addHelpText(
      'after',
      '\nExample:\n  nemo import-theme Harbour.itermcolors && nemo serve app.xml --theme harbour',
    )
    .action(importThemes);
}
