import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SAMPLES } from '../../shared/samples.js';
import { suggestHcl } from './hcl.js';
import { Vocabulary } from './vocabulary.js';
import { suggestXml } from './xml.js';
import { suggestYaml } from './yaml.js';

const vocabulary = await Vocabulary.load();
const SUGGEST = { xml: suggestXml, hcl: suggestHcl, yaml: suggestYaml };

it.each([
  ['xml', '<nemo><', 'layout', 'button'],
  [
    'xml',
    '<nemo><data><source name="a" /></data><layout><!-- <data> --><ar',
    'area-chart',
    'source',
  ],
  ['xml', '<nemo><data><', 'sink', 'table'],
  ['xml', '<layout><panel><label text="a > b" /></', 'panel', 'label'],
  ['xml', '<button label="a"\n  on', 'on-click', 'label'],
  ['xml', '<table bind', 'bind-data', 'variant'],
  ['xml', '<button variant="', 'ghost', 'pill'],
  ['xml', '<source type="', 'mqtt', 'gateway'],
  ['xml', '<source type="mqtt" ', 'topics', 'method'],
  ['hcl', 'la', 'layout', 'label'],
  ['hcl', 'layout {\n component "a" {\n type = "', 'line_chart', 'mqtt'],
  [
    'hcl',
    'component {\n type = "tabs"\n component { type = "button" }\n variant = "',
    'pill',
    'ghost',
  ],
  ['hcl', 'component {\n type = "label"\n text = "}" # }\n we', 'weight', 'layout'],
  ['hcl', 'data {\n source "a" {\n type = "http"\n ', 'interval', 'topics'],
  ['yaml', 'version: v1\npa', 'pages', 'view'],
  ['yaml', 'pages:\n  a:\n    data:\n      url: x\n    view:\n      ', 'columns', 'url'],
  ['yaml', 'pages:\n  a:\n    data:\n      adapter: ', 'http', 'table'],
  [
    'yaml',
    'pages:\n  a:\n    view:\n      columns:\n        - path: $.a\n          ',
    'display',
    'columns',
  ],
] as const)('in %s, after %j, offers %s and not %s', (dialect, before, wanted, unwanted) => {
  const names = SUGGEST[dialect](before, vocabulary)!.words.map(({ name }) => name);
  expect(names).toContain(wanted);
  expect(names).not.toContain(unwanted);
});

it('offers nothing in the text of an element', () => {
  expect(suggestXml('<label>Some wo', vocabulary)).toBeUndefined();
});

it('replaces only what was just typed, wherever the cursor is', () => {
  const samples = fc.constantFrom(...Object.values(SAMPLES));
  const holds = fc.property(
    samples,
    fc.nat(),
    fc.string(),
    ({ dialect, config }, cursor, noise) => {
      const before = config.slice(0, cursor % config.length) + noise;
      expect(before.endsWith(SUGGEST[dialect](before, vocabulary)?.typed ?? '')).toBe(true);
    },
  );
  fc.assert(holds, { seed: 1, numRuns: 500 });
});
