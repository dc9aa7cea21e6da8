import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { repository } from '../run.js';

export interface Refusal {
  row: string;
  figure: string;
  input: string;
  message: string;
  ms: number;
}

/** Reads every input that is past a limit, in one process with a heap of 512 MB. */
export async function refusalsInSmallHeap(): Promise<Refusal[]> {
  const script = fileURLToPath(new URL('refuse-all.ts', import.meta.url));
  const flags = ['--max-old-space-size=512', '--conditions=nemo-source', '--import=tsx'];
  const { stdout } = await promisify(execFile)(process.execPath, [...flags, script], {
    cwd: repository,
  });
  return JSON.parse(stdout) as Refusal[];
}
