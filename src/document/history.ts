import { signal } from '@preact/signals-core';
import * as Y from 'yjs';
import { nodesOf } from './records';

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
