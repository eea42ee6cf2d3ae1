import { Dexie, type DexieOptions, type Table } from 'dexie';
import { type Message, UserError } from '../../runtime/project/message';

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
  /** When it was first stored here, and when it was last written to a file. */
  created?: number;
  backedUp?: number;
  /** The id and date that it had in the backup it came from, so that restoring twice adds it once. */
  restoredFrom?: string;
  /** When it was last brought back from its second copy. */
  recovered?: number;
}

/** A project's place in a room. */
export interface RoomRow {
  project: string;
  /** The owner's public key, by which an invitation finds its project. */
  owner: string;
  /** Its private half, on the owner's device alone. */
  ownerKey?: Uint8Array;
  invitation: string;
  canEdit: boolean;
  /** The broker that the link named, in place of this device's. */
  broker?: string;
  /** `retired` once the owner has replaced the invitation and left this device out. */
  state: 'live' | 'paused' | 'retired';
}

export interface ChatLine {
  id: string;
  name: string;
  text: string;
  time: number;
}

export interface VersionRow {
  id?: number;
  project: string;
  time: number;
  /** An automatic version has none. */
  name?: string;
  /** The whole document as one Yjs update, deflated. */
  content: Blob;
}

export interface UpdateRow {
  sequence?: number;
  project: string;
  /** A Yjs update. */
  update: Uint8Array;
  /** It is in Yjs's second encoding, in which a whole document is read faster. */
  isCompact?: boolean;
}

class Database extends Dexie {
  declare projects: Table<ProjectRow, string>;
  declare updates: Table<UpdateRow, number>;
  declare assets: Table<{ hash: string; blob: Blob }, string>;
  /** What games have saved while being previewed. */
  declare saves: Table<{ project: string; name: string; content: string }, [string, string]>;
  declare versions: Table<VersionRow, number>;
  declare rooms: Table<RoomRow, string>;
  declare chats: Table<{ project: string; lines: ChatLine[] }, string>;
  /** Parts of files that are still arriving. */
  declare chunks: Table<{ project: string; hash: string; index: number; bytes: Uint8Array }, [string, string, number]>;
  /** The real file that a project saves itself to. */
  declare links: Table<{ project: string; handle: FileSystemFileHandle }, string>;

  constructor(options: DexieOptions = {}) {
    // "Saved" must mean on the disk, not in the system's cache.
    super('playloom', { chromeTransactionDurability: 'strict', ...options });
    this.version(1).stores({
      projects: 'id, *assets',
      updates: '++sequence, project',
      assets: 'hash',
      saves: '[project+name], project',
      versions: '++id, project',
      rooms: 'project, &owner',
      chats: 'project',
      chunks: '[project+hash+index], [project+hash], project',
      links: 'project',
    });
  }
}

export let database = new Database();
/** Why the browser's storage could not be opened. `database` is then in memory, and lasts as long as the page. */
export let storageFailure: Message | undefined;

export async function openDatabase(): Promise<void> {
  try {
    await database.open();
  } catch (error) {
    const { IDBFactory, IDBKeyRange } = await import('fake-indexeddb');
    storageFailure = storageError(error).detail;
    database = new Database({ indexedDB: new IDBFactory(), IDBKeyRange });
  }
}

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
