import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { posix, relative } from 'node:path';
import type ts from 'typescript';
import type { Plugin } from 'vite';
import type { ApiMember } from '../src/widgets/script-completion.ts';

const ENTRIES = { game: 'runtime/scripting/api', plugin: 'src/plugins/api', event: 'runtime/scripting/script-event' };
const CACHE = 'node_modules/.cache/api-types.json';

interface Api {
  /** The sources that it was read from, and their hash. */
  sources: string[];
  hash: string;
  gameTypes: string;
  pluginTypes: string;
  members: Record<string, ApiMember[]>;
}

function hashOf(paths: string[]): string {
  const texts = ['build/api-types.ts', ...paths].map((path) => (existsSync(path) ? readFileSync(path, 'utf8') : ''));
  return createHash('sha256').update(texts.join('\0')).digest('hex');
}

/** One file that declares a module and, under names of their own, all the modules that its types lead to. */
function bundle(declarations: Map<string, string>, entry: string, name: string): string {
  const nameOf = (path: string): string => (path === entry ? name : `${name}/internal/${path}`);
  const paths = new Set([entry]);
  const parts = ['// Generated from the source of Playloom. Its docs say which parts are promised to stay.'];
  for (const path of paths) {
    const body = (declarations.get(path) ?? '')
      .replace(/(from |import\()['"](\.[^'"]*)['"]/g, (_, before: string, target: string) => {
        const joined = posix.join(posix.dirname(path), target);
        const found = declarations.has(joined) ? joined : `${joined}/index`;
        paths.add(found);
        return `${before}'${nameOf(found)}'`;
      })
      .replace(/^(export )?declare /gm, '$1');
    parts.push(`declare module '${nameOf(path)}' {\n${body}}\n`);
  }
  return parts.join('\n');
}

/** What can follow a dot, for each of our types that a script can reach. */
function membersOf(typescript: typeof ts, program: ts.Program): Api['members'] {
  const checker = program.getTypeChecker();
  const tables: Api['members'] = {};
  const exportsOf = (entry: string): ts.Symbol[] => {
    const file = program.getSourceFile(`${entry}.ts`);
    const module = file && checker.getSymbolAtLocation(file);
    return (module ? checker.getExportsOfModule(module) : []).map((symbol) =>
      symbol.flags & typescript.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    );
  };
  const tableOf = (given: ts.Type, fallback: string): string => {
    const type = checker.getNonNullableType(given);
    if (checker.isArrayType(type))
      return `${tableOf(checker.getTypeArguments(type as ts.TypeReference)[0], fallback)}[]`;
    const declaration = type.symbol?.declarations?.[0];
    if (
      !declaration ||
      declaration.getSourceFile().fileName.includes('node_modules') ||
      type.flags & typescript.TypeFlags.TypeParameter
    )
      return '';
    const name = type.symbol.name.startsWith('__') ? fallback : type.symbol.name;
    if (!Object.hasOwn(tables, name)) {
      tables[name] = [];
      tables[name] = describe(type.getProperties(), name);
    }
    return name;
  };
  const describe = (symbols: ts.Symbol[], owner: string): ApiMember[] =>
    symbols.flatMap((symbol) => {
      const declaration = symbol.valueDeclaration;
      if (
        !declaration ||
        typescript.getCombinedModifierFlags(declaration) & typescript.ModifierFlags.NonPublicAccessibilityModifier
      )
        return [];
      const isClass = symbol.flags & typescript.SymbolFlags.Class;
      const type = checker.getNonNullableType(
        isClass ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol),
      );
      const [call] = type.getCallSignatures();
      const isNamed = !type.symbol?.name.startsWith('__');
      return {
        name: symbol.name,
        isFunction: call !== undefined,
        signature: call
          ? `(${call.parameters.map(({ name }) => name).join(', ')})`
          : isNamed && !isClass
            ? checker.typeToString(type).slice(0, 40)
            : '',
        help: typescript.displayPartsToString(symbol.getDocumentationComment(checker)),
        gives: tableOf(call?.getReturnType() ?? type, `${owner}.${symbol.name}`),
      };
    });
  const scope = exportsOf(ENTRIES.event).filter(({ name }) => name === 'ScriptEventScope');
  tables.event = describe(checker.getDeclaredTypeOfSymbol(scope[0]).getProperties(), 'event');
  tables.playloom = describe(exportsOf(ENTRIES.game), 'playloom');
  return tables;
}

async function readApi(): Promise<Api> {
  const cached: Api | undefined = existsSync(CACHE) ? JSON.parse(readFileSync(CACHE, 'utf8')) : undefined;
  if (cached && cached.hash === hashOf(cached.sources)) return cached;
  const typescript = (await import('typescript')).default;
  const program = typescript.createProgram(
    Object.values(ENTRIES).map((entry) => `${entry}.ts`),
    {
      target: typescript.ScriptTarget.ES2023,
      module: typescript.ModuleKind.ESNext,
      moduleResolution: typescript.ModuleResolutionKind.Bundler,
      types: [],
      strict: true,
      noCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
    },
  );
  const declarations = new Map<string, string>();
  program.emit(undefined, (path, text) =>
    declarations.set(
      relative('.', path)
        .replaceAll('\\', '/')
        .replace(/\.d\.ts$/, ''),
      text,
    ),
  );
  const sources = [...declarations.keys()].map((path) => `${path}.ts`);
  const api: Api = {
    sources,
    hash: hashOf(sources),
    gameTypes: bundle(declarations, ENTRIES.game, 'playloom'),
    pluginTypes: bundle(declarations, ENTRIES.plugin, 'playloom/plugin'),
    members: membersOf(typescript, program),
  };
  mkdirSync(posix.dirname(CACHE), { recursive: true });
  writeFileSync(CACHE, JSON.stringify(api));
  return api;
}

/** The `.d.ts` files for scripts and plugins, and the tables behind completion, all read from the source. */
export function apiTypes(): Plugin {
  const modules: Record<string, (keyof Api)[]> = {
    '\0virtual:api-types': ['gameTypes', 'pluginTypes'],
    '\0virtual:api-members': ['members'],
  };
  let api: Promise<Api> | undefined;
  return {
    name: 'api-types',
    resolveId: (source) => (Object.hasOwn(modules, `\0${source}`) ? `\0${source}` : undefined),
    async load(id) {
      if (!Object.hasOwn(modules, id)) return undefined;
      api ??= readApi();
      const read = await api;
      return modules[id].map((name) => `export const ${name} = ${JSON.stringify(read[name])};`).join('\n');
    },
  };
}
