import { LibraryBig } from 'lucide-preact';
import { defineFeature } from '../../app/feature';
import { Shortcuts } from './shortcuts';

export default defineFeature({
  tree: [{ order: 25, component: Shortcuts }],
  commands: [
    {
      id: 'library.open',
      label: 'Open the library of pictures and sounds',
      icon: LibraryBig,
      run: async (session, object) => (await import('./library-dialog')).openLibrary(session, object),
    },
  ],
});
