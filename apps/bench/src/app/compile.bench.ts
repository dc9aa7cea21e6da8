/** How compile time grows with the file. */
import { compile } from '@nemo-web/config';
import { percentile, verdict } from '../data/contest.js';

const DIALECTS = {
  XML: (n: number): string =>
    `<panel id="p${n}" padding="\${var.gap}"><label text="Host ${n}" bind-color="data.tone"/></panel>\n`,
  HCL: (n: number): string =>
    `component "p${n}" {\n  padding = var.gap\n  component "l${n}" {\n    type = "label"\n    text = "Host ${n}"\n    bind_color = "data.tone"\n  }\n}\n`,
};

async function medianTime(text: string): Promise<number> {
  const times: number[] = [];
  for (let round = 0; round < 7; round++) {
    const start = performance.now();
    const { diagnostics } = await compile(text, { vars: { gap: 8 } });
    times.push(performance.now() - start);
    if (diagnostics.length > 0) throw new Error(diagnostics[0]!.message);
  }
  return percentile(times, 0.5);
}

const rows: Record<string, object> = {};
for (const [dialect, pair] of Object.entries(DIALECTS)) {
  const sized = (components: number): string =>
    Array.from({ length: components / 2 }, (_, n) => pair(n)).join('');
  await medianTime(sized(4000));
  const [small, large] = [await medianTime(sized(4000)), await medianTime(sized(40_000))];
  rows[dialect] = {
    '4,000': Math.round(small),
    '40,000': Math.round(large),
    times: +(large / small).toFixed(1),
    result: verdict(large <= small * 12),
  };
}
console.log('\nCompile time by number of components (ms, medians; at most twelve times as long)');
console.table(rows);
