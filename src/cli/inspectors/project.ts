import { compile } from '../../../runtime/compiler/compile';
import { inEnglish } from '../../../runtime/project/message';
import { extensionOf } from '../../formats/files';
import { unsupportedIds } from '../../formats/gdevelop/import';
import { findProject } from '../../formats/open-project';
import { isZip } from '../../formats/zip';
import type { Inspector } from '../inspector';
import { placeOf } from '../places';
import { registryFor } from '../scripts';

export default {
  order: 0,
  async inspect({ file, bytes, companions }) {
    if (!isZip(bytes) && extensionOf(file.path) !== 'json') return undefined;
    const opened = await findProject(await companions(), isZip(bytes) ? undefined : file);
    if (!opened) return undefined;
    const { project, notes } = opened;
    const { problems } = compile(project, await registryFor(project));
    const names = (nodes: { name: string }[]): string[] => nodes.map(({ name }) => name);
    return {
      name: project.name,
      scenes: project.scenes.map(({ name, objects, instances }) => ({
        name,
        objects: names(objects),
        instances: instances.length,
      })),
      extensions: project.modules.map(({ name, functions, behaviourTypes, objectTypes }) => ({
        name,
        functions: names(functions),
        behaviours: names(behaviourTypes),
        objects: names(objectTypes),
      })),
      assets: project.assets.length,
      missingFiles: names(project.assets.filter(({ hash }) => !hash)),
      unsupported: unsupportedIds(problems),
      problems: problems
        .filter(({ severity }) => severity === 'error')
        .map(({ node, message }) => placeOf(project, node) + inEnglish(message)),
      report: notes.map(inEnglish),
    };
  },
} satisfies Inspector;
