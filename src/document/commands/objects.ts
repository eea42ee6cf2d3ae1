import type { BehaviourType } from '../../../runtime/extension/definitions';
import type { Draft } from '../../../runtime/project/schema';
import type { Asset, ObjectDefinition, Placement } from '../../../runtime/project/types';
import { withoutExtension } from '../../formats/files';
import type { Edit } from '../edit';
import type { ProjectDocument } from '../project-document';
import { freeName } from './nodes';

/** `my hero_sheet.png` becomes `MyHeroSheet`, which needs no quoting in a formula. */
export function identifierFrom(text: string, fallback: string): string {
  const words =
    withoutExtension(text)
      .normalize('NFC')
      .match(/[\p{L}\p{N}\p{M}]+/gu) ?? [];
  const joined = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  return /^\p{L}/u.test(joined) ? joined : fallback + joined;
}

/** `owner` is a scene, or the project for an object that every scene can use. */
export function addObject(
  doc: ProjectDocument,
  edit: Edit,
  owner: string,
  draft: Draft<ObjectDefinition> & { name: string },
): string {
  const position = { parent: owner, list: 'objects' };
  return edit.add('object', position, { ...draft, name: freeName(doc, position, draft.name) });
}

export function addBehaviour(doc: ProjectDocument, edit: Edit, object: string, type: BehaviourType): string {
  const position = { parent: object, list: 'behaviours' };
  return edit.add('behaviour', position, {
    type: type.id,
    name: freeName(doc, position, identifierFrom(type.name, 'Behaviour')),
  });
}

/** Places an instance in a scene or a layout, in front of those already there. */
export function addInstance(doc: ProjectDocument, edit: Edit, owner: string, draft: Draft<Placement>): string {
  const z = draft.z ?? 1 + doc.children('instance', owner, 'instances').reduce((top, each) => Math.max(top, each.z), 0);
  return edit.add('instance', { parent: owner, list: 'instances' }, { z, ...draft });
}

/** A file that the project already has under the same name is not added twice. */
export function addAsset(doc: ProjectDocument, edit: Edit, fields: Omit<Asset, 'id'>): string {
  const assets = doc.children('asset', doc.id, 'assets');
  const namesake = assets.find(({ name, hash }) => name === fields.name && (hash === fields.hash || !hash));
  if (namesake) {
    edit.set('asset', namesake.id, fields);
    return namesake.id;
  }
  const stem = withoutExtension(fields.name);
  let { name } = fields;
  for (let number = 2; assets.some((asset) => asset.name === name); number++)
    name = `${stem} ${number}${fields.name.slice(stem.length)}`;
  return edit.add('asset', { parent: doc.id, list: 'assets' }, { ...fields, name });
}
