import { defineMappings } from '../mapping';

const item = (key: string, rest = ''): string => `inventory.${key}(_, inventory, item${rest})`;

export default defineMappings({
  values: {
    'SaveState::TimeSinceLastSave // SaveState::TimeSinceLastSave': 'save-game.secondsSinceSave(_)',
    'SaveState::TimeSinceLastLoad // SaveState::TimeSinceLastLoad': 'save-game.secondsSinceLoad(_)',
  },
  conditions: {
    'Inventory::Count': item('itemCount', ', comparison, value'),
    'Inventory::Has': item('has'),
    'Inventory::IsFull': item('isFull'),
    'Inventory::IsEquipped': item('itemEquipped'),
    'SaveState::SaveJustSucceeded': 'save-game.justSaved',
    'SaveState::LoadJustSucceeded': 'save-game.justLoaded',
    'SaveState::SaveJustFailed SaveState::LoadJustFailed': 'save-game.justFailed',
  },
  actions: {
    'Inventory::Add': item('add'),
    'Inventory::Remove': item('remove'),
    'Inventory::SetMaximum': item('itemLimit', ', value'),
    'Inventory::SetUnlimited': item('itemUnlimited', ', value'),
    'Inventory::Equip': item('itemEquipped', ', value'),
    'Inventory::SerializeToVariable': 'inventory.toVariable(_, inventory, variable:scene)',
    'Inventory::UnserializeFromVariable': 'inventory.fromVariable(_, inventory, variable:scene)',
    'SaveState::CreateGameSaveStateInStorage': 'save-game.save(_, slot)',
    'SaveState::RestoreGameSaveStateFromStorage': 'save-game.load(_, slot)',
    'SaveState::CreateGameSaveStateInVariable': 'save-game.saveToVariable(_, variable)',
    'SaveState::RestoreGameSaveStateFromVariable': 'save-game.loadFromVariable(_, variable)',
  },
  expressions: {
    'Inventory::Count': '=itemCount({1:text}, {0:text})',
    'Inventory::Maximum': '=itemLimit({1:text}, {0:text})',
  },
});
