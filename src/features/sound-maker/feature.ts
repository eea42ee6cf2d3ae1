import { AudioWaveform } from 'lucide-preact';
import { defineFeature } from '../../app/feature';

export default defineFeature({
  commands: [
    {
      id: 'sound.make',
      label: 'Make or record a sound',
      icon: AudioWaveform,
      run: async (session) => (await import('./sound-maker')).openSoundMaker(session),
    },
  ],
});
