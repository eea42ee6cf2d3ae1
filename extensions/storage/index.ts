import { defineExtension, type Game, onScene, parameter, type VariableValue } from '../../runtime/extension';

type Entries = Map<string, VariableValue>;

/** The stores that the game has read. Each is saved as a JSON object; a key with slashes is inside a folder. */
class Stores {
  private readonly open = new Map<string, Entries>();
  private readonly changed = new Set<string>();

  constructor(private readonly game: Game) {}

  read(store: string): Entries {
    const entries = this.open.get(store) ?? this.load(store);
    this.open.set(store, entries);
    return entries;
  }

  edit(store: string): Entries {
    this.changed.add(store);
    return this.read(store);
  }

  flush(): void {
    if (this.changed.size === 0) return;
    for (const store of this.changed) {
      const entries = this.read(store);
      this.game.host.writeStore(store, entries.size > 0 ? JSON.stringify(Object.fromEntries(entries)) : undefined);
    }
    this.changed.clear();
  }

  private load(store: string): Entries {
    try {
      return new Map(Object.entries(JSON.parse(this.game.host.readStore(store) ?? '{}')));
    } catch {
      this.game.host.log(`The saved data “${store}” is damaged, so the game starts without it.`, 'warning');
      return new Map();
    }
  }
}

function keysUnder(entries: Entries, key: string): string[] {
  return [...entries.keys()].filter((candidate) => candidate === key || candidate.startsWith(`${key}/`));
}

const key = parameter.text('key', { label: 'Name' });
const store = parameter.text('store', { label: 'Save slot', default: 'save' });

export default defineExtension({
  id: 'storage',
  name: 'Saved data',
  description: 'Keep high scores and progress between visits.',
  icon: 'save',
  afterEvents: ({ game }) => game.state(Stores).flush(),
  instructions: [
    onScene.action('write', {
      name: 'Save a value',
      sentence: 'Save {value} as {key}',
      keywords: 'store high score',
      parameters: [key, parameter.any('value'), store],
      run: ({ game }, name, value, slot) => game.state(Stores).edit(slot).set(name, value),
    }),
    onScene.action('writeVariable', {
      name: 'Save a variable',
      sentence: 'Save {variable}, with its children, as {key}',
      parameters: [key, parameter.variable(), store],
      run: ({ game }, name, variable, slot) => game.state(Stores).edit(slot).set(name, variable.toJSON()),
    }),
    onScene.action('read', {
      name: 'Load a value',
      sentence: 'Load {key} into {variable}',
      description: 'The variable stays as it is if nothing was saved.',
      parameters: [key, parameter.variable(), store],
      run: ({ game }, name, variable, slot) => {
        const value = game.state(Stores).read(slot).get(name);
        if (value !== undefined) variable.load(value);
      },
    }),
    onScene.condition('has', {
      name: 'A value was saved',
      sentence: 'Something was saved as {key}',
      parameters: [key, store],
      run: ({ game }, name, slot) => keysUnder(game.state(Stores).read(slot), name).length > 0,
    }),
    onScene.condition('hasStore', {
      name: 'A save slot is in use',
      sentence: 'The save slot {store} holds something',
      parameters: [store],
      run: ({ game }, slot) => game.state(Stores).read(slot).size > 0,
    }),
    onScene.action('remove', {
      name: 'Forget a saved value',
      sentence: 'Forget what was saved as {key}',
      parameters: [key, store],
      run: ({ game }, name, slot) => {
        const entries = game.state(Stores).edit(slot);
        for (const found of keysUnder(entries, name)) entries.delete(found);
      },
    }),
    onScene.action('clear', {
      name: 'Empty a save slot',
      sentence: 'Empty the save slot {store}',
      parameters: [store],
      run: ({ game }, slot) => game.state(Stores).edit(slot).clear(),
    }),
  ],
});
