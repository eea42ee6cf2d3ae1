import { signal } from '@preact/signals';
import { UserError } from '../../../runtime/project/message';
import { archiveName, markBackedUp } from '../../app/project-files';
import type { Session } from '../../app/session';
import { writeArchive } from '../../formats/archive';
import { assetArrivals, readAssetBytes } from '../../storage/asset-store';
import { database, rethrowStorageError } from '../../storage/database';
import { ownedPart } from '../../storage/project-store';

/** The parts of the File System Access API that only Chromium has. */
interface Handle extends FileSystemFileHandle {
  queryPermission(options: { mode: 'readwrite' }): Promise<PermissionState>;
  requestPermission(options: { mode: 'readwrite' }): Promise<PermissionState>;
}
declare function showSaveFilePicker(options: object): Promise<Handle>;

/** The file is written once edits pause, and at the latest after `longest`. */
const MILLISECONDS = { pause: 2000, longest: 30_000 };

/** Writes the project's archive to a real file as it changes. The browser swaps the file in whole, or not at all. */
export class LinkedFile {
  static readonly isPossible = 'showSaveFilePicker' in globalThis;
  readonly handle = signal<Handle | undefined>(undefined);
  /** `locked` until the user allows writing again, as the browser may ask at each visit. */
  readonly trouble = signal<'locked' | 'failed' | undefined>(undefined);
  private timer: ReturnType<typeof setTimeout> | undefined;
  private dirtySince = 0;
  private writing = Promise.resolve();

  constructor(private readonly session: Session) {}

  start(): () => void {
    const { doc } = this.session;
    database.links.get(doc.id).then(
      (row) => {
        this.handle.value = row?.handle as Handle | undefined;
        this.schedule();
      },
      () => {},
    );
    const stops = [doc.subscribe(() => this.schedule()), assetArrivals.subscribe(() => this.schedule())];
    const flush = (): unknown => this.dirtySince && this.write();
    document.addEventListener('visibilitychange', flush);
    return () => {
      for (const stop of stops) stop();
      document.removeEventListener('visibilitychange', flush);
      flush();
    };
  }

  async choose(): Promise<void> {
    const { doc } = this.session;
    const types = [{ description: 'Playloom', accept: { 'application/zip': ['.zip'] } }];
    const handle = await showSaveFilePicker({ suggestedName: archiveName(doc.settings.name), types }).catch(
      ({ name }: Error) => {
        if (name !== 'AbortError')
          throw new UserError('This browser will not let Playloom write to a file ({{cause}}).', { cause: name });
      },
    );
    if (!handle) return;
    this.handle.value = handle;
    await this.write();
    await database.links.put({ project: doc.id, handle }).catch(rethrowStorageError);
  }

  async unlink(): Promise<void> {
    this.handle.value = this.trouble.value = undefined;
    await database.links.delete(this.session.doc.id).catch(rethrowStorageError);
  }

  /** Call it from a gesture. */
  async resume(): Promise<void> {
    await this.handle.peek()?.requestPermission({ mode: 'readwrite' });
    await this.write();
  }

  private schedule(): void {
    if (!this.handle.peek()) return;
    this.dirtySince ||= Date.now();
    clearTimeout(this.timer);
    const left = this.dirtySince + MILLISECONDS.longest - Date.now();
    this.timer = setTimeout(() => this.write(), Math.min(MILLISECONDS.pause, left));
  }

  private write(): Promise<void> {
    clearTimeout(this.timer);
    this.dirtySince = 0;
    this.writing = this.writing
      .then(() => this.writeNow())
      .catch(() => 'failed' as const)
      .then((trouble) => {
        this.trouble.value = trouble;
      });
    return this.writing;
  }

  private async writeNow(): Promise<'locked' | undefined> {
    const { doc } = this.session;
    const handle = this.handle.peek();
    if (!handle) return undefined;
    if ((await handle.queryPermission({ mode: 'readwrite' })) !== 'granted') return 'locked';
    const bytes = await writeArchive(await ownedPart(doc.project()), readAssetBytes);
    const file = await handle.createWritable();
    await file.write(bytes as Uint8Array<ArrayBuffer>);
    await file.close();
    await markBackedUp([doc.id]);
    return undefined;
  }
}
