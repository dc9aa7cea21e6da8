/** Each grammar is a chunk of its own, which registers itself under this name. */
const grammars: Record<string, () => Promise<unknown>> = {
  bash: () => import('prism-code-editor/prism/languages/bash'),
  cpp: () => import('prism-code-editor/prism/languages/cpp'),
  csharp: () => import('prism-code-editor/prism/languages/csharp'),
  css: () => import('prism-code-editor/prism/languages/css'),
  diff: () => import('prism-code-editor/prism/languages/diff'),
  docker: () => import('prism-code-editor/prism/languages/docker'),
  go: () => import('prism-code-editor/prism/languages/go'),
  hcl: () => import('prism-code-editor/prism/languages/hcl'),
  ini: () => import('prism-code-editor/prism/languages/ini'),
  java: () => import('prism-code-editor/prism/languages/java'),
  json: () => import('prism-code-editor/prism/languages/json'),
  jsx: () => import('prism-code-editor/prism/languages/jsx'),
  lua: () => import('prism-code-editor/prism/languages/lua'),
  markdown: () => import('prism-code-editor/prism/languages/markdown'),
  markup: () => import('prism-code-editor/prism/languages/markup'),
  python: () => import('prism-code-editor/prism/languages/python'),
  ruby: () => import('prism-code-editor/prism/languages/ruby'),
  rust: () => import('prism-code-editor/prism/languages/rust'),
  sql: () => import('prism-code-editor/prism/languages/sql'),
  toml: () => import('prism-code-editor/prism/languages/toml'),
  tsx: () => import('prism-code-editor/prism/languages/tsx'),
  typescript: () => import('prism-code-editor/prism/languages/typescript'),
  xml: () => import('prism-code-editor/prism/languages/xml'),
  yaml: () => import('prism-code-editor/prism/languages/yaml'),
};

const aliases: Record<string, string> = {
  c: 'cpp',
  'c++': 'cpp',
  'c#': 'csharp',
  console: 'bash',
  cs: 'csharp',
  dockerfile: 'docker',
  html: 'markup',
  javascript: 'jsx',
  js: 'jsx',
  jsonc: 'json',
  md: 'markdown',
  nemo: 'xml',
  patch: 'diff',
  py: 'python',
  rb: 'ruby',
  rhai: 'rust',
  rs: 'rust',
  sh: 'bash',
  shell: 'bash',
  svg: 'xml',
  terraform: 'hcl',
  tf: 'hcl',
  ts: 'typescript',
  yml: 'yaml',
  zsh: 'bash',
};

/** The grammar for a language. With no language, JSON and XML are told by how they start. */
export function grammarFor(language: unknown, code: string): string | undefined {
  if (!language) {
    return /^\s*[{[]\s*["{[]/.test(code) ? 'json' : /^\s*<[\w?!]/.test(code) ? 'xml' : undefined;
  }
  const given = String(language).trim().toLowerCase();
  const name = Object.hasOwn(aliases, given) ? aliases[given]! : given;
  return Object.hasOwn(grammars, name) ? name : undefined;
}

export function loadGrammar(name: string): Promise<unknown> {
  return grammars[name]!();
}
