import { defineMappings } from '../mapping';

export default defineMappings({
  conditions: { GroupExists: 'storage.has(store, key)', FileExists: 'storage.hasStore(store)' },
  actions: {
    EcrireFichierExp: 'storage.write(store, key, value:number)',
    EcrireFichierTxt: 'storage.write(store, key, value:text)',
    'LireFichierExp LireFichierTxt': 'storage.read(store, key, _, variable:scene)',
    'ReadNumberFromStorage ReadStringFromStorage': 'storage.read(store, key, _, variable)',
    DeleteGroupFichier: 'storage.remove(store, key)',
    DeleteFichier: 'storage.clear(store)',
    // Stores are opened and written by themselves.
    'LoadFile UnloadFile': '',
  },
});
