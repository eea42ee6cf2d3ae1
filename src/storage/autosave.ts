import { signal } from '@preact/signals-core';
import * as Y from 'yjs';
import type { Message } from '../../runtime/project/message';
import type { ProjectDocument } from '../document/project-document';
import { copyUpdate, projectCopies } from './copies/project-copies';
import { database, storageError, storageFailure } from './database';
import { writeJournal } from './journal';

export type SaveState = { state: 'saved' | 'saving' } | { state: 'failed'; cause: Message };

const RETRY_MILLISECONDS = 3000;
/** The steps of a drag, or quick typing, share a write. */
const WRITE_GAP_MILLISECONDS = 500;

function restingState(): SaveState {
  return storageFailure ? { state: 'failed', cause: storageFailure } : { state: 'saved' };
}

/** Appends each change of a document to the update log, and passes it to other tabs. */
export class Autosave {
  /** `saved` only once the browser has confirmed that every change is on disk, in the second copy too. */
  readonly status = signal(restingState());
  private pending: Uint8Array[] = [];
  private hasCompany = false;
  private writtenAt = -Infinity;
  private writing: Promise<void> | undefined;
  private retry: ReturnType<typeof setTimeout> | undefined;
  private readonly tabs: BroadcastChannel;

  constructor(private readonly doc: ProjectDocument) {
    this.tabs = new BroadcastChannel(`playloom/${doc.id}`);
    this.tabs.onmessage = ({ data }: MessageEvent<{ update?: Uint8Array; state?: Uint8Array }>) => {
      // Edits made before this tab knew of the other were not passed on, so each asks the other for what it lacks.
      if (!this.hasCompany) this.announce();
      this.hasCompany = true;
      if (data.update) Y.applyUpdate(doc.ydoc, data.update, this);
      if (data.state) this.tabs.postMessage({ update: Y.encodeStateAsUpdate(doc.ydoc, data.state) });
    };
    this.announce();
    doc.ydoc.on('update', this.record);
  }

  /** Resolves when the writes under way have ended, well or badly. */
  async settled(): Promise<void> {
    while (this.writing) await this.writing;
  }

  /** For a page that is closing. Says whether everything is safe. */
  keepUnsaved(): boolean {
    if (storageFailure) return false;
    return this.pending.length === 0 || writeJournal(this.doc.id, this.doc.ydoc.clientID, Y.mergeUpdates(this.pending));
  }

  /** Says whether everything is safe. */
  async close(): Promise<boolean> {
    this.doc.ydoc.off('update', this.record);
    this.tabs.close();
    await this.settled();
    clearTimeout(this.retry);
    return this.keepUnsaved();
  }

  // What another tab sends is stored again here, since later edits may build on it and that tab may die unsaved.
  private readonly record = (update: Uint8Array, origin: unknown): void => {
    if (origin !== this && this.hasCompany) this.tabs.postMessage({ update });
    this.pending.push(update);
    if (this.status.peek().state === 'saved') this.status.value = { state: 'saving' };
    this.flush();
  };

  private announce(): void {
    this.tabs.postMessage({ state: Y.encodeStateVector(this.doc.ydoc) });
  }

  private flush(): void {
    clearTimeout(this.retry);
    this.writing ??= this.write();
  }

  private async write(): Promise<void> {
    try {
      while (this.pending.length > 0) {
        const wait = this.writtenAt + WRITE_GAP_MILLISECONDS - performance.now();
        if (wait > 0) await new Promise((resolve) => setTimeout(resolve, wait));
        const count = this.pending.length;
        await this.append(Y.mergeUpdates(this.pending));
        this.pending = this.pending.slice(count);
        this.writtenAt = performance.now();
        if (this.pending.length === 0) await projectCopies.settled();
      }
      this.status.value = restingState();
    } catch (error) {
      this.status.value = { state: 'failed', cause: storageError(error).detail };
      this.retry = setTimeout(() => this.flush(), RETRY_MILLISECONDS);
    }
    this.writing = undefined;
  }

  private async append(update: Uint8Array): Promise<void> {
    const { id } = this.doc;
    const { project, sequence } = await database.transaction('rw', database.updates, database.projects, async () => {
      const [before, sequence] = await Promise.all([
        database.projects.get(id),
        database.updates.add({ project: id, update }),
      ]);
      const project = before && { ...before, name: this.doc.settings.name, modified: Date.now() };
      if (project) await database.projects.put(project);
      return { project, sequence };
    });
    // Without its row, the project was lost a moment ago and is being brought back.
    if (project) copyUpdate(project, { sequence, project: id, update });
    else projectCopies.refresh(id);
  }
}
