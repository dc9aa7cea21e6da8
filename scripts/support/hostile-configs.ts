const times = (count: number, make: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => make(index)).join('\n');

/** Configs that pass a limit: a test sees each refused, and a benchmark times that. */
export const HOSTILE_CONFIGS: Record<string, () => string> = {
  'a file of 9 MB': () => `<nemo>${' '.repeat(9 << 20)}</nemo>`,
  '50,000 nested tags': () => `${'<stack>'.repeat(50_000)}${'</stack>'.repeat(50_000)}`,
  '50,000 unclosed tags': () => '<stack>'.repeat(50_000),
  '50,000 nested blocks': () => 'component {\n'.repeat(50_000),
  '50,000 nested brackets': () => `app { title = ${'['.repeat(50_000)} }`,
  '50,000 nested brackets in XML': () => `<label text="\${${'('.repeat(50_000)}}"/>`,
  '50,000 nested brackets in a spec': () =>
    `{"version": 1, "app": ${'['.repeat(50_000)}${']'.repeat(50_000)}}`,
  'a sum of 50,000 terms': () => `app { title = 1${'+1'.repeat(50_000)} }`,
  'templates that double 40 times': () =>
    `${times(40, (n) => `<template name="t${n}"><stack><stack template="t${n + 1}"/><stack template="t${n + 1}"/></stack></template>`)}
    <template name="t40"><label/></template><layout><stack template="t0"/></layout>`,
  'text that doubles 40 times': () =>
    `<variable name="v40" default="ab"/>${times(40, (n) => `<variable name="v${n}" default="\${var.v${n + 1}}\${var.v${n + 1}}"/>`)}`,
  'lists that double 40 times': () =>
    `locals {\nv40 = 1\n${times(40, (n) => `v${n} = [local.v${n + 1}, local.v${n + 1}]`)}\n}`,
  'a chain of 5,000 variables': () =>
    times(5000, (n) => `<variable name="v${n}" default="\${var.v${n + 1}}"/>`),
  'loops in loops': () =>
    `<layout>${'<stack n:for="a in range(1000)">'.repeat(4)}${'</stack>'.repeat(4)}</layout>`,
  'a range of a billion': () => 'app { title = range(1e9) }',
  'a loop of a billion steps': () =>
    'app { title = [for a in range(1e3) : [for b in range(1e3) : [for c in range(1e3) : 1 if false]]] }',
  'includes without end': () => '<include href="a"/>',
};
