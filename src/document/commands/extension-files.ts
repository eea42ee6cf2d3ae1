import { isCode } from '../../../runtime/compiler/scripts';
import type { Registry } from '../../../runtime/extension/registry';
import { blankProject } from '../../../runtime/project/defaults';
import { walk } from '../../../runtime/project/tree';
import type { Module, Named, Project } from '../../../runtime/project/types';
import type { Edit } from '../edit';
import type { ProjectDocument } from '../project-document';
import { freeName, withFreshIds } from './nodes';
import { addAsset } from './objects';

/** An extension file is a project archive with this field, so that it is versioned and migrated as projects are. */
const MARK = 'extensionFile';

export function isExtensionFile(project: unknown): boolean {
  return typeof project === 'object' && project !== null && MARK in project;
}

function idsIn(module: Module): string[] {
  const ids: string[] = [];
  walk('module', module, ({ node }) => ids.push(node.id));
  return ids;
}

/** A project that holds one module, and the modules, scripts and files that it needs. */
export function extensionProject(project: Project, registry: Registry, module: Module): Project {
  const declaredBy = (script: string): string[] =>
    [...registry.extensions.values()].filter((each) => each.script === script).map(({ id }) => `"${id}.`);
  // The words by which each can be mentioned.
  const mentions = new Map<Named, string[]>([
    ...project.modules.map((each): [Named, string[]] => {
      const owners = [each, ...each.behaviourTypes, ...each.objectTypes];
      const offered = [
        ...owners,
        ...owners.flatMap((owner) => [...owner.functions, ...('inputs' in owner ? owner.inputs : [])]),
      ];
      return [each, offered.flatMap(({ id }) => [`"${id}"`, `{${id}}`])];
    }),
    ...project.scripts.filter(isCode).map((each): [Named, string[]] => {
      const expressions = [...registry.instructions.expression.values()].filter(
        ({ id }) => registry.extensionOf(id)?.script === each.id,
      );
      return [each, [`./${each.name}`, ...declaredBy(each.id), ...expressions.map(({ key }) => key)]];
    }),
    ...project.assets.map((each): [Named, string[]] => [each, [`"${each.id}"`, `{${each.id}}`, each.name]]),
  ]);
  const needed = new Set<Named>([module]);
  for (const user of needed) {
    const text = JSON.stringify(user);
    for (const [each, words] of mentions) if (words.some((word) => text.includes(word))) needed.add(each);
  }
  const among = <Item extends Named>(items: Item[]): Item[] =>
    items.filter((item) => item !== (module as Named) && needed.has(item));
  const parts = {
    modules: [module, ...among(project.modules)],
    scripts: among(project.scripts),
    assets: among(project.assets),
  };
  return Object.assign(blankProject(module.name, 'Scene'), parts, { [MARK]: true });
}

/**
 * Adds what an extension file holds, and returns the id of its own module. A module that came from an earlier version
 * of the file is replaced, and what uses it goes on working.
 */
export function addExtensionFile(doc: ProjectDocument, edit: Edit, file: Project): string | undefined {
  const assets = new Map(file.assets.map(({ id, ...fields }) => [id, addAsset(doc, edit, fields)]));
  let modules: Module[] = JSON.parse(
    JSON.stringify(file.modules).replace(/(?<=["{])[\w.:-]+(?=["}])/g, (word) => assets.get(word) ?? word),
  );
  const older = new Set(modules.filter(({ id, name }) => doc.get('module', id)?.name === name).map(({ id }) => id));
  const clashes = modules.flatMap(idsIn).some((id) => doc.kindOf(id) && !older.has(doc.closest(id, 'module') ?? ''));
  if (clashes) modules = withFreshIds('module', modules);
  else for (const id of older) edit.remove(id);
  const position = { parent: doc.id, list: 'modules' };
  for (const module of modules) edit.add('module', position, { ...module, name: freeName(doc, position, module.name) });
  for (const { name, language, source } of file.scripts) {
    const namesake = doc.children('script', doc.id, 'scripts').find((each) => each.name === name && isCode(each));
    const scripts = { parent: doc.id, list: 'scripts' };
    if (namesake && older.size > 0) edit.set('script', namesake.id, { source });
    else if (namesake?.source !== source)
      edit.add('script', scripts, { name: freeName(doc, scripts, name), language, source });
  }
  return modules[0]?.id;
}
