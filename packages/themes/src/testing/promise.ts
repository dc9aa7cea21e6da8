import { wcagContrast, differenceEuclidean } from 'culori';
import type { Theme } from '../tokens/index.js';

const statuses = ['success', 'warning', 'danger', 'info'];

/** Every way in which a theme breaks the contrast promise, measured without the derivation's help. */
export function brokenPromises(theme: Theme): string[] {
  const broken: string[] = [];
  for (const mode of ['light', 'dark'] as const) {
    const color = (role: string) => theme[mode][`--nemo-color-${role}`]!;
    const need = (name: string, value: string, ground: string, ratio: number) => {
      const actual = wcagContrast(value, color(ground));
      if (!(actual >= ratio)) broken.push(`${mode}: ${name} on ${ground} is ${actual.toFixed(2)}`);
    };
    const charts = [1, 2, 3, 4, 5, 6, 7, 8].map((index) => `chart-${index}`);
    const syntax = Object.entries(theme[mode]).filter(([name]) => name.includes('syntax'));

    for (const ground of ['background', 'surface', 'sidebar', 'raised', 'selection']) {
      for (const role of ['foreground', 'muted-foreground', 'primary', 'accent', ...statuses]) {
        need(role, color(role), ground, 4.5);
      }
      for (const [name, value] of syntax) need(name, value, ground, 4.5);
    }
    for (const ground of ['background', 'surface']) {
      for (const role of ['focus', 'border-strong', ...charts]) need(role, color(role), ground, 3);
    }
    for (const [name, value] of Object.entries(theme[mode])) {
      if (!/^--nemo-markdown-(?!rule|quote-marker).*-color$/.test(name)) continue;
      const ground = theme[mode][name.replace(/color$/, 'background')] ?? color('surface');
      if (!(wcagContrast(value, ground) >= 4.5)) broken.push(`${mode}: ${name} is hard to read`);
    }
    need('primary-foreground', color('primary-foreground'), 'primary', 4.5);
    for (const status of statuses)
      need('text', color(`${status}-foreground`), `${status}-fill`, 4.5);

    for (const [index, first] of charts.entries()) {
      for (const second of charts.slice(index + 1)) {
        const apart = differenceEuclidean('oklab')(color(first), color(second));
        if (apart < 0.05) broken.push(`${mode}: ${first} and ${second} are ${apart} apart`);
      }
    }
  }
  return broken;
}
