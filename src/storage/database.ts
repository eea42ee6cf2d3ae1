import { Dexie, type Table } from 'dexie';
import { UserError } from '../../runtime/project/message';

/** What the home screen needs to know of a project. The project itself is its rows in `updates`. */
export interface ProjectRow {
  id: string;
  name: string;
  /** In milliseconds since 1970. */
  modified: number;
  /** When it went into the bin. */
  deleted?: number;
  thumbnail?: Blob;
  /** The hashes of all assets that it has ever had, since undo may bring one back. */
  assets: string[];
}

export interface UpdateRow {
  sequence?: number;
  project: string;
  /** A Yjs update. */
  update: Uint8Array;
}

class Database extends Dexie {
  declare projects: Table<ProjectRow, string>;
  declare updates: Table<UpdateRow, number>;
  declare assets: Table<{ hash: string; blob: Blob }, string>;
  /** What games have saved while being previewed. */
  declare saves: Table<{ project: string; name: string; content: string }, [string, string]>;

  constructor() {
    // "Saved" must mean on the disk, not in the system's cache.
    super('playloom', { chromeTransactionDurability: 'strict' });
    this.version(1).stores({
      projects: 'id, *assets',
      updates: '++sequence, project',
      assets: 'hash',
      saves: '[project+name], project',
    });
  }
}

export const database = new Database();

/** Words for a failure of the browser's storage. */
export function storageError(error: unknown): UserError {
  if (error instanceof UserError) return error;
  const { name = '', inner } = error as { name?: string; inner?: { name?: string } };
  if (/Quota/.test(`${name} ${inner?.name}`))
    return new UserError('This device has no storage space left for Playloom.');
  return new UserError('This browser will not let Playloom store anything ({{cause}}).', { cause: name });
}

export function rethrowStorageError(error: unknown): never {
  throw storageError(error);
}
