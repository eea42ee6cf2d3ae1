import * as v from 'valibot';
import { ID_PATTERN } from '../../../runtime/project/ids';
import { createNode, isRecord, readFields } from '../../../runtime/project/schema';
import { childLists, type NodeKind, walk } from '../../../runtime/project/tree';
import type { Json } from '../../../runtime/project/types';
import type { Edit } from '../edit';
import type { ProjectDocument } from '../project-document';
import { canRemove, freeName, remove } from './nodes';

const id = v.pipe(v.string(), v.regex(ID_PATTERN));
/** Only what JSON can hold enters the document. */
const json = v.pipe(
  v.unknown(),
  v.transform((value): Json => JSON.parse(JSON.stringify(value ?? null))),
);
const table = v.pipe(
  json,
  v.check((value) => isRecord(value), 'An object is needed'),
  v.transform((value) => value as Record<string, Json>),
);

export const operationSchema = v.variant('op', [
  v.object({ op: v.literal('add'), parent: id, list: v.string(), node: table }),
  v.object({ op: v.literal('set'), id, fields: table }),
  v.object({ op: v.literal('setProperty'), id, key: v.string(), value: json }),
  v.object({ op: v.literal('move'), id, parent: id, list: v.string(), before: v.optional(id) }),
  v.object({ op: v.literal('remove'), id }),
]);
export type Operation = v.InferOutput<typeof operationSchema>;

/** Follows which nodes exist as some operations are gone through, without making any. */
class Rehearsal {
  private readonly added = new Map<string, NodeKind>();
  private readonly removed = new Set<string>();

  constructor(private readonly doc: ProjectDocument) {}

  kindOf(node: string): NodeKind {
    let at: string | undefined = node;
    const seen = new Set<string>();
    for (; at && !this.removed.has(at) && !seen.has(at); at = this.doc.placeOf(at)?.parent) seen.add(at);
    const kind = at && this.removed.has(at) ? undefined : (this.added.get(node) ?? this.doc.kindOf(node));
    if (!kind) throw new Error(`There is no node with the id “${node}”.`);
    return kind;
  }

  kindInList(parent: string, list: string): NodeKind {
    const kind = this.kindOf(parent);
    const lists = childLists(kind);
    if (Object.hasOwn(lists, list)) return lists[list];
    throw new Error(
      `A node of the kind “${kind}” has no list “${list}”. It has: ${Object.keys(lists).join(', ') || 'none'}.`,
    );
  }

  /** Checks an operation, and gives the step that makes it. */
  rehearse(operation: Operation): (edit: Edit) => void {
    const { doc } = this;
    if (operation.op === 'add') {
      const { parent, list } = operation;
      const kind = this.kindInList(parent, list);
      const node = createNode(kind, operation.node);
      walk(kind, node, (visit) => {
        refuseDamage(visit.kind, visit.node.damaged);
        if (doc.kindOf(visit.node.id) || this.added.has(visit.node.id))
          throw new Error(`The id “${visit.node.id}” is taken.`);
        this.added.set(visit.node.id, visit.kind);
      });
      const named = (): object =>
        'name' in node && node.name ? { name: freeName(doc, { parent, list }, node.name) } : {};
      return (edit) => edit.add(kind, { parent, list }, { ...node, ...named() });
    }
    const kind = this.kindOf(operation.id);
    if (operation.op === 'remove') {
      if (!this.added.has(operation.id) && !canRemove(doc, operation.id))
        throw new Error(`This ${kind} cannot be removed.`);
      this.removed.add(operation.id);
      return (edit) => remove(doc, edit, operation.id);
    }
    if (operation.op === 'move') {
      if (this.kindInList(operation.parent, operation.list) !== kind)
        throw new Error(`The list “${operation.list}” holds no ${kind}.`);
      return (edit) => edit.move(operation.id, operation);
    }
    if (operation.op === 'setProperty') {
      if (!('properties' in readFields(kind, '', {})))
        throw new Error(`A node of the kind “${kind}” has no properties.`);
      return (edit) => edit.setEntry(operation.id, 'properties', operation.key, operation.value ?? undefined);
    }
    const fields = Object.fromEntries(
      Object.entries(operation.fields).map(([name, value]) => [name, value ?? undefined]),
    );
    const fixed = Object.keys(fields).find(
      (name) => ['id', 'formatVersion', 'damaged'].includes(name) || Object.hasOwn(childLists(kind), name),
    );
    if (fixed) throw new Error(`“${fixed}” cannot be set.`);
    refuseDamage(kind, readFields(kind, operation.id, fields).damaged);
    return (edit) => edit.set(kind, operation.id, fields);
  }
}

function refuseDamage(kind: NodeKind, damaged: object | undefined): void {
  const [name, value] = Object.entries(damaged ?? {})[0] ?? [];
  if (name)
    throw new Error(`The “${name}” of a node of the kind “${kind}” cannot be ${JSON.stringify(value)?.slice(0, 80)}.`);
}

/** Checks all of a plugin's operations before any is made, since a transaction cannot be rolled back. */
export function commandOf(doc: ProjectDocument, operations: readonly Operation[]): (edit: Edit) => void {
  const rehearsal = new Rehearsal(doc);
  const steps = operations.map((operation) => rehearsal.rehearse(operation));
  return (edit) => {
    for (const step of steps) step(edit);
  };
}
