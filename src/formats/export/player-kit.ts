/** The built player and extensions, as CommonJS modules by file name. */
export type PlayerKit = Record<string, { code: string; needs: string[] }>;

const LOADER = `const loaded = {};
function require(path) {
  const name = path.replace("./", "");
  if (!loaded[name]) modules[name](loaded[name] = { exports: {} }, loaded[name].exports, require);
  return loaded[name].exports;
}`;

/** A classic script that holds some entry modules and all they need, and then runs `main`, which can `require` them. */
export function linkModules(kit: PlayerKit, entries: readonly string[], main: string): string {
  const names = new Set(entries);
  for (const name of names) for (const needed of kit[name].needs) names.add(needed);
  const modules = [...names].map((name) => `${JSON.stringify(name)}(module, exports, require) {${kit[name].code}\n}`);
  return `(() => {\n"use strict";\nconst modules = {\n${modules.join(',\n')}\n};\n${LOADER}\n${main}\n})();\n`;
}
