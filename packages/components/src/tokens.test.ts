import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { defaultMeasures, defaultSyntaxColors, defaultTheme } from '@nemo-web/themes/tokens';
import { expect, it } from 'vitest';
import manifest from '../custom-elements.json';

const textOf = (styles: any): string =>
  [styles]
    .flat(Infinity)
    .map((each) => each?.cssText ?? '')
    .join('');

const elements = await Promise.all(
  manifest.modules
    .flatMap(({ declarations }): any[] => declarations)
    .filter(({ tagName }) => tagName)
    .map(async ({ tagName, name, cssProperties = [] }) => {
      const folder = tagName.replace('nemo-', '');
      const sheets = readdirSync(join(import.meta.dirname, folder)).filter((file) =>
        file.endsWith('.styles.ts'),
      );
      const [own, ...lazy] = await Promise.all(
        [`${folder}.ts`, ...sheets].map((file) => import(join(import.meta.dirname, folder, file))),
      );
      own[name].finalize();
      const css = textOf([own[name].elementStyles, lazy.map(Object.values)]);
      const reads = new Set(
        [...css.matchAll(/var\(\s*(--nemo-[\w-]+)/g)].map(([, token]) => token),
      );
      return { tagName, reads, documented: cssProperties.map((token) => token.name) };
    }),
);

const shared = [
  ...Object.keys(defaultTheme.light),
  ...Object.keys(defaultMeasures).map((name) => `--nemo-${name}`),
  ...Object.keys(defaultSyntaxColors).map((name) => `--nemo-syntax-${name}`),
];

it('reads each token that an element documents', () => {
  const unread = elements.flatMap(({ tagName, reads, documented }) =>
    documented.filter((token) => !reads.has(token)).map((token) => `${tagName} ${token}`),
  );
  expect(unread).toEqual([]);
});

it("reads each of a theme's tokens in some element", () => {
  expect(shared.filter((token) => !elements.some(({ reads }) => reads.has(token)))).toEqual([]);
});
