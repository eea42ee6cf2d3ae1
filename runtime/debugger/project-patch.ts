import { childLists, childrenOf, type NodeKind } from '../project/tree';
import type { Node } from '../project/types';

/**
 * A node as a change to an earlier one. Both ends keep the identity of what did not change, so an edit costs little
 * to send and is quick to find. A game gets no events this way: it has them as code.
 */
export interface NodePatch {
  fields: Node;
  /** The lists that changed. An id stands for a child that did not. */
  lists: Record<string, (string | NodePatch)[]>;
}

function byId(node: Node | undefined, list: string): Map<string, Node> {
  return new Map((node ? childrenOf(node, list) : []).map((child) => [child.id, child]));
}

export function makePatch(kind: NodeKind, before: Node | undefined, after: Node, withEvents = false): NodePatch {
  const known = childLists(kind);
  const fields = Object.fromEntries(Object.entries(after).filter(([name]) => !Object.hasOwn(known, name)));
  const lists: NodePatch['lists'] = {};
  for (const [list, childKind] of Object.entries(known)) {
    const children = childrenOf(after, list);
    const earlier = before ? childrenOf(before, list) : [];
    if (
      (list === 'events' && !withEvents) ||
      (earlier.length === children.length && earlier.every((each, at) => each === children[at]))
    )
      continue;
    const old = byId(before, list);
    lists[list] = children.map((child) =>
      old.get(child.id) === child ? child.id : makePatch(childKind, old.get(child.id), child, withEvents),
    );
  }
  return { fields: fields as unknown as Node, lists };
}

export function applyPatch(kind: NodeKind, before: Node | undefined, { fields, lists }: NodePatch): Node {
  const node: Record<string, unknown> = { ...fields };
  for (const [list, childKind] of Object.entries(childLists(kind))) {
    const old = lists[list] && byId(before, list);
    node[list] = old
      ? lists[list].flatMap((child) =>
          typeof child === 'string' ? (old.get(child) ?? []) : applyPatch(childKind, old.get(child.fields.id), child),
        )
      : before
        ? childrenOf(before, list)
        : [];
  }
  return node as unknown as Node;
}
