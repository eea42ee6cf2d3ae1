import { closestName } from '../compiler/suggestions';

/** A script or a file of a plugin, as CommonJS. */
export interface CodeModule {
  id: string;
  /** What others import it by: a path, with or without an ending. */
  name: string;
  code: string;
}

/** What went wrong in somebody's code, and where, if the browser tells. */
export interface CodeFailure {
  text: string;
  module?: string;
  line?: number;
}

const SOURCE = 'playloom-code/';

export function failureOf(error: unknown): CodeFailure {
  const { message = error, stack = '' } = (error ?? {}) as Partial<Error>;
  const [, module, line] = new RegExp(`${SOURCE}([^:\\s]+):(\\d+)`).exec(String(stack)) ?? [];
  const text = String(message).replace(/\b_(?:playloom|plugin)\d*\./g, '');
  return module ? { text, module: decodeURIComponent(module), line: Number(line) } : { text };
}

function suggesting(text: string, wanted: string, names: Iterable<string>): Error {
  const suggestion = closestName(wanted, names);
  return new Error(suggestion ? `${text} Did you mean “${suggestion}”?` : text);
}

/** A library's exports, which name the mistake when asked for something that they lack. */
function strictExports(library: string, exported: object): object {
  const missing = new Proxy(
    {},
    {
      get(_, key) {
        if (typeof key === 'symbol' || key === 'then') return undefined;
        throw suggesting(`“${library}” has nothing called “${key}”.`, key, Object.keys(exported));
      },
    },
  );
  return Object.setPrototypeOf({ ...exported, __esModule: true }, missing);
}

/** The module that a relative import means. */
export function resolveImport<Module extends { name: string }>(
  modules: readonly Module[],
  path: string,
  from: string,
): Module | undefined {
  const parts = from.split('/').slice(0, -1);
  for (const part of path.split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '.') parts.push(part);
  }
  const stem = (name: string): string => name.replace(/\.[mc]?[jt]s$/, '');
  const wanted = parts.join('/');
  return (
    modules.find(({ name }) => name === wanted) ??
    modules.find(({ name }) => stem(name) === stem(wanted)) ??
    modules.find(({ name }) => stem(name) === `${wanted}/index`)
  );
}

/** Runs modules that import each other. It must only ever be used inside a sandbox or an exported game. */
export class ModuleLoader {
  /** The modules being run, innermost last. */
  readonly running: CodeModule[] = [];
  private readonly libraries: Map<string, object>;
  private readonly loaded = new Map<CodeModule, { exports: unknown; error?: unknown }>();

  constructor(
    readonly modules: readonly CodeModule[],
    libraries: Record<string, object>,
    /** Names that every module sees. */
    private readonly globalsOf: (id: string) => Record<string, unknown>,
  ) {
    this.libraries = new Map(
      Object.entries(libraries).map(([name, exported]) => [name, strictExports(name, exported)]),
    );
  }

  /** A module's code as a function of some more names. The code may declare those names for itself. */
  compile({ id, name, code }: CodeModule, names: readonly string[]): (...given: unknown[]) => unknown {
    const globals = { ...this.globalsOf(id), require: (path: string) => this.require(path, name) };
    const head = `(function (${Object.keys(globals)}) { return function (${names}) { return (() => {`;
    // biome-ignore lint/security/noGlobalEval: unlike `new Function`, it keeps line numbers as they were written
    const make = globalThis.eval(`${head}${code}\n})(); }; })\n//# sourceURL=${SOURCE}${encodeURIComponent(id)}`);
    return make(...Object.values(globals));
  }

  /** Runs a module once, and gives its exports. One that failed throws the same again. */
  load(module: CodeModule): unknown {
    let entry = this.loaded.get(module);
    if (!entry) {
      entry = { exports: {} };
      this.loaded.set(module, entry);
      this.running.push(module);
      try {
        this.compile(module, ['module', 'exports']).call(entry.exports, entry, entry.exports);
      } catch (error) {
        entry.error = error ?? new Error('The code threw nothing.');
      }
      this.running.pop();
    }
    if (entry.error) throw entry.error;
    return entry.exports;
  }

  private require(path: string, from: string): unknown {
    const library = this.libraries.get(path);
    if (library) return library;
    const module = path.startsWith('.') ? resolveImport(this.modules, path, from) : undefined;
    if (module) return this.load(module);
    const names = [...this.libraries.keys(), ...this.modules.map(({ name }) => `./${name}`)];
    throw suggesting(`There is nothing to import called “${path}”.`, path, names);
  }
}

/** A `console` that hands each message over as one text. */
export function consoleFor(log: (text: string, level: 'info' | 'warning' | 'error') => void): object {
  const show = (value: unknown): string => {
    if (typeof value !== 'object' || value === null || value instanceof Error) return String(value);
    try {
      return JSON.stringify(value);
    } catch {
      return `[${value.constructor?.name}]`;
    }
  };
  const at =
    (level: 'info' | 'warning' | 'error') =>
    (...values: unknown[]): void =>
      log(values.map(show).join(' '), level);
  return {
    ...globalThis.console,
    log: at('info'),
    info: at('info'),
    debug: at('info'),
    warn: at('warning'),
    error: at('error'),
  };
}
