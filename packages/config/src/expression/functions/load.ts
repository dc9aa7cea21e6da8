import type { Functions } from '../evaluate.js';

/** Fetches the functions, and the large pattern engine only if `code` looks like it uses one. */
export async function loadFunctions(code: string): Promise<Functions> {
  const usesPatterns = code.includes('regex') || (code.includes('replace') && /\/["'&]/.test(code));
  const [standard, patterns] = await Promise.all([
    import('./standard.js'),
    usesPatterns ? import('./patterns.js') : undefined,
  ]);
  return { ...standard.standardFunctions, ...patterns?.patternFunctions };
}
