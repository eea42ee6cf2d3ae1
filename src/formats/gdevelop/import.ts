import { builtInExtensions } from '../../../extensions';
import { Catalogue } from '../../../runtime/compiler/catalogue';
import { compile } from '../../../runtime/compiler/compile';
import type { Problem } from '../../../runtime/compiler/problems';
import { bindProject } from '../../../runtime/compiler/references';
import { Registry } from '../../../runtime/extension/registry';
import { newId } from '../../../runtime/project/ids';
import { type Message, message, UserError } from '../../../runtime/project/message';
import { createNode, isRecord } from '../../../runtime/project/schema';
import type { Module, Project } from '../../../runtime/project/types';
import type { OpenedProject } from '../archive';
import { FileSet } from '../files';
import { parseJson } from '../text';
import { Conversion, FOREIGN } from './conversion';
import { ModuleConverter } from './modules';
import { ObjectTable } from './objects';
import { Raw } from './raw';
import { SceneConverter } from './scenes';
import type { Surroundings } from './surroundings';

const MAX_DEPTH = 200;

/** Puts together a project that was saved as a folder of files. It also bounds the depth of all later walks. */
async function joinParts(value: unknown, files: FileSet, folder: string, depth = 0): Promise<unknown> {
  if (depth > MAX_DEPTH)
    throw new UserError('This project is nested more than {{limit}} levels deep.', { limit: MAX_DEPTH });
  if (typeof value !== 'object' || value === null) return value;
  if (isRecord(value) && value.__REFERENCE_TO_SPLIT_OBJECT) {
    const name = `${String(value.referenceTo).replace(/^[\\/]/, '')}.json`;
    const file = files.findAnywhere(name, folder);
    if (!file)
      throw new UserError(
        'This project is saved as a folder, and its part “{{name}}” is missing. Open the whole folder.',
        { name },
      );
    return joinParts(parseJson(await file.read(), name), files, folder, depth + 1);
  }
  const holder = value as Record<string, unknown>;
  for (const [key, child] of Object.entries(holder)) {
    if (typeof child === 'object') holder[key] = await joinParts(child, files, folder, depth + 1);
  }
  return value;
}

function isSavedBefore(project: Raw, version: [major: number, minor: number, build: number]): boolean {
  const differences = ['major', 'minor', 'build'].map(
    (part, index) => project.at('gdVersion').number(part, version[index]) - version[index],
  );
  return (differences.find((difference) => difference !== 0) ?? 0) < 0;
}

function convertModules(
  conversion: Conversion,
  extensions: Raw[],
): { modules: Module[]; definition: Surroundings['definition'] } {
  const converters = extensions.map((raw) => new ModuleConverter(conversion, raw));
  for (const converter of converters) converter.declare();
  const modules = converters.map(({ module }) => module);
  const { instructions } = new Catalogue(conversion.registry, modules);
  const definition: Surroundings['definition'] = (kind, id) => instructions[kind].get(id);
  for (const converter of converters) converter.convertEvents(definition);
  return { modules, definition };
}

/** GDevelop's ids of all that was kept but will not run. */
export function unsupportedIds(problems: readonly Problem[]): string[] {
  return [...new Set(problems.flatMap(({ type }) => type?.replace(FOREIGN, '') ?? []))].sort();
}

function finish(conversion: Conversion, project: Project, summary: Message): OpenedProject {
  const { problems } = compile(bindProject(project, conversion.registry), conversion.registry);
  const assets = new Set(project.assets.map(({ id }) => id));
  const mistakes = problems.filter(({ severity, node }) => severity === 'error' && !assets.has(node)).length;
  const notes = [
    summary,
    ...unsupportedIds(problems).map((name) =>
      message('Playloom cannot run “{{name}}” yet. It is kept, and marked where it is used.', { name }),
    ),
    ...(mistakes > 0
      ? [message('Mistakes in the project, listed under Problems: {{count}}.', { count: mistakes })]
      : []),
    ...conversion.notes,
  ];
  return { project, contents: conversion.resources.contents, notes };
}

/** `folder` is where the project's main file lies among `files`. */
export async function importGDevelopProject(data: unknown, files: FileSet, folder: string): Promise<OpenedProject> {
  const raw = new Raw(await joinParts(data, files, folder));
  const settings = raw.at('properties');
  const conversion = new Conversion(new Registry(builtInExtensions), files, folder);
  const pixelArt = settings.text('scaleMode') === 'nearest';
  const variables = conversion.variables(raw.list('variables'));
  if (settings.boolean('useDeprecatedZeroAsDefaultStringVariable', isSavedBefore(raw, [5, 6, 267])))
    conversion.blankText = '0';
  conversion.has3D = [raw, ...raw.list('layouts')].some((owner) =>
    owner.list('objects').some((object) => object.text('type').includes('3D')),
  );
  for (const resource of raw.at('resources').list('resources')) conversion.resources.declare(resource, pixelArt);
  await conversion.resources.load();
  const { modules, definition } = convertModules(conversion, raw.list('eventsFunctionsExtensions'));
  const objects = new ObjectTable(conversion, raw);
  const { scenes, sheets, layouts } = new SceneConverter(conversion, raw, { objects, variables, definition }).convert();
  await conversion.resources.load();
  const name = settings.text('name') || 'GDevelop game';
  const project = createNode('project', {
    id: `game-${settings.text('projectUuid').replace(/\W/g, '').slice(0, 32) || conversion.id(name)}`,
    name,
    width: settings.number('windowWidth', 800),
    height: settings.number('windowHeight', 600),
    firstScene: (scenes.find((scene) => scene.name === raw.text('firstLayout')) ?? scenes[0])?.id,
    pixelArt,
    adapt: ({ adaptWidth: 'width', adaptHeight: 'height' } as const)[settings.text('sizeOnStartupMode')] ?? 'none',
    createOnTop: !settings.boolean('useDeprecatedZeroAsDefaultZOrder', isSavedBefore(raw, [4, 0, 99])),
    assets: conversion.resources.assets,
    variables: variables.declarations,
    objects: objects.objects,
    groups: objects.groups,
    scenes: scenes.length > 0 ? scenes : [{ name: 'Scene', layers: [{ name: '' }] }],
    sheets,
    layouts,
    modules,
  });
  const counts = {
    scenes: scenes.length,
    objects: [project, ...project.scenes].flatMap((owner) => owner.objects).length,
    files: project.assets.length,
    extensions: modules.length,
  };
  return finish(
    conversion,
    project,
    message(
      'Brought over from GDevelop. Scenes: {{scenes}}. Objects: {{objects}}. Files: {{files}}. Extensions: {{extensions}}.',
      counts,
    ),
  );
}

/** Extension files, which may use each other, as a project that holds nothing but their modules. */
export async function importGDevelopExtensions(data: unknown[]): Promise<OpenedProject> {
  const files = new FileSet([]);
  const extensions = new Raw(await joinParts({ data }, files, '')).list('data');
  const conversion = new Conversion(new Registry(builtInExtensions), files, '', newId().slice(-6));
  const { modules } = convertModules(conversion, extensions);
  const name = extensions.map((raw) => raw.text('fullName') || raw.text('name')).join(', ');
  const project = createNode('project', { name, modules, scenes: [{ name: 'Scene', layers: [{ name: '' }] }] });
  return finish(conversion, project, message('Brought over the GDevelop extension “{{name}}”.', { name }));
}
