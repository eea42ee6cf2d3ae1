import * as Y from 'yjs';
import type { Project } from '../../runtime/project/types';
import { ProjectDocument } from '../document/project-document';
import { deflate, inflate } from '../formats/deflate';
import { database, rethrowStorageError, type VersionRow } from './database';

const KEPT = { latest: 12, days: 20 };
const DAY = 86_400_000;

/** Newest first. */
export async function listVersions(project: string): Promise<VersionRow[]> {
  return (await database.versions.where({ project }).toArray()).sort((a, b) => b.time - a.time);
}

/** Of versions, newest first, the automatic ones that go: all but the latest, and the last of each recent working day. */
export function surplusVersions<Version extends Pick<VersionRow, 'time' | 'name'>>(versions: Version[]): Version[] {
  const days = new Set<number>();
  return versions
    .filter(({ name }) => name === undefined)
    .slice(KEPT.latest)
    .filter(({ time }) => {
      const day = Math.floor(time / DAY);
      if (days.has(day) || days.size >= KEPT.days) return true;
      days.add(day);
      return false;
    });
}

/** Keeps the document as it is at the moment of the call. */
export async function saveVersion({ id: project, ydoc }: ProjectDocument, name?: string): Promise<void> {
  const time = Date.now();
  const content = new Blob([await deflate(Y.encodeStateAsUpdate(ydoc))]);
  await database
    .transaction('rw', database.versions, async () => {
      await database.versions.add({ project, time, name, content });
      await database.versions.bulkDelete(surplusVersions(await listVersions(project)).map(({ id }) => Number(id)));
    })
    .catch(rethrowStorageError);
}

export async function readVersion({ content }: VersionRow): Promise<Project> {
  const ydoc = new Y.Doc();
  Y.applyUpdate(ydoc, await inflate(content));
  return new ProjectDocument(ydoc).project();
}
