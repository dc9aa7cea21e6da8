import { defaultClientConditions, type InlineConfig, type Plugin } from 'vite';
import { minifyTemplates } from '../../packages/components/scripts/minify-templates.js';

/**
 * fast-xml-parser's validator and its handling of entities, numbers and paths are switched off in the
 * compiler, but it imports that code all the same. In a browser bundle these stand in for it.
 */
const UNUSED_BY_THE_COMPILER: Record<string, string> = {
  '@nodable/entities': `export class EntityDecoder { reset() {} }
    export const XML = {}, CURRENCY = {}, COMMON_HTML = {}, ENTITY_ACTION = {};`,
  'is-unsafe': 'export const isUnsafe = () => true, HTML = 0, XML = 0;',
  strnum: 'export default (text) => text;',
  'path-expression-matcher': `export class Expression {}
    export class ExpressionSet { size = 0 }
    export class Matcher { reset() {} push() {} pop() {} getCurrentTag() {} readOnly() { return this; } }`,
  '../validator.js': 'export const validate = () => true;',
  './node2json.js': 'export default () => {};',
  './DocTypeReader.js': 'export default class {}',
};

function dropUnusedParserCode(): Plugin {
  const prefix = '\0unused:';
  return {
    name: 'drop-unused-parser-code',
    enforce: 'pre',
    resolveId: (id, importer) =>
      Object.hasOwn(UNUSED_BY_THE_COMPILER, id) && importer?.includes('/fast-xml-parser/')
        ? prefix + id
        : undefined,
    // Without this line the reader of stop nodes, which is a fifth of the parser, is unused too.
    transform: {
      filter: { id: /OrderedObjParser/ },
      handler: (code) => code.replace('this.readStopNodeData = readStopNodeData;', ''),
    },
    load: (id) =>
      id.startsWith(prefix) ? UNUSED_BY_THE_COMPILER[id.slice(prefix.length)] : undefined,
  };
}

/** Lit and what nearly every element uses. As one chunk they compress far better than as twenty. */
const ELEMENT_BASE = new RegExp(
  [
    'node_modules/(lit|lit-element|@lit/reactive-element)/(index|lit-element|reactive-element|css-tag|decorators(\\.js|/property))',
    'node_modules/lit-html/lit-html',
    'oxc-project.*decorate',
    'themes/src/tokens/(colors|color-names|measures)',
    'components/src/internal/(nemo-element|define|slots|named-icon|control-size|button-styles)\\.ts',
  ].join('|'),
);

/** The compiler and the runtime that every app uses, and the small parts that most apps do. */
const APP_CORE = new RegExp(
  [
    'config/src/(compile|spec|limits|(catalogue|diagnostics|document)/|text/(?!place-of)|check/(?!message-shapes)|generated/(basics|colors))',
    'config/src/(values|expression/ast|views/detect)',
    'themes/src/(load|names|tokens/theme|generated/built-in)',
    'config/src/expand/(draft|evaluator|expander|templates|variables)',
    'runtime/src/(app/(?!nemo-app|settings)|theme/(find-theme|theming)|problems/problems\\.ts|view/(?!expressions|loop)|sources/gateway-url)',
  ].join('|'),
);

/** Small modules that are nearly always wanted together. */
const FAMILIES = {
  basics: /components\/src\/((stack|panel|label)\/|internal\/inset)/,
  parts:
    /components\/src\/(internal\/(children|events|words|glyph|icon-button)|generated\/glyphs\/menu)\.ts/,
  fields:
    /components\/src\/internal\/form\/(value-control|text-control|implicit-submit|native-attributes)\.ts|lit-html\/directives\/live/,
  feeds:
    /runtime\/src\/sources\/(sources|feed-writer)\.ts|sources\/src\/(driver|drivers|placement|rows|source|timer|timing)\.ts/,
};

export const CHUNK_GROUPS = [
  { name: 'base', test: ELEMENT_BASE },
  ...Object.entries(FAMILIES).map(([name, test]) => ({
    name,
    test,
    includeDependenciesRecursively: false,
  })),
  { name: 'app', test: APP_CORE, includeDependenciesRecursively: false },
];

/**
 * Vite's settings for bundling our sources, and pages that use them, for a browser. Chunks go in
 * `chunkFolder`: a name that changes with the sources keeps caches from mixing two releases.
 */
export function browserBundle(
  entry: Record<string, string>,
  outDir: string,
  chunkFolder = 'chunks',
): InlineConfig {
  const nameOf = ({
    facadeModuleId,
    moduleIds,
  }: {
    facadeModuleId: string | null;
    moduleIds: string[];
  }): string =>
    /components\/src\/([\w-]+)\/define\.ts$/.exec(facadeModuleId ?? moduleIds.at(-1) ?? '')?.[1] ??
    '[name]';
  return {
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    define: { 'process.env.NODE_ENV': '"production"' },
    resolve: { conditions: ['nemo-source', ...defaultClientConditions] },
    plugins: [dropUnusedParserCode(), minifyTemplates()],
    build: {
      // A library has no preload helper, which would be most of the entry script.
      lib: { entry, formats: ['es'] },
      outDir,
      emptyOutDir: true,
      target: 'es2022',
      reportCompressedSize: false,
      rolldownOptions: {
        preserveEntrySignatures: 'allow-extension',
        checks: { pluginTimings: false },
        // Merging costs a runtime helper, which is larger than the tiny chunks that it saves.
        experimental: { chunkOptimization: { mergeCommonChunks: false } },
        output: {
          entryFileNames: '[name].js',
          chunkFileNames: (chunk) => `${chunkFolder}/${nameOf(chunk)}.js`,
          codeSplitting: { groups: CHUNK_GROUPS },
          minify: true,
          comments: false,
        },
      },
    },
  };
}
