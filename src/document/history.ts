import { signal } from '@preact/signals-core';
import * as Y from 'yjs';
import { nodesOf } from './records';

type Step = Y.UndoManager['undoStack'][number];

function itemsIn({ store }: Y.Doc, { clients }: Step['insertions']): Y.Item[] {
  const items: Y.Item[] = [];
  for (const [client, ranges] of clients) {
    for (const { clock, len } of ranges) {
      for (let at = clock; at < clock + len; ) {
        const found = Y.getItem(store, Y.createID(client, at));
        if (found instanceof Y.Item) items.push(found);
        at = found.id.clock + found.length;
      }
    }
  }
  return items;
}

/** Whether every key that a step wrote over still holds what the step put there. */
function stillStands(ydoc: Y.Doc, { insertions, deletions }: Step): boolean {
  const latest = (item: Y.Item): Y.Item => {
    let at = item;
    while (at.redone) at = Y.getItem(ydoc.store, at.redone);
    return at;
  };
  const own = new Set(itemsIn(ydoc, insertions).map(latest));
  return itemsIn(ydoc, deletions).every((item) => {
    const present = item.parentSub === null ? item : (item.parent as Y.Map<unknown>)._map.get(item.parentSub);
    return present === item || (present !== undefined && own.has(present));
  });
}

/** Undo and redo of this user's own edits. */
export class History {
  /** The names of the commands that would be undone and redone. */
  readonly undoName = signal<string | undefined>(undefined);
  readonly redoName = signal<string | undefined>(undefined);
  /** Runs when a step could not be undone or redone, because others have since changed all that it did. */
  onOvertaken: (() => void) | undefined;
  private readonly manager: Y.UndoManager;
  private name = '';
  private gesture: unknown;
  private changesByOthers = 0;

  constructor(ydoc: Y.Doc, origin: unknown) {
    this.manager = new Y.UndoManager(nodesOf(ydoc), {
      trackedOrigins: new Set([origin]),
      captureTimeout: Number.MAX_SAFE_INTEGER,
    });
    this.manager.on('stack-item-added', ({ stackItem }) => {
      stackItem.meta.set('name', this.name);
      stackItem.meta.set('changesByOthers', this.changesByOthers);
      this.publish();
    });
    this.manager.on('stack-cleared', () => this.publish());
    nodesOf(ydoc).observeDeep((_, { local }) => {
      if (!local) this.changesByOthers++;
    });
  }

  /** Edits with the same `gesture` in a row make one step. */
  begin(name: string, gesture: unknown): void {
    if (gesture === undefined || gesture !== this.gesture) this.manager.stopCapturing();
    this.name = name;
    this.gesture = gesture;
  }

  undo(): void {
    this.begin(this.undoName.peek() ?? '', undefined);
    this.travel('undo');
  }

  redo(): void {
    this.begin(this.redoName.peek() ?? '', undefined);
    this.travel('redo');
  }

  /** Yjs goes on through the steps until one has an effect. It must not go past one that others may have overtaken. */
  private travel(direction: 'undo' | 'redo'): void {
    const { manager } = this;
    const stack = `${direction}Stack` as const;
    const last = manager[stack].findLastIndex(({ meta }) => meta.get('changesByOthers') !== this.changesByOthers);
    const earlier = manager[stack].splice(0, Math.max(0, last));
    // Yjs takes a write that lost to this step for a later one, and would leave the field as the node was made.
    manager.ignoreRemoteMapChanges =
      last >= 0 && manager[stack].length === 1 && stillStands(manager.doc, manager[stack][0]);
    const done = manager[direction]();
    manager[stack] = [...earlier, ...manager[stack]];
    this.publish();
    if (!done && last >= 0) this.onOvertaken?.();
  }

  private publish(): void {
    this.undoName.value = this.manager.undoStack.at(-1)?.meta.get('name');
    this.redoName.value = this.manager.redoStack.at(-1)?.meta.get('name');
  }
}
