import { satisfies, validate } from 'compare-versions';
import { transpile } from '../../../runtime/compiler/transpile';
import { UserError } from '../../../runtime/project/message';
import { isRecord } from '../../../runtime/project/schema';
import { type CodeModule, resolveImport } from '../../../runtime/scripting/module-loader';
import { is, matching, oneOf, Place, type Rule } from '../declared';
import { baseName, extensionOf, type FileSet, folderOf, normalisePath, type SourceFile } from '../files';
import { decodeText, parseJson, toBase64 } from '../text';

export const MANIFEST = 'module.json';
export const PERMISSIONS = ['edit', 'network', 'files', 'storage'] as const;
export type Permission = (typeof PERMISSIONS)[number];

export interface Manifest {
  id: string;
  name: string;
  version: string;
  description: string;
  main: string;
  icon?: string;
  /** Version ranges, by plugin. */
  dependencies: Record<string, string>;
  permissions: Permission[];
}

export interface PluginPackage {
  manifest: Manifest;
  /** By path from the manifest's folder. */
  files: Map<string, Uint8Array>;
}

const MAX_BYTES = 20_000_000;
const PICTURES = new Map([
  ['svg', 'image/svg+xml'],
  ['png', 'image/png'],
  ['jpg', 'image/jpeg'],
  ['jpeg', 'image/jpeg'],
  ['webp', 'image/webp'],
  ['gif', 'image/gif'],
]);
export const PLUGIN_ID = matching(
  /^[a-z][a-z0-9-]{0,59}$/,
  'lower-case letters, digits and dashes, starting with a letter',
);

/** Undefined if the range is not one. */
export function fitsRange(version: string, range: string): boolean | undefined {
  try {
    return range === '*' || satisfies(version, range);
  } catch {
    return undefined;
  }
}

function readManifest(files: PluginPackage['files']): Manifest {
  const raw = parseJson(files.get(MANIFEST) ?? new Uint8Array(), MANIFEST);
  const file: Rule = {
    wanted: 'the path of a file of the plugin',
    accepts: (path) => typeof path === 'string' && files.has(normalisePath(path)),
  };
  const version: Rule = {
    wanted: 'a version such as 1.0.0',
    accepts: (value) => typeof value === 'string' && validate(value),
  };
  const range: Rule = {
    wanted: 'a range such as ^1.0.0',
    accepts: (value) => typeof value === 'string' && fitsRange('1.0.0', value) !== undefined,
  };
  const place = new Place(MANIFEST);
  const manifest = place.fields<Partial<Manifest> & Pick<Manifest, 'id' | 'name' | 'version' | 'main'>>(
    raw,
    { id: PLUGIN_ID, name: matching(/^(?=.*\S).{1,60}$/, 'a text of 1 to 60 letters'), version, main: file },
    {
      description: is.text,
      icon: file,
      dependencies: is.table,
      permissions: is.texts,
      author: is.text,
      license: is.text,
      homepage: is.text,
    },
  );
  const { description = '', dependencies = {}, permissions = [] } = manifest;
  for (const permission of permissions) place.fields({ permissions: permission }, { permissions: oneOf(PERMISSIONS) });
  place.fields(dependencies, Object.fromEntries(Object.keys(dependencies).map((id) => [id, range])));
  return {
    ...manifest,
    description,
    dependencies,
    permissions: [...new Set(permissions)],
    main: normalisePath(manifest.main),
  };
}

/** `main`, then each module that it leads to, ready to run. Nothing is run here. */
export function pluginModules({ manifest, files }: PluginPackage): CodeModule[] {
  const all = [...files]
    .filter(([name]) => /(?<!\.d)\.([mc]?[jt]s|json)$/.test(name))
    .map(([name, bytes]) => ({ name, bytes }));
  const reached = new Set(all.filter(({ name }) => name === manifest.main));
  if (reached.size === 0)
    throw new UserError('“{{name}}” must be a JavaScript or TypeScript file.', { name: manifest.main });
  const modules: CodeModule[] = [];
  for (const { name, bytes } of reached) {
    const source = name.endsWith('.json')
      ? `module.exports = ${JSON.stringify(parseJson(bytes, name))};`
      : decodeText(bytes);
    const { code, mistake } = transpile(source, name.endsWith('ts') ? 'typescript' : 'javascript');
    if (mistake)
      throw new UserError('“{{name}}”, line {{line}}: {{cause}}', { name, line: mistake.line, cause: mistake.text });
    modules.push({ id: name, name, code });
    for (const [, path] of code.matchAll(/require\(\s*['"](\.[^'"]*)['"]/g)) {
      const module = resolveImport(all, path, name);
      if (module) reached.add(module);
    }
  }
  return modules;
}

/** Checks a plugin's manifest, its wording and that its code can be read. */
export function packageOf(files: PluginPackage['files']): PluginPackage {
  const read = { manifest: readManifest(files), files };
  pluginModules(read);
  for (const [path, bytes] of files) if (/^locales\/[^/]+\.json$/.test(path)) parseJson(bytes, path);
  return read;
}

/** The plugin that some files make up, if a manifest is among the topmost of them. */
export async function readPlugin({ files }: FileSet): Promise<PluginPackage | undefined> {
  const depth = ({ path }: SourceFile): number => path.split('/').length;
  const top = files.reduce((least, file) => Math.min(least, depth(file)), Infinity);
  const manifest = files.find((file) => baseName(file.path) === MANIFEST && depth(file) === top);
  if (!manifest) return undefined;
  const folder = folderOf(manifest.path);
  const contents = new Map<string, Uint8Array>();
  let size = 0;
  for (const { path, read } of files.filter((file) => file.path.startsWith(folder))) {
    const bytes = await read();
    size += bytes.length;
    if (size > MAX_BYTES) throw new UserError('A plugin can be at most {{limit}} MB.', { limit: MAX_BYTES / 1e6 });
    contents.set(normalisePath(path.slice(folder.length)), bytes);
  }
  return packageOf(contents);
}

/** A `data:` address, because a `blob:` one would let an SVG's scripts run in the editor's origin if it were opened. */
export function pictureOf({ files }: PluginPackage, path = ''): string | undefined {
  const [bytes, type] = [files.get(normalisePath(path)), PICTURES.get(extensionOf(path))];
  return bytes && type && `data:${type};base64,${toBase64(bytes)}`;
}

/** A plugin's translations for a language such as `pt-BR`, on top of those for `pt`. */
export function wordingOf({ files }: PluginPackage, language: string): Record<string, string> {
  const entries = [language.split('-')[0], language].flatMap((tag) => {
    const bytes = files.get(`locales/${tag}.json`);
    const table = bytes && parseJson(bytes, `locales/${tag}.json`);
    return isRecord(table) ? Object.entries(table).filter(([, text]) => typeof text === 'string' && text) : [];
  });
  return Object.fromEntries(entries) as Record<string, string>;
}
