import { createNode } from '../../../runtime/project/schema';
import type { Edit } from '../edit';
import type { ProjectDocument } from '../project-document';
import { freeName, withFreshIds } from './nodes';
import { addInstance, addObject } from './objects';

/**
 * Replaces some instances of one scene by a single instance of a new custom object, whose parts are copies of them. It
 * goes into the project's first extension, or a new one called `names.module`.
 */
export function combineInstances(
  doc: ProjectDocument,
  edit: Edit,
  scene: string,
  ids: readonly string[],
  names: { type: string; module: string },
): { type: string; instance: string } {
  const instances = ids.flatMap((id) => doc.get('instance', id) ?? []);
  const owner = doc.placeOf(instances[0].id)?.parent ?? scene;
  const least = (field: 'x' | 'y' | 'z'): number =>
    instances.reduce((low, each) => Math.min(low, each[field]), Infinity);
  const [x, y, z] = [least('x'), least('y'), least('z')];
  const module =
    doc.childIds(doc.id, 'modules')[0] ??
    edit.add('module', { parent: doc.id, list: 'modules' }, { name: names.module });
  const position = { parent: module, list: 'objectTypes' };
  const name = freeName(doc, position, names.type);
  const [declaration] = withFreshIds('objectType', [
    createNode('objectType', {
      name,
      objects: [...new Set(instances.map(({ object }) => object))].flatMap((id) => doc.tree('object', id) ?? []),
      instances: instances.map((each) => ({ ...each, x: each.x - x, y: each.y - y, layer: '' })),
    }),
  ]);
  const type = edit.add('objectType', position, declaration);
  for (const { id } of instances) edit.remove(id);
  const object = addObject(doc, edit, scene, { name, type });
  return { type, instance: addInstance(doc, edit, owner, { object, x, y, z, layer: instances[0].layer }) };
}
