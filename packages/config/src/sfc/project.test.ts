import { describe, expect, it } from 'vitest';
import { build } from '../testing/helpers.js';

const APP = '<template name="app"><label text="Hello"/></template>';

/** Compiles as from a disk, where folders can be listed. */
function fromDisk(input: string, files: Record<string, string>, file = 'app.nemo') {
  const list = async (folder: string) => {
    const inside = Object.keys(files).filter((path) => path.startsWith(`${folder}/`));
    if (inside.length === 0) throw new Error('no such folder');
    return inside.map((path) => path.slice(folder.length + 1));
  };
  return build(input, files, { file, list });
}

describe('overrides.xml', () => {
  const app = `<app title="Own"><window width="500"/><theme name="nord" mode="light"/></app>${APP}`;
  const files = { 'overrides.xml': '<nemo><app><theme name="gruvbox"/></app></nemo>' };

  it('replaces whole children of the app, and leaves the others', async () => {
    const { spec, diagnostics } = await fromDisk(app, files);
    expect(diagnostics).toEqual([]);
    expect(spec).toMatchObject({ app: { title: 'Own' }, window: { width: 500 } });
    expect(spec.theme).toEqual({
      name: 'gruvbox',
      at: expect.objectContaining({ file: 'overrides.xml' }),
    });
    expect((await fromDisk(APP, files)).spec.theme?.name).toBe('gruvbox');
  });

  it('is looked for only beside a .nemo file on disk', async () => {
    expect((await fromDisk(app, files, 'app.xml')).spec.theme?.name).toBe('nord');
    expect((await build(app, files, { file: 'app.nemo' })).spec.theme?.name).toBe('nord');
    expect((await fromDisk(app, {})).diagnostics).toEqual([]);
  });

  it('warns of anything but the app', async () => {
    const { found } = await fromDisk(app, { 'overrides.xml': '<nemo>\n<layout/></nemo>' });
    expect(found).toEqual(['2:1 unknown-element']);
  });
});

describe('a package', () => {
  const NAME = 'code.test/team/kit';
  const manifest = `name = "demo"\n[dependencies]\n"${NAME}" = "v1"`;
  const kit = (version: string) => ({
    [`.nemo/packages/${NAME}@${version}/card.nemo`]:
      '<template><panel><chip id="c"/></panel></template>',
    [`.nemo/packages/${NAME}@${version}/chip.nemo`]: `<template><tag label="${version}"/></template>`,
  });
  const using = (tag: string, more = '') =>
    `<import src="${NAME}" ${more}/><template name="app"><${tag} id="a"/></template>`;

  it.each([
    ['card', '', 'app.nemo'],
    ['my-kit-card', 'as="my-kit"', 'src/app.nemo'],
  ])('gives all its components, which use one another: %s', async (tag, more, file) => {
    const files = { 'nemo.toml': manifest, ...kit('v1') };
    const { node, diagnostics } = await fromDisk(using(tag, more), files, file);
    expect(diagnostics).toEqual([]);
    expect(node('a_c')).toMatchObject({ type: 'tag', props: { label: 'v1' } });
  });

  it('has the version that the lock file pins', async () => {
    const lock = `[[package]]\nmodule = "${NAME}"\nversion = "v2"\ncommit = "abc"`;
    const files = { 'nemo.toml': manifest, 'nemo.lock': lock, ...kit('v1'), ...kit('v2') };
    expect((await fromDisk(using('card'), files)).node('a_c').props.label).toBe('v2');
  });

  it.each([
    [{}, 'no nemo.toml'],
    [{ 'nemo.toml': 'name = "demo"' }, 'not among the dependencies'],
    [{ 'nemo.toml': manifest }, 'nemo get'],
    [{ 'nemo.toml': 'name = "demo"\nentry = ' }, /not valid TOML.*"line":2/],
  ])('says why it is missing: %j', async (files, reason) => {
    const { diagnostics } = await fromDisk(using('label'), files);
    expect(diagnostics).toHaveLength(1);
    expect(JSON.stringify(diagnostics)).toMatch(reason);
  });

  it('needs a disk, and is not mistaken for a file in a folder with a dot', async () => {
    expect((await build(using('label'), {}, { file: 'app.nemo' })).codes).toEqual([
      'missing-package',
    ]);
    const local = { 'ui.v2/card.nemo': '<template><panel/></template>' };
    const { diagnostics } = await fromDisk(using('card').replace(NAME, 'ui.v2/card.nemo'), local);
    expect(diagnostics).toEqual([]);
  });
});
