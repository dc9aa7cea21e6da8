import { ScriptError } from './errors.js';
import { Library, type Definitions } from './library/library.js';
import { standardLibrary } from './library/standard.js';
import { DEFAULT_LIMITS, type Limits } from './limits.js';
import { callFrame, type Frame, type Module } from './machine/frame.js';
import { Machine, type Environment } from './machine/machine.js';
import { moduleFrame, moduleNotFound } from './machine/modules.js';
import { Script } from './script.js';
import { functionKey } from './syntax/ast.js';
import type { Value } from './values/value.js';

type Resolved = Script | string | undefined;

export interface EngineOptions {
  /** Any that are left out have the documented default. */
  limits?: Partial<Limits>;
  /** Finds what `import` names, as a script or its text. `importer` is a script's name. */
  resolve?(path: string, importer: string): Resolved | Promise<Resolved>;
  /** Receives what `print` and `debug` write. The default is the console. */
  print?(text: string, level: 'print' | 'debug'): void;
  /** Once it aborts, a script that is waiting is never resumed. */
  signal?: AbortSignal;
}

function toScript(script: Script | string): Script {
  return typeof script === 'string' ? new Script(script) : script;
}

/** Runs Rhai. A script reaches the standard library and what `register` adds, and nothing else. */
export class Engine {
  readonly #environment: Environment;
  readonly #resolve: EngineOptions['resolve'];
  /** A module's top level runs once, however often it is imported. */
  readonly #modules = new Map<Script | string, Module>();

  constructor({
    limits,
    resolve,
    signal,
    print = (text) => console.log(text),
  }: EngineOptions = {}) {
    // As in Rhai, 0 lifts a limit.
    const given = Object.entries(limits ?? {})
      .filter(([, limit]) => limit !== undefined)
      .map(([name, limit]) => [name, limit || Infinity]);
    this.#resolve = resolve;
    this.#environment = {
      limits: { ...DEFAULT_LIMITS, ...(Object.fromEntries(given) as Partial<Limits>) },
      library: new Library(standardLibrary()),
      print,
      signal,
      load: (path, importer) => this.#load(path, importer),
    };
  }

  /**
   * Adds functions, which take the place of any that accept the same arguments. One that returns
   * a promise looks blocking to the script. What one throws, the script can catch.
   */
  register(definitions: Definitions): this {
    this.#environment.library.define(definitions);
    return this;
  }

  /** Runs a script to its end and returns its value. A function that has to wait is an error. */
  eval(script: Script | string): Value {
    return new Machine(this.#environment, false).run(toScript(script).start(false)) as Value;
  }

  /** Runs a script that may wait. It starts at once, and runs until it first has to. */
  async evalAsync(script: Script | string): Promise<Value> {
    return new Machine(this.#environment, true).run(toScript(script).start(false));
  }

  /**
   * Runs a script's top level and then one of its functions, which can see the top level's
   * variables. The result is a promise only if the script had to wait.
   */
  call(script: Script, name: string, args: Value[] = []): Value | Promise<Value> {
    return this.#call(script, name, args, true);
  }

  /** Like `call`, but a function that has to wait is an error. */
  callNow(script: Script, name: string, args: Value[] = []): Value {
    return this.#call(script, name, args, false) as Value;
  }

  #call(script: Script, name: string, args: Value[], canWait: boolean): Value | Promise<Value> {
    const topLevel = script.start(true);
    const code = topLevel.module.functions.get(functionKey(name, args.length));
    if (!code) {
      const message = `No function '${name}' takes ${args.length} arguments`;
      throw Object.assign(new ScriptError('ErrorFunctionNotFound', message), {
        script: script.name,
      });
    }
    const machine = new Machine(this.#environment, canWait);
    const callFunction = (): Value | Promise<Value> => {
      const frame = callFrame(code, topLevel.module, args);
      frame.scope = topLevel.scope;
      return machine.run(frame);
    };
    const started = machine.run(topLevel);
    return started instanceof Promise ? started.then(callFunction) : callFunction();
  }

  #load(path: string, importer: string): ReturnType<Environment['load']> {
    const instantiate = (found: Resolved): Module | Frame => {
      if (found === undefined) moduleNotFound(path);
      const loaded = this.#modules.get(found);
      if (loaded) return loaded;
      const frame = (typeof found === 'string' ? new Script(found, path) : found).start(false);
      return moduleFrame(frame, () => this.#modules.set(found, frame.module));
    };
    const found = this.#resolve?.(path, importer);
    return found instanceof Promise ? found.then(instantiate) : instantiate(found);
  }
}
