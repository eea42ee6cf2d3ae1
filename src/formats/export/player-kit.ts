/** The built player and extensions, as CommonJS modules by file name. */
export type PlayerKit = Record<string, { code: string; needs: string[] }>;

const LOADER = `const loaded = {};
function require(path) {
  const name = path.replace("./", "");
  if (!loaded[name]) modules[name](loaded[name] = { exports: {} }, loaded[name].exports, require);
  return loaded[name].exports;
}`;

/** Some modules and all they need. */
export function withNeeds(kit: PlayerKit, entries: readonly string[]): Set<string> {
  const names = new Set(entries);
  for (const name of names) for (const needed of kit[name].needs) names.add(needed);
  return names;
}

/** The source of an object that holds modules by name. */
export function moduleTable(kit: PlayerKit, names: Iterable<string>): string {
  const modules = [...names].map((name) => `${JSON.stringify(name)}(module, exports, require) {${kit[name].code}\n}`);
  return `{\n${modules.join(',\n')}\n}`;
}

/** A classic script that holds some entry modules and all they need, and then runs `main`, which can `require` them. */
export function linkModules(kit: PlayerKit, entries: readonly string[], main: string): string {
  return `(() => {\n"use strict";\nconst modules = ${moduleTable(kit, withNeeds(kit, entries))};\n${LOADER}\n${main}\n})();\n`;
}
