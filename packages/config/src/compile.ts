import type { Catalogue } from './catalogue/catalogue.js';
import { loadCatalogue } from './catalogue/load.js';
import { BindingChecker } from './check/bindings.js';
import { readConnections } from './check/connections.js';
import { readFrame } from './check/frame.js';
import { NodeChecker } from './check/nodes.js';
import { SettingsReader } from './check/settings.js';
import type { Diagnostic } from './diagnostics/diagnostic.js';
import { LimitExceeded, Reporter } from './diagnostics/reporter.js';
import { componentNames } from './document/component-names.js';
import { Files, type FileAccess, type Format } from './document/files.js';
import { elementsOf, gather, type Document } from './document/gather.js';
import { Evaluator, type Inputs } from './expand/evaluator.js';
import { Expander, type Library } from './expand/expander.js';
import { templateOf, type Template } from './expand/templates.js';
import { SPEC_VERSION, type AppSpec, type PluginSpec } from './spec.js';
import { STORE_ROOTS } from './values.js';
import { hasShorthands } from './views/detect.js';

/** What plugins add to the language of configs. */
export interface Extensions {
  components?: Catalogue;
  /** Configs, in any dialect, whose templates become available. */
  templates?: { file: string; text: string }[];
}

export interface CompileOptions extends FileAccess, Inputs {
  /** The config's path or URL. Diagnostics name it, and includes are relative to it. */
  file?: string;
  /** The dialect. It is told from the content when left out. */
  format?: Format;
  /**
   * Loads the plugins that the config lists. Without it, a component or template that only a
   * plugin could supply stays in the spec as written, and compiling that spec later resolves it.
   */
  loadPlugins?(plugins: PluginSpec[]): Promise<Extensions>;
}

export interface CompileResult {
  /** Absent only when the input is no config at all, or passes a limit. */
  spec?: AppSpec;
  diagnostics: Diagnostic[];
}

const DEFAULT_TITLE = 'Nemo Application';

class Compilation {
  readonly files: Files;

  constructor(
    private readonly options: CompileOptions,
    private readonly reporter: Reporter,
  ) {
    this.files = new Files(options, reporter);
  }

  async run(input: string | Uint8Array): Promise<AppSpec | undefined> {
    const { options, reporter } = this;
    const elements = await this.files.parse(input, options.file, options.format);
    if (!elements) return undefined;
    const document = await gather(elements, options.file, this.files, reporter);
    // On a static host, to look for a file that is seldom there would cost every load a request.
    if (options.list && options.file?.endsWith('.nemo') && elements[0]) {
      const { applyOverrides } = await import('./sfc/overrides.js');
      await applyOverrides(document, options.file, elements[0].at, this.files, reporter);
    }
    return this.build(document, STORE_ROOTS);
  }

  /** `outerRoots` are the parts of the store that the document has without declaring them. */
  async build(document: Document, outerRoots: readonly string[]): Promise<AppSpec> {
    const { options, reporter } = this;
    const hasModel = document.settings.length + document.commands.length > 0;
    const roots = hasModel ? [...outerRoots, 'settings'] : outerRoots;
    const components = await this.#importComponents(document);

    const evaluator = new Evaluator(document, options, reporter, roots);
    await evaluator.prepare(elementsOf(document), this.files.texts);
    const settings = new SettingsReader(evaluator, reporter).read(document);
    const library = await this.#library(document, components, settings.plugins);
    const bodies = [...library.templates.values(), ...components.values()].map(({ body }) => body);
    await evaluator.prepare(bodies, this.files.texts);

    const hasPlugins = settings.plugins.length > 0;
    const sources = readConnections(
      'source',
      document.connections,
      evaluator,
      hasPlugins,
      reporter,
    );
    const sinks = readConnections('sink', document.connections, evaluator, hasPlugins, reporter);
    const expander = new Expander(library, evaluator, reporter);
    await expander.prepare();
    const hasShapes = sources.some(({ type }) => /^(mqtt|redis|nats|file)$/.test(type));
    const shapes = hasShapes ? await import('./check/message-shapes.js') : undefined;
    const bindings = new BindingChecker(sources, reporter, roots, shapes);
    const written = [...elementsOf(document), ...bodies];
    const views = hasShorthands(written) ? await import('./views/lowering.js') : undefined;
    const lowering = views && new views.Lowering(written, sources, sinks, bindings, reporter);
    const checker = new NodeChecker(library, bindings, sinks, reporter, lowering);
    const title = settings.window.title ?? settings.app.title ?? DEFAULT_TITLE;
    const frame = readFrame(document, title, expander, checker);

    // Reading every local reports the faults of those that nothing uses.
    Object.values(evaluator.variables.local);
    const variables = { ...evaluator.variables.var };
    const spec: AppSpec = {
      version: SPEC_VERSION,
      ...settings,
      variables,
      sources,
      sinks,
      ...frame,
    };
    if (hasModel) {
      const { readModel } = await import('./settings/read-model.js');
      await readModel(spec, document, { evaluator, reporter, compiler: this });
    }
    return spec;
  }

  async #importComponents(document: Document): Promise<Map<string, Template>> {
    if (document.imports.length === 0) return new Map();
    const { importComponents } = await import('./sfc/import.js');
    return importComponents(document, this.files, await loadCatalogue(), this.reporter);
  }

  async #library(
    document: Document,
    components: Map<string, Template>,
    plugins: PluginSpec[],
  ): Promise<Library> {
    const extensions = plugins.length > 0 ? await this.options.loadPlugins?.(plugins) : {};
    const hasMore = components.size + plugins.length > 0;
    const catalogue = {
      ...extensions?.components,
      ...(await loadCatalogue(hasMore ? undefined : componentNames(document))),
    };
    const declared = [];
    for (const { file, text } of extensions?.templates ?? []) {
      const elements = (await this.files.parse(text, file)) ?? [];
      declared.push(...(await gather(elements, file, this.files, this.reporter)).templates);
    }
    // The config's own templates come last, so that they win.
    const templates = new Map(
      [...declared, ...document.templates].map(([name, element]) => [name, templateOf(element)]),
    );
    return { catalogue, templates, components, awaitsPlugins: !extensions };
  }
}

/**
 * Compiles a config in any dialect. It recovers from errors, so the spec holds all that could be
 * read and the diagnostics hold every problem. Bad input never makes it reject.
 */
export async function compile(
  input: string | Uint8Array,
  options: CompileOptions = {},
): Promise<CompileResult> {
  const reporter = new Reporter();
  try {
    const spec = await new Compilation(options, reporter).run(input);
    return { spec, diagnostics: reporter.diagnostics };
  } catch (error) {
    // Each kind of nesting has its limit, but several kinds together can still fill the stack.
    const overflowed = error instanceof Error && /call stack|recursion/.test(error.message);
    if (error instanceof LimitExceeded) reporter.error('limit', error.message, error.at);
    else if (overflowed) reporter.error('limit', 'The config is nested too deeply.');
    else throw error;
    return { diagnostics: reporter.diagnostics };
  }
}
