import { importTheme, type ImportOptions, type ImportResult } from '@nemo-web/themes';

/** The importer refuses a file over 1 MiB, so there is no need to read much more of one. */
const MOST_READ = 2 ** 20 + 1;

/** Files that were dropped together: a theme, and perhaps those that it builds on. */
export class ThemeFiles {
  static async read(files: File[]): Promise<ThemeFiles> {
    const entries = files.map(async (file) => {
      const bytes = new Uint8Array(await file.slice(0, MOST_READ).arrayBuffer());
      return [file.name, bytes] as const;
    });
    return new ThemeFiles(new Map(await Promise.all(entries)));
  }

  private constructor(private readonly contents: Map<string, Uint8Array>) {}

  /** Imports the first file that no other one builds on. */
  import(options: Pick<ImportOptions, 'variant' | 'contrast'>): ImportResult {
    const parents = new Set<string>();
    const read = (path: string): Uint8Array | undefined => {
      const name = path.split('/').at(-1)!;
      parents.add(name);
      return this.contents.get(name);
    };
    const results = [...this.contents].map(([file, bytes]) => ({
      file,
      result: importTheme(bytes, { ...options, file, read }),
    }));
    return (results.find(({ file }) => !parents.has(file)) ?? results[0]!).result;
  }
}
