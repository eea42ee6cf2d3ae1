import { Bug, Flag, Pause, Play, Square, StepForward, Users, VectorSquare } from 'lucide-preact';
import { defineFeature } from '../../app/feature';
import type { Session } from '../../app/session';
import { DebuggerPanel } from './debugger-panel';
import { Preview } from './preview';
import { PlayButton, PreviewPanel } from './preview-panel';

const isGame = ({ doc }: Session): boolean => !doc.settings.system;
const isRunning = (session: Session): boolean => session.state(Preview).sandbox.value !== undefined;

export default defineFeature({
  topBar: [{ order: 100, component: PlayButton }],
  dock: [{ order: 0, component: PreviewPanel }],
  bottom: [{ id: 'debugger', order: 20, label: 'Debugger', icon: Bug, component: DebuggerPanel }],
  commands: [
    {
      id: 'preview.play',
      label: 'Play this scene',
      icon: Play,
      shortcuts: ['Mod+Enter'],
      whileTyping: true,
      run: (session) => session.state(Preview).play(session.doc.closest(session.scene.peek() ?? '', 'scene')),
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
      id: 'preview.playIn',
      label: 'Try this language',
      icon: Play,
      hidden: true,
      menus: ['catalogue'],
      isAvailable: isGame,
      run: (session, catalogue = '') =>
        session.state(Preview).play(session.scene.peek(), false, session.doc.nameOf(catalogue)),
    },
    {
      id: 'preview.playAsTwo',
      label: 'Play as two players',
      icon: Users,
      isAvailable: isGame,
      run: (session) => session.state(Preview).play(session.scene.peek(), true),
    },
    {
      id: 'preview.stop',
      label: 'Stop the game',
      icon: Square,
      isAvailable: isRunning,
      run: (session) => session.state(Preview).stop(),
    },
    {
      id: 'preview.pause',
      label: 'Pause or continue the game',
      icon: Pause,
      shortcuts: ['F8'],
      whileTyping: true,
      isAvailable: isRunning,
      run: (session) => session.state(Preview).togglePause(),
    },
    {
      id: 'preview.step',
      label: 'One step forward',
      icon: StepForward,
      shortcuts: ['F10'],
      whileTyping: true,
      isAvailable: isRunning,
      run: (session) => session.state(Preview).control({ type: 'step' }),
    },
    {
      id: 'preview.masks',
      label: 'Show collision masks',
      icon: VectorSquare,
      isAvailable: isRunning,
      run: (session) => session.state(Preview).toggleMasks(),
    },
  ],
  start: (session) => session.state(Preview).open(),
});
