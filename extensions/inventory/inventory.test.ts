import { expect, test } from 'vitest';
import { atStart, instruction as i, play, variables } from '../../tests/support/games';

test('items keep to their limit, are unequipped when gone, and go through a variable', () => {
  const item = '"key"';
  const log = (value) => i('variables.append', { variable: 'Log', value });
  const actions = [
    i('inventory.itemLimit', { item, value: 2 }),
    i('inventory.add', { item, amount: 5 }),
    i('inventory.itemEquipped', { item }),
    i('inventory.toVariable', { variable: 'Copy' }),
    i('inventory.remove', { item, amount: 9 }),
    log('itemCount("key") + " " + itemEquipped("key") + " " + itemKinds'),
    i('inventory.fromVariable', { variable: 'Copy', inventory: '"chest"' }),
    log('itemCount("key", "chest") + " " + itemEquipped("key", "chest") + " " + itemAt(0, "chest")'),
  ];
  expect(play({ variables: variables({ Log: [], Copy: 0 }), events: [atStart(actions)] }).step().variables.Log).toEqual(
    ['0 false 0', '2 true key'],
  );
});
