import { defineExtension, onScene, parameter, type Scene } from '../../runtime/extension';

/** Also the shape in which an item is copied to and from a variable. */
interface Item {
  count: number;
  maxCount: number;
  unlimited: boolean;
  equipped: boolean;
}

/** Named inventories. They last for the whole game. */
class Inventories {
  readonly all = new Map<string, Map<string, Item>>();
}

function itemsOf({ game }: Scene, inventory: string): Map<string, Item> {
  const { all } = game.state(Inventories);
  const items = all.get(inventory) ?? new Map();
  all.set(inventory, items);
  return items;
}

function itemOf(scene: Scene, name: string, inventory: string): Item {
  const items = itemsOf(scene, inventory);
  const item = items.get(name) ?? { count: 0, maxCount: 0, unlimited: true, equipped: false };
  items.set(name, item);
  return item;
}

function setCount(item: Item, count: number): void {
  // An item that is over a limit set later is not taken away.
  item.count = Math.max(0, item.unlimited ? count : Math.min(count, Math.max(item.count, item.maxCount))) || 0;
  if (item.count === 0) item.equipped = false;
}

function held(scene: Scene, inventory: string): string[] {
  return [...itemsOf(scene, inventory)].filter(([, { count }]) => count > 0).map(([name]) => name);
}

const inventory = parameter.text('inventory', { default: 'player' });
const which = [parameter.text('item'), inventory] as const;
const amount = parameter.number('amount', { default: 1 });

export default defineExtension({
  id: 'inventory',
  name: 'Inventory',
  description: 'Keep count of the items that the player carries.',
  icon: 'backpack',
  saved: { inventories: Inventories },
  instructions: [
    onScene.action('add', {
      name: 'Add an item',
      sentence: 'Add {amount} {item} to the inventory',
      parameters: [...which, amount],
      run: (scene, name, owner, more) => setCount(itemOf(scene, name, owner), itemOf(scene, name, owner).count + more),
    }),
    onScene.action('remove', {
      name: 'Remove an item',
      sentence: 'Remove {amount} {item} from the inventory',
      parameters: [...which, amount],
      run: (scene, name, owner, fewer) =>
        setCount(itemOf(scene, name, owner), itemOf(scene, name, owner).count - fewer),
    }),
    onScene.condition('has', {
      name: 'Has an item',
      sentence: 'The inventory has {item}',
      parameters: which,
      run: (...given) => itemOf(...given).count > 0,
    }),
    onScene.number('itemCount', {
      subject: 'the number of {item} in the inventory',
      parameters: which,
      get: (...given) => itemOf(...given).count,
    }),
    onScene.number('itemLimit', {
      subject: 'the most {item} that the inventory holds',
      parameters: which,
      get: (...given) => (itemOf(...given).unlimited ? Infinity : itemOf(...given).maxCount),
      set: (scene, name, owner, maxCount) => {
        if (Number.isFinite(maxCount)) Object.assign(itemOf(scene, name, owner), { maxCount, unlimited: false });
      },
    }),
    onScene.flag('itemUnlimited', {
      is: 'The inventory holds any number of {item}',
      parameters: which,
      get: (...given) => itemOf(...given).unlimited,
      set: (scene, name, owner, unlimited) => Object.assign(itemOf(scene, name, owner), { unlimited }),
    }),
    onScene.condition('isFull', {
      name: 'Cannot hold more of an item',
      sentence: 'The inventory is full of {item}',
      parameters: which,
      run: (...given) => !itemOf(...given).unlimited && itemOf(...given).count >= itemOf(...given).maxCount,
    }),
    onScene.flag('itemEquipped', {
      is: '{item} is equipped',
      sentence: 'Equip {item}: {value}',
      parameters: which,
      get: (...given) => itemOf(...given).equipped,
      set: (scene, name, owner, equipped) => {
        const item = itemOf(scene, name, owner);
        item.equipped = equipped && item.count > 0;
      },
    }),
    onScene.number('itemKinds', {
      name: 'Number of different items',
      parameters: [inventory],
      get: (scene, owner) => held(scene, owner).length,
    }),
    onScene.textExpression('itemAt', {
      description: 'The name of one of the items held, counting from 0.',
      parameters: [parameter.number('position'), inventory],
      run: (scene, position, owner) => held(scene, owner)[position] ?? '',
    }),
    onScene.action('toVariable', {
      name: 'Copy an inventory to a variable',
      sentence: 'Copy the inventory to {variable}',
      parameters: [parameter.variable(), inventory],
      run: (scene, variable, owner) => variable.load(Object.fromEntries(itemsOf(scene, owner))),
    }),
    onScene.action('fromVariable', {
      name: 'Fill an inventory from a variable',
      sentence: 'Fill the inventory from {variable}',
      parameters: [parameter.variable(), inventory],
      run: (scene, variable, owner) => {
        const items = itemsOf(scene, owner);
        items.clear();
        for (const [name, saved] of variable.entries()) {
          const [count, maxCount, unlimited, equipped] = ['count', 'maxCount', 'unlimited', 'equipped'].map((key) =>
            saved.child(key),
          );
          items.set(name, {
            count: count.number,
            maxCount: maxCount.number,
            unlimited: unlimited.boolean,
            equipped: equipped.boolean,
          });
        }
      },
    }),
  ],
});
