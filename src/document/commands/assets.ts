import { childLists, type NodeKind, walk } from '../../../runtime/project/tree';
import { baseName, type FileSet } from '../../formats/files';
import type { Edit } from '../edit';
import type { ProjectDocument } from '../project-document';

/** The nodes that mention an asset: objects, animations, instances, instructions and the like. */
export function usersOfAsset(doc: ProjectDocument, asset: string): { kind: NodeKind; id: string }[] {
  const quotedName = JSON.stringify(JSON.stringify(doc.nameOf(asset))).slice(1, -1);
  const users: { kind: NodeKind; id: string }[] = [];
  walk('project', doc.project(), ({ kind, node }) => {
    if (kind === 'asset') return;
    const text = JSON.stringify(Object.entries(node).filter(([key]) => !Object.hasOwn(childLists(kind), key)));
    const isUser = text.includes(`"${asset}"`) || text.includes(`{${asset}}`) || text.includes(quotedName);
    if (isUser) users.push({ kind, id: node.id });
  });
  return users;
}

export function removeUnusedAssets(doc: ProjectDocument, edit: Edit, candidates: Iterable<string>): void {
  for (const id of new Set(candidates))
    if (doc.kindOf(id) === 'asset' && usersOfAsset(doc, id).length === 0) edit.remove(id);
}

/** Files that the project is missing are put back as they are, and not imported as something new. */
export function bringsMissingFile(doc: ProjectDocument, { files }: FileSet): boolean {
  const missing = doc.children('asset', doc.id, 'assets').filter(({ hash }) => !hash);
  return files.some(({ path }) => missing.some(({ name }) => name === baseName(path)));
}
