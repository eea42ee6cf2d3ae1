import type { Compiled } from '../../../runtime/compiler/compile';
import { quote } from '../../../runtime/compiler/unit';
import type { FunctionDefinition, Project } from '../../../runtime/project/types';
import { linkModules, moduleTable, type PlayerKit, withNeeds } from './player-kit';

/** Most games use these, so a preview loads them ahead. Loading an extension does not add it to the game. */
const EVERYDAY_EXTENSIONS = [
  'audio',
  'camera',
  'collisions',
  'instances',
  'keyboard',
  'maths',
  'pointer',
  'scenes',
  'sprite',
  'text',
  'tiled-sprite',
  'time',
  'variables',
];

function withoutEvents<Owner extends { events: FunctionDefinition['events'] }>(owners: Owner[]): Owner[] {
  return owners.map((owner) => ({ ...owner, events: [] }));
}

/** A game carries its events only as compiled code. */
function playableProject(project: Project): Project {
  const modules = project.modules.map((module) => ({
    ...module,
    functions: withoutEvents(module.functions),
    behaviourTypes: module.behaviourTypes.map((type) => ({ ...type, functions: withoutEvents(type.functions) })),
    objectTypes: module.objectTypes.map((type) => ({ ...type, functions: withoutEvents(type.functions) })),
  }));
  return { ...project, scenes: withoutEvents(project.scenes), sheets: [], modules };
}

/** The modules of the kit that run a game's scripts. */
export function scriptingModules({ scripts, hasShaders }: Compiled): string[] {
  return scripts ? ['scripts.js', ...(hasShaders ? ['shader-effects.js'] : [])] : [];
}

/** The modules of the kit that hold some extensions, and those that draw them. */
export function extensionModules(kit: PlayerKit, ids: readonly string[]): { extensions: string[]; views: string[] } {
  return {
    extensions: ids.map((id) => `extension-${id}.js`),
    views: ids.map((id) => `view-${id}.js`).filter((name) => name in kit),
  };
}

function engineModules(kit: PlayerKit): string[] {
  return ['preview.js', ...Object.values(extensionModules(kit, EVERYDAY_EXTENSIONS)).flat()];
}

/** The part of a preview that is the same for every game, and so can run before Play is pressed. */
export function engineScript(kit: PlayerKit): string {
  const names = engineModules(kit);
  const main = [
    'window.playloomEngine = { modules, require };',
    'require("preview.js").warmUp();',
    `for (const name of ${JSON.stringify(names)}) require(name);`,
  ];
  return linkModules(kit, names, main.join('\n'));
}

/**
 * The game but its assets, as one classic script: the extensions in use, the project and its code. An export's holds
 * the player as well, and a preview's runs after `engineScript`.
 */
export function gameScript(project: Project, compiled: Compiled, kit: PlayerKit, entry: 'export' | 'preview'): string {
  const { extensions, views } = extensionModules(kit, compiled.extensions);
  const list = (names: string[]): string => `[${names.map((name) => `require("${name}").default`).join(', ')}]`;
  const { scripts, hasShaders } = compiled;
  const main = [
    `const scripted = ${scripts ? `require("scripts.js").loadScripts(JSON.parse(${quote(JSON.stringify(scripts))}))` : '[]'};`,
    `require("${entry}.js").start({`,
    `extensions: ${list(extensions)}.concat(scripted),`,
    `views: ${list(views)}${hasShaders ? '.concat(require("shader-effects.js").shaderEffects(scripted))' : ''},`,
    `project: JSON.parse(${quote(JSON.stringify(playableProject(project)))}),`,
    `program: ${compiled.code},`,
    // A preview links in further extensions as live edits come to need them.
    entry === 'preview' ? '}, { modules, require });' : '});',
  ].join('\n');
  const entries = [...extensions, ...views, ...scriptingModules(compiled)];
  if (entry === 'export') return linkModules(kit, ['export.js', ...entries], main);
  const present = withNeeds(kit, engineModules(kit));
  const missing = [...withNeeds(kit, entries)].filter((name) => !present.has(name));
  return `(() => {\n"use strict";\nconst { modules, require } = window.playloomEngine;\nObject.assign(modules, ${moduleTable(kit, missing)});\n${main}\n})();`;
}
