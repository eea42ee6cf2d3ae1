import { resolveProperties } from '../../runtime/extension/properties';
import { newId } from '../../runtime/project/ids';
import { type Visit, walk } from '../../runtime/project/tree';
import type { Json, ObjectDefinition, Project, SceneDefinition } from '../../runtime/project/types';
import { connection } from './connection';

/** An asset of one of the plugin's own types. */
export interface CustomAsset<Values = Record<string, unknown>> {
  id: string;
  name: string;
  /** One for each property of the type's schema. */
  values: Values;
}

/** The changes of one command. They are made together or not at all, and undone together. */
export interface Edit {
  /** Adds a node with all below it to a list of its parent, such as a scene's `objects`, and gives its id. */
  add(parent: string, list: string, node: object): string;
  /** Sets fields of a node. `null` removes one. */
  set(id: string, fields: Record<string, Json>): void;
  /** Sets one entry of a node's `properties`, or one value of a custom asset. */
  setProperty(id: string, key: string, value: Json): void;
  /** Moves a node to a list: before one of its nodes, or else to its end. */
  move(id: string, parent: string, list: string, before?: string): void;
  remove(id: string): void;
  /** Adds a picture, a sound or another file to the project's assets, and gives its id. */
  addFile(name: string, content: Uint8Array | string): string;
  /** Adds an asset of one of the plugin's own types, and gives its id. */
  addCustomAsset(type: string, name: string, values?: Record<string, Json>): string;
  setSetting(key: string, value: Json): void;
}

const indexes = new WeakMap<Project, Map<string, Visit>>();

function listen(listeners: Set<() => unknown>, listener: () => unknown): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function recorder(operations: object[]): Edit {
  const note = (operation: object): void => void operations.push(operation);
  const edit: Edit = {
    add(parent, list, node) {
      const { name = '', id = newId(String(name)) } = node as { id?: string; name?: string };
      note({ op: 'add', parent, list, node: { ...node, id } });
      return id;
    },
    set: (id, fields) => note({ op: 'set', id, fields }),
    setProperty: (id, key, value) => note({ op: 'setProperty', id, key, value }),
    move: (id, parent, list, before) => note({ op: 'move', id, parent, list, before }),
    remove: (id) => note({ op: 'remove', id }),
    addFile(name, content) {
      const id = newId(name);
      note({
        op: 'addFile',
        id,
        name,
        bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
      });
      return id;
    },
    addCustomAsset(type, name, values = {}) {
      const properties = resolveProperties(schemaOf(type), values);
      return edit.add(connection.project.id, 'pluginAssets', { name, type: `${connection.id}.${type}`, properties });
    },
    setSetting: (key, value) => edit.setProperty(connection.project.id, `plugin:${connection.id}.${key}`, value),
  };
  return edit;
}

function schemaOf(type: string) {
  const declared = connection.plugin.assetTypes?.find(({ id }) => id === type);
  if (!declared) throw new Error(`This plugin has no asset type “${type}”.`);
  return declared.schema;
}

/** The open project. What it gives is a copy, so only `edit` changes anything. */
export const project = {
  /** All of it, as `project.json` has it. */
  get data(): Project {
    return connection.project;
  },

  /** The scene that is being worked on. */
  get scene(): SceneDefinition {
    const { scenes } = connection.project;
    return scenes.find(({ id }) => id === connection.scene) ?? scenes[0];
  },

  /** The objects that the current scene can use. */
  get objects(): ObjectDefinition[] {
    return [...project.scene.objects, ...connection.project.objects];
  },

  /** The values of the plugin's `settings`. */
  get settings(): Record<string, unknown> {
    return resolveProperties(
      connection.plugin.settings ?? {},
      connection.project.properties,
      `plugin:${connection.id}.`,
    );
  },

  /** Any node, with its kind. */
  find(id: string): Visit | undefined {
    let index = indexes.get(connection.project);
    if (!index) {
      const found = new Map<string, Visit>();
      walk('project', connection.project, (visit) => found.set(visit.node.id, visit));
      index = found;
      indexes.set(connection.project, index);
    }
    return index.get(id);
  },

  customAssets<Values = Record<string, unknown>>(type: string): CustomAsset<Values>[] {
    const schema = schemaOf(type);
    return connection.project.pluginAssets
      .filter((asset) => asset.type === `${connection.id}.${type}`)
      .map(({ id, name, properties }) => ({ id, name, values: resolveProperties(schema, properties) as Values }));
  },

  /** The content of a picture, a sound or another of the project's `assets`. */
  readFile(asset: string): Promise<Uint8Array | undefined> {
    return connection.channel.call('readAsset', asset) as Promise<Uint8Array | undefined>;
  },

  /** Runs after each change, whoever made it. Returns the function that stops it. */
  subscribe(listener: () => unknown): () => void {
    return listen(connection.listeners.project, listener);
  },

  /** Needs the permission `edit`. `name` labels the undo step, which edits with the same `gesture` in a row share. */
  async edit<Result>(name: string, command: (edit: Edit) => Result, gesture?: string): Promise<Result> {
    const operations: object[] = [];
    const result = command(recorder(operations));
    if (result instanceof Promise) throw new Error('The function given to project.edit must not be async.');
    await connection.channel.call('edit', name, operations, gesture);
    return result;
  },
};

/** What the user has selected. */
export const selection = {
  get ids(): readonly string[] {
    return connection.selection;
  },

  async set(ids: readonly string[]): Promise<void> {
    await connection.channel.call('select', ids);
  },

  /** Opens the editor that shows a node, and selects it. */
  async reveal(id: string): Promise<void> {
    await connection.channel.call('reveal', id);
  },

  subscribe(listener: () => unknown): () => void {
    return listen(connection.listeners.selection, listener);
  },
};
