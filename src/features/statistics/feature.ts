import { Dices } from 'lucide-preact';
import { defineFeature } from '../../app/feature';

export default defineFeature({
  commands: [
    {
      id: 'statistics.explore',
      label: 'Try random numbers',
      icon: Dices,
      run: async (session) => (await import('./explorer')).showExplorer(session),
    },
  ],
});
