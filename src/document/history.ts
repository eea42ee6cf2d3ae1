import { signal } from '@preact/signals-core';
import * as Y from 'yjs';
import { nodesOf } from './records';

/** Undo and redo of this user's own edits. */
export class History {
  /** The names of the commands that would be undone and redone. */
  readonly undoName = signal<string | undefined>(undefined);
  readonly redoName = signal<string | undefined>(undefined);
  private readonly manager: Y.UndoManager;
  private name = '';
  private gesture: unknown;

  constructor(ydoc: Y.Doc, origin: unknown) {
    this.manager = new Y.UndoManager(nodesOf(ydoc), {
      trackedOrigins: new Set([origin]),
      captureTimeout: Number.MAX_SAFE_INTEGER,
    });
    this.manager.on('stack-item-added', ({ stackItem }) => {
      stackItem.meta.set('name', this.name);
      this.publish();
    });
    this.manager.on('stack-cleared', () => this.publish());
  }

  /** Edits with the same `gesture` in a row make one step. */
  begin(name: string, gesture: unknown): void {
    if (gesture === undefined || gesture !== this.gesture) this.manager.stopCapturing();
    this.name = name;
    this.gesture = gesture;
  }

  undo(): void {
    this.begin(this.undoName.peek() ?? '', undefined);
    this.manager.undo();
    this.publish();
  }

  redo(): void {
    this.begin(this.redoName.peek() ?? '', undefined);
    this.manager.redo();
    this.publish();
  }

  private publish(): void {
    this.undoName.value = this.manager.undoStack.at(-1)?.meta.get('name');
    this.redoName.value = this.manager.redoStack.at(-1)?.meta.get('name');
  }
}
