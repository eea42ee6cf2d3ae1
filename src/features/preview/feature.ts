import { Flag, Play, Square } from 'lucide-preact';
import { defineFeature } from '../../app/feature';
import { Preview } from './preview';
import { PlayButton, PreviewPanel } from './preview-panel';

export default defineFeature({
  topBar: [{ order: 100, component: PlayButton }],
  dock: [{ order: 0, component: PreviewPanel }],
  commands: [
    {
      id: 'preview.play',
      label: 'Play this scene',
      icon: Play,
      shortcuts: ['Mod+Enter'],
      whileTyping: true,
      run: (session) => session.state(Preview).play(session.scene.peek()),
    },
    {
      id: 'preview.playAll',
      label: 'Play from the first scene',
      icon: Flag,
      shortcuts: ['Mod+Shift+Enter'],
      whileTyping: true,
      run: (session) => session.state(Preview).play(),
    },
    {
      id: 'preview.stop',
      label: 'Stop the game',
      icon: Square,
      isAvailable: (session) => session.state(Preview).sandbox.value !== undefined,
      run: (session) => session.state(Preview).stop(),
    },
  ],
  start: (session) => () => session.state(Preview).stop(),
});
