import type { Registry } from '../extension/registry';
import { walk } from '../project/tree';
import type { GameEvent, Project } from '../project/types';
import { finish, type Work } from '../project/work';
import type { GameScripts } from '../scripting/load-scripts';
import { effectsWithin, type PartChanges } from '../world/event-object-type';
import type { ProgramFactory } from '../world/program';
import { eventsCode } from './emit-event';
import { PickingFrame } from './picking-frame';
import { type Problem, structureProblems } from './problems';
import { type FunctionPlace, ProjectIndex } from './project-index';
import { scriptModules } from './scripts';
import { SELF_OBJECT } from './symbols';
import { Compilation, type Instrumenter, quote, Unit } from './unit';

export interface Compiled {
  /** A JavaScript expression whose value is a `ProgramFactory`. */
  code: string;
  problems: Problem[];
  /** The ids of the built-in extensions that the game needs. */
  extensions: string[];
  /** Absent for a game with no code. */
  scripts?: GameScripts;
  /** Its scripts declare effects. */
  hasShaders: boolean;
}

const PARTS_AT_A_TIME = 200;
const FIRST_RESULTS: Record<string, string> = { condition: 'false', number: '0', text: '""' };

/** The entry point of a function: it takes the owner, then its inputs. */
function functionEntry(unit: Unit, { definition, behaviour, inputs }: FunctionPlace, body: string): string {
  const taking = inputs.map(({ id, type }, index) =>
    type === 'object' ? `${unit.objectArgument(id)}.receive(given${index});` : `a${index} = given${index};`,
  );
  if (behaviour) taking.push('self = owner;', `${unit.objectArgument(SELF_OBJECT)}.receiveOne(owner.instance);`);
  const result = definition.asynchronous ? 'new ManualTask()' : (FIRST_RESULTS[definition.kind] ?? 'undefined');
  return [
    `let ${['self', 'result', ...inputs.map((_, index) => `a${index}`)].join(', ')};`,
    `function run(${['owner', ...inputs.map((_, index) => `given${index}`)].join(', ')}) {`,
    ...taking,
    `result = ${result};`,
    body,
    'return result;\n}',
  ].join('\n');
}

function* compileUnit(compilation: Compilation, id: string, events: readonly GameEvent[]): Work<string> {
  const scope = compilation.index.scopeOf(id);
  const unit = new Unit(compilation, id, scope);
  const body = yield* eventsCode({ unit, scope, frame: new PickingFrame(unit) }, events);
  const entry = scope.within ? functionEntry(unit, scope.within, body) : `function run() {\n${body}\n}`;
  const parts = [
    `[${quote(id)}, (scene) => {`,
    'const { game } = scene, { guard } = game, after = Object.create(null);',
    String(unit.constants),
    ...unit.declarations,
    entry,
    'return { run, after };\n}]',
  ];
  let code = '';
  for (let at = 0; at < parts.length; at += PARTS_AT_A_TIME) {
    code += `${parts.slice(at, at + PARTS_AT_A_TIME).join('\n')}\n`.replace(/\n{2,}/g, '\n');
    yield;
  }
  return code;
}

/** The functions that the game runs without being asked: those for moments of a scene, or of a type in use. */
function lifecycleFunctions({ project, functions }: ProjectIndex): string[] {
  const owners = [project, ...project.scenes, ...project.modules.flatMap(({ objectTypes }) => objectTypes)];
  const objects = owners.flatMap((owner) => owner.objects);
  const used = new Set(objects.flatMap((object) => [object, ...object.behaviours].map(({ type }) => type)));
  return [...functions.values()]
    .filter(({ definition, behaviour }) => definition.kind === 'lifecycle' && (!behaviour || used.has(behaviour.id)))
    .map(({ definition }) => definition.id);
}

function neededExtensions({ index: { project, registry }, extensions }: Compilation): string[] {
  const needed = new Set(extensions);
  walk('project', project, ({ kind, node }) => {
    if (kind === 'object' || kind === 'behaviour' || kind === 'effect') needed.add(node.type.split('.')[0]);
    const inside = kind === 'objectType' ? node : kind === 'object' && (node.properties.parts as PartChanges);
    for (const { type } of inside ? effectsWithin(inside) : []) needed.add(type.split('.')[0]);
    if (kind === 'layer') for (const key of Object.keys(node.properties)) needed.add(key.split('.')[0]);
  });
  for (const { id, isNeededBy, script } of registry.extensions.values())
    if (script || isNeededBy?.(project)) needed.add(id);
  for (const id of needed) for (const required of registry.extensions.get(id)?.requires ?? []) needed.add(required);
  return [...needed].filter((id) => registry.extensions.has(id) && !registry.extensions.get(id)?.script).sort();
}

/** Turns a project's events into JavaScript. Faulty parts are left out and listed; it never fails. */
export function compile(project: Project, registry: Registry, instrumenter?: Instrumenter): Compiled {
  return finish(compiling(project, registry, instrumenter));
}

/** The same, for an editor that must go on answering meanwhile. */
export function* compiling(project: Project, registry: Registry, instrumenter?: Instrumenter): Work<Compiled> {
  const index = new ProjectIndex(project, registry);
  const compilation = new Compilation(index, instrumenter);
  for (const id of lifecycleFunctions(index)) compilation.called.add(id);
  for (const { functionsCalled } of registry.extensions.values())
    for (const id of functionsCalled?.(project) ?? []) compilation.called.add(id);
  const units: string[] = [];
  for (const { id, events } of project.scenes) units.push(yield* compileUnit(compilation, id, events));
  // The set grows as functions turn out to call others.
  for (const id of compilation.called) {
    units.push(yield* compileUnit(compilation, id, index.functions.get(id)?.definition.events ?? []));
  }
  // What the game never reaches does not ship, but its faults are still worth knowing.
  const unreached = new Compilation(index);
  for (const { id, events } of project.sheets)
    if (!compilation.included.has(id)) yield* compileUnit(unreached, id, events);
  for (const [id, { definition }] of index.functions) {
    if (!compilation.called.has(id)) yield* compileUnit(unreached, id, definition.events);
  }
  const code = [
    '(function (library) {\n"use strict";',
    'const { ManualTask, ObjectArgument, Picked, Variable } = library;',
    String(compilation.implementations),
    `return new Map([\n${units.join(',')}]);\n})`,
  ].join('\n');
  yield;
  const problems = [...structureProblems(index), ...new Map([...unreached.problems, ...compilation.problems]).values()];
  yield;
  const modules = scriptModules(project);
  const scripted = [...registry.extensions.values()].filter(({ script }) => script);
  const faulty = registry.mistakes.map(({ script }) => script);
  const accepted = Object.fromEntries(scripted.map(({ id, script = '' }) => [id, script]));
  return {
    scripts: modules.length > 0 || compilation.hasScriptEvents ? { modules, accepted, faulty } : undefined,
    hasShaders: scripted.some(({ effects }) => effects?.length),
    code,
    problems,
    extensions: neededExtensions(compilation),
  };
}

/** For Node and tests. A browser gets the code as a script, inside the sandbox or the export. */
export function evaluateProgram(code: string): ProgramFactory {
  return new Function(`return ${code}`)();
}
