import { Dexie } from 'dexie';
import { IDBFactory, IDBKeyRange } from 'fake-indexeddb';
import { expect, test, vi } from 'vitest';
import { blankProject } from '../../../runtime/project/defaults';
import { createNode } from '../../../runtime/project/schema';

// The database takes its IndexedDB when its module loads, which another test file may have caused already.
Object.assign(Dexie.dependencies, { indexedDB: new IDBFactory(), IDBKeyRange });
vi.resetModules();
const { createProject, ownedPart } = await import('../../storage/project-store');
const { shelfOf } = await import('./file-shelf');

test('naming the hash of another project’s file does not get at it', async () => {
  const [hash, content] = ['a'.repeat(64), Uint8Array.of(1, 2, 3)];
  const assets = [createNode('asset', { hash })];
  const diary = await createProject({ ...blankProject('Diary', 'One'), assets }, new Map([[hash, content]]));
  const shared = await createProject(blankProject('Shared', 'One'));
  expect((await shelfOf(diary).read(hash)).size).toBe(3);
  expect(await shelfOf(shared).read(hash)).toBeUndefined();
  expect(await shelfOf(shared).missing([hash])).toEqual([hash]);
  expect((await ownedPart({ id: shared, assets })).assets[0].hash).toBe('');
});

test('chunks outlast the page, until their file is whole', async () => {
  const [hash, content] = ['b'.repeat(64), Uint8Array.of(4, 5)];
  const project = await createProject(blankProject('Shared', 'One'));
  await shelfOf(project).storeChunk(hash, 3, content);
  expect(await shelfOf(project).readChunk(hash, 3)).toEqual(content);
  await shelfOf(project).store(hash, content);
  expect(await shelfOf(project).readChunk(hash, 3)).toBeUndefined();
  expect(await shelfOf(project).missing([hash])).toEqual([]);
});
