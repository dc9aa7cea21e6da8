import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { Reporter } from '../diagnostics/reporter.js';
import { decodeText } from '../text/decode.js';
import { SourceFile } from '../text/source-file.js';
import { readProject, type Project } from './project.js';

export { PROJECT_FILE } from './project.js';

/** Reads a `nemo.toml` outside a compile. */
export async function parseProject(
  bytes: Uint8Array,
  name: string,
): Promise<{ project?: Project; diagnostics: Diagnostic[] }> {
  const reporter = new Reporter();
  const project = await readProject(new SourceFile(decodeText(bytes).text, name), reporter);
  return { project, diagnostics: reporter.diagnostics };
}
