import { Dexie, type Table } from 'dexie';
import { UserError } from '../../runtime/project/message';
import type { Permission, PluginPackage } from '../formats/plugins/package';
import { Copies } from './copies/copies';
import { changingEntry } from './copies/copy';
import { rethrowStorageError } from './database';

export interface InstalledPlugin extends PluginPackage {
  id: string;
  enabled: boolean;
  /** Those of the manifest's permissions that the user gave. */
  granted: Permission[];
  /** Why it was switched off, if the user did not do that. */
  failure?: string;
  /** Changes whenever it must start again. */
  revision: string;
}

interface ValueRow {
  plugin: string;
  key: string;
  json: string;
}

type CopiedPlugin = Omit<InstalledPlugin, 'files'> & { files: [string, Uint8Array][] };

const MAX_STORED_CHARACTERS = 5_000_000;

class PluginDatabase extends Dexie {
  declare plugins: Table<InstalledPlugin, string>;
  /** Each plugin's private storage, as JSON. */
  declare values: Table<ValueRow, [string, string]>;

  constructor() {
    super('playloom-plugins');
    this.version(1).stores({ plugins: 'id', values: '[plugin+key], plugin' });
  }
}

const store = new PluginDatabase();

const copies = new Copies({
  prefix: 'playloom-copy/plugin/',
  ids: () => store.plugins.toCollection().primaryKeys(),
  async entries(id) {
    const [plugin, values] = await readWithValues(id);
    if (!plugin) return undefined;
    const copied: CopiedPlugin = { ...plugin, files: [...plugin.files] };
    return [{ name: `plugin/${plugin.revision}`, read: async () => copied }, await changingEntry('values', values)];
  },
  restore: (id, rows) =>
    store.transaction('rw', store.plugins, store.values, async () => {
      const copied = rows<CopiedPlugin>('plugin').at(-1);
      if (!copied || (await store.plugins.get(id))) return;
      await store.plugins.add({ ...copied, files: new Map(copied.files) });
      await store.values.bulkPut(rows<ValueRow[]>('values').at(-1) ?? []);
    }),
  ownerOf: ({ table, row }) => (table === 'plugins' ? row.id : row.plugin),
  isFrequent: (tables) => !tables.includes('plugins'),
});
copies.keep(store);

function readWithValues(id: string): Promise<[InstalledPlugin | undefined, ValueRow[]]> {
  return Promise.all([store.plugins.get(id), store.values.where({ plugin: id }).toArray()]);
}

function freshRevision(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join('-');
}

export function listPlugins(): Promise<InstalledPlugin[]> {
  return store.plugins.toArray();
}

/** It takes the place of any plugin with its id, and keeps that one's private storage. */
export async function installPlugin({ manifest, files }: PluginPackage, granted: readonly Permission[]): Promise<void> {
  const given = manifest.permissions.filter((permission) => granted.includes(permission));
  await store.plugins
    .put({ id: manifest.id, manifest, files, enabled: true, granted: given, revision: freshRevision() })
    .catch(rethrowStorageError);
}

/** The plugin starts again, in every tab. */
export async function changePlugin(
  id: string,
  changes: Partial<Pick<InstalledPlugin, 'enabled' | 'granted' | 'failure'>>,
): Promise<void> {
  await store.plugins.update(id, { ...changes, revision: freshRevision() }).catch(rethrowStorageError);
}

/** Returns the function that brings it back, with its private storage. */
export async function removePlugin(id: string): Promise<() => Promise<void>> {
  const [plugin, values] = await readWithValues(id);
  await store
    .transaction('rw', store.plugins, store.values, async () => {
      await store.plugins.delete(id);
      await store.values.where({ plugin: id }).delete();
    })
    .catch(rethrowStorageError);
  await copies.erase(id);
  return async () => {
    await store.values.bulkPut(values);
    if (plugin) await store.plugins.put(plugin);
  };
}

export async function readPluginValue(plugin: string, key: string): Promise<string | undefined> {
  return (await store.values.get([plugin, key]))?.json;
}

export function writePluginValue(plugin: string, key: string, json: string | undefined): Promise<void> {
  return store
    .transaction('rw', store.values, async () => {
      if (json === undefined) return store.values.delete([plugin, key]);
      const others = (await store.values.where({ plugin }).toArray()).filter((row) => row.key !== key);
      const size = others.reduce((total, row) => total + row.key.length + row.json.length, key.length + json.length);
      if (size > MAX_STORED_CHARACTERS) throw new UserError('Its storage is full.');
      await store.values.put({ plugin, key, json });
    })
    .catch(rethrowStorageError);
}
