import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';

const names = readdirSync(import.meta.dirname).filter(
  (name) => name !== 'internal' && existsSync(`${import.meta.dirname}/${name}/define.ts`),
);

test('there are elements to import', () => {
  expect(names).toContain('button');
});

test.each(names)('%s imports in Node, registered or as a class alone', async (name) => {
  const alone = await import(/* @vite-ignore */ `./${name}/${name}.ts`);
  const registered = await import(/* @vite-ignore */ `./${name}/define.ts`);
  const element = customElements.get(`nemo-${name}`);
  expect(Object.values(alone)).toContain(element);
  expect(Object.values(registered)).toContain(element);
});
