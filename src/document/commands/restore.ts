import { childLists, childrenOf, type NodeKind, walk } from '../../../runtime/project/tree';
import type { Node, Project } from '../../../runtime/project/types';
import type { Edit } from '../edit';
import type { ProjectDocument } from '../project-document';

function ownFields(kind: NodeKind, node: object): Record<string, unknown> {
  const lists = childLists(kind);
  return Object.fromEntries(Object.entries(node).filter(([name]) => name !== 'id' && !Object.hasOwn(lists, name)));
}

function restoreNode(doc: ProjectDocument, edit: Edit, kind: NodeKind, node: Node): void {
  const [present, wanted] = [ownFields(kind, doc.get(kind, node.id) ?? {}), ownFields(kind, node)];
  const names = Object.keys({ ...present, ...wanted });
  const changed = names.filter((name) => JSON.stringify(present[name]) !== JSON.stringify(wanted[name]));
  if (changed.length > 0) edit.set(kind, node.id, Object.fromEntries(changed.map((name) => [name, wanted[name]])));
  for (const [list, childKind] of Object.entries(childLists(kind))) {
    const position = { parent: node.id, list };
    const places = new Map(doc.childIds(node.id, list).map((id, at) => [id, at]));
    // Children stay where they are while they come in the right order. From the first that does not, each goes last.
    let last = -1;
    for (const child of childrenOf(node, list)) {
      const at = doc.strays.peek().includes(child.id) ? -1 : (places.get(child.id) ?? -1);
      last = at > last ? at : Infinity;
      if (doc.kindOf(child.id) !== childKind)
        edit.add(childKind, position, { ...ownFields(childKind, child), id: child.id });
      else if (last === Infinity) edit.move(child.id, position);
    }
    for (const child of childrenOf(node, list)) restoreNode(doc, edit, childKind, child);
  }
}

/** Makes the project what it once was, by changing only what differs. So it is an edit like any other. */
export function restoreProject(doc: ProjectDocument, edit: Edit, version: Project): void {
  const project = { ...version, id: doc.id };
  restoreNode(doc, edit, 'project', project);
  const kept = new Set<string>();
  walk('project', project, ({ node }) => kept.add(node.id));
  walk('project', doc.project(), ({ node }) => kept.has(node.id) || edit.remove(node.id));
}
