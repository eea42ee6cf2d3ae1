import type { Node, VariableDeclaration } from '../project/types';
import type { Variable } from '../world/variable';

export function differs(a: unknown, b: unknown): boolean {
  return a !== b && JSON.stringify(a) !== JSON.stringify(b);
}

/** The nodes of a list that an edit has added, changed or removed, each as it was and as it is. */
export function changesIn<Item extends Node>(
  before: readonly Item[],
  after: readonly Item[],
): [Item | undefined, Item | undefined][] {
  if (before === after) return [];
  const old = new Map(before.map((item) => [item.id, item]));
  const changes: [Item | undefined, Item | undefined][] = [];
  for (const item of after) {
    if (differs(old.get(item.id), item)) changes.push([old.get(item.id), item]);
    old.delete(item.id);
  }
  for (const item of old.values()) changes.push([item, undefined]);
  return changes;
}

/** Moves the entries of renamed variables to their new names. Two may have swapped names. */
export function followRenames<Value>(
  table: Map<string, Value>,
  changes: [VariableDeclaration | undefined, VariableDeclaration | undefined][],
): void {
  const moved = changes.flatMap(([old, fresh]) =>
    old && fresh && old.name !== fresh.name && table.has(old.name)
      ? [{ from: old.name, to: fresh.name, value: table.get(old.name) as Value }]
      : [],
  );
  for (const { from } of moved) table.delete(from);
  for (const { to, value } of moved) {
    // What a deleted namesake left stays in the table, whose size may number the next entry.
    if (table.has(to)) table.set(`${to} (deleted ${table.size})`, table.get(to) as Value);
    table.set(to, value);
  }
}

/** A variable keeps what the game has made of it, unless the edit gave it another starting value. */
export function updateVariables(
  container: Variable,
  before: readonly VariableDeclaration[],
  after: readonly VariableDeclaration[],
): void {
  const changes = changesIn(before, after);
  for (const [old, fresh] of changes) if (old && !fresh) container.fields().delete(old.name);
  followRenames(container.fields(), changes);
  for (const [old, fresh] of changes) {
    if (fresh && differs(old?.value, fresh.value)) container.child(fresh.name).load(fresh.value);
  }
}
