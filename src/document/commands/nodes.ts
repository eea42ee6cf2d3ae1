import { ProjectIndex, type Scope } from '../../../runtime/compiler/project-index';
import { bindParameters, holdersInProject } from '../../../runtime/compiler/references';
import { NAMING_CALL } from '../../../runtime/compiler/scripts';
import { labelFromKey } from '../../../runtime/extension/properties';
import type { Registry } from '../../../runtime/extension/registry';
import { newId, uniqueName } from '../../../runtime/project/ids';
import { type Message, message } from '../../../runtime/project/message';
import { type NodeKind, type NodeOfKind, walk } from '../../../runtime/project/tree';
import type { Edit, Position } from '../edit';
import type { ProjectDocument } from '../project-document';

/** The position just after a node. */
export function positionAfter(doc: ProjectDocument, id: string): Position | undefined {
  const place = doc.placeOf(id);
  if (!place) return undefined;
  const siblings = doc.childIds(place.parent, place.list);
  return { parent: place.parent, list: place.list, before: siblings[siblings.indexOf(id) + 1] };
}

/** The names that a node in a list must differ from. Objects and groups share theirs with all that a scene can see. */
export function takenNames(doc: ProjectDocument, { parent, list }: Position, except?: string): string[] {
  const sharesNames = (list === 'objects' || list === 'groups') && doc.kindOf(parent) !== 'function';
  const owners = parent === doc.id ? doc.childIds(doc.id, 'scenes') : [parent];
  const ids = sharesNames
    ? [doc.id, ...owners].flatMap((owner) => [...doc.childIds(owner, 'objects'), ...doc.childIds(owner, 'groups')])
    : doc.childIds(parent, list);
  return ids.filter((id) => id !== except).map((id) => doc.nameOf(id));
}

export function freeName(doc: ProjectDocument, position: Position, wanted: string): string {
  return uniqueName(wanted, takenNames(doc, position), /\s/.test(wanted) ? ' ' : '');
}

export function nameProblem(doc: ProjectDocument, id: string, name: string): Message | undefined {
  if (!name.trim()) return message('Enter a name.');
  const place = doc.placeOf(id);
  const taken = place && takenNames(doc, place, id).includes(name.trim());
  return taken ? message('“{{name}}” is already taken.', { name: name.trim() }) : undefined;
}

/** A script event names objects and variables in quotation marks. */
function renameInScript(edit: Edit, event: string, source: string, scope: Scope, id: string, name: string): void {
  for (const { 0: whole, 1: call, 2: mark, 3: used, index } of [...source.matchAll(NAMING_CALL)].reverse()) {
    if ((call === 'variable' ? scope.variables : scope.objects).byName(used)?.id !== id) continue;
    const end = index + whole.length - 1;
    edit.splice(event, end - used.length, end, name.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`));
  }
}

/** Uses that were typed before their name meant anything are still plain text, so they become references first. */
export function rename(doc: ProjectDocument, edit: Edit, registry: Registry, id: string, name: string): void {
  const kind = doc.kindOf(id);
  const old = doc.nameOf(id);
  if (!kind || old === name.trim()) return;
  for (const { node, parameters, scope } of old ? holdersInProject(new ProjectIndex(doc.project(), registry)) : []) {
    if ('source' in node && node.source) renameInScript(edit, node.id, node.source, scope, id, name.trim());
    if (!Object.values(node.parameters).some((source) => source.includes(old))) continue;
    for (const [key, source] of Object.entries(bindParameters(parameters, node.parameters, scope))) {
      if (source !== node.parameters[key]) edit.setEntry(node.id, 'parameters', key, source);
    }
  }
  edit.set(kind as 'scene', id, { name: name.trim() });
  // The sentence of an extracted function begins with its name.
  const sentence = doc.get('function', id)?.sentence ?? '';
  const heading = `${labelFromKey(old)}: `;
  if (sentence.startsWith(heading))
    edit.set('function', id, { sentence: `${labelFromKey(name.trim())}: ${sentence.slice(heading.length)}` });
}

/** Copies of nodes with fresh ids. References among them follow; references to anything else stay. */
export function withFreshIds<Kind extends NodeKind>(
  kind: Kind,
  nodes: readonly NodeOfKind[Kind][],
): NodeOfKind[Kind][] {
  const fresh = new Map<string, string>();
  for (const top of nodes) walk(kind, top, ({ node }) => fresh.set(node.id, newId('name' in node ? node.name : '')));
  // An id stands as a whole string, inside braces, or before the dot in a property's key.
  const text = JSON.stringify(nodes).replace(/(?<=["{])[\w:-]+(?=["}.])/g, (word) => fresh.get(word) ?? word);
  return JSON.parse(text);
}

/** Puts a copy right after the original, and returns its id. */
export function duplicate(doc: ProjectDocument, edit: Edit, id: string): string | undefined {
  const kind = doc.kindOf(id);
  const position = positionAfter(doc, id);
  const original = kind && doc.tree(kind, id);
  if (!kind || !position || !original) return undefined;
  const [copy] = withFreshIds(kind, [original]);
  if ('name' in copy) copy.name = freeName(doc, position, copy.name);
  return edit.add(kind, position, copy);
}

/** Moves a node one place earlier (-1) or later (1) in its list. */
export function shift(doc: ProjectDocument, edit: Edit, id: string, direction: -1 | 1): void {
  const place = doc.placeOf(id);
  if (!place) return;
  const siblings = doc.childIds(place.parent, place.list);
  const target = siblings.indexOf(id) + direction;
  if (target < 0 || target >= siblings.length) return;
  edit.move(id, { parent: place.parent, list: place.list, before: siblings[direction < 0 ? target : target + 1] });
}

function instancesWhere(doc: ProjectDocument, field: 'object' | 'layer', id: string): string[] {
  const owners = [
    ...doc.childIds(doc.id, 'scenes'),
    ...doc.childIds(doc.id, 'layouts'),
    doc.closest(id, 'objectType') ?? '',
  ];
  return owners
    .flatMap((owner) => doc.childIds(owner, 'instances'))
    .filter((each) => doc.get('instance', each)?.[field] === id);
}

/** Whether a node may go. A project keeps one scene, and a scene its base layer. */
export function canRemove(doc: ProjectDocument, id: string): boolean {
  const kind = doc.kindOf(id);
  if (kind === 'scene') return doc.childIds(doc.id, 'scenes').length > 1;
  return kind !== undefined && kind !== 'project' && !(kind === 'layer' && doc.nameOf(id) === '');
}

/** Removes a node with what cannot exist without it. Events that mention it stay, and show up as problems. */
export function remove(doc: ProjectDocument, edit: Edit, id: string): void {
  if (!canRemove(doc, id)) return;
  const kind = doc.kindOf(id);
  if (kind === 'object' || kind === 'layer')
    for (const instance of instancesWhere(doc, kind, id)) edit.remove(instance);
  edit.remove(id);
  if (doc.settings.firstScene === id) edit.set('project', doc.id, { firstScene: doc.childIds(doc.id, 'scenes')[0] });
}
