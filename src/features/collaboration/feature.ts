import { MessageCircle, Users } from 'lucide-preact';
import { h } from 'preact';
import { defineFeature } from '../../app/feature';
import { showSessionOverlay } from '../../widgets/session-overlay';
import { Banners, Following, PeopleButton } from './bars';
import { ChatPanel } from './chat-panel';
import { Collaboration } from './collaboration';
import { SceneMarks, TabMarks } from './presence-marks';
import { TogetherDialog } from './together-dialog';
import './collaboration.css';

export default defineFeature({
  start: (session) => session.state(Collaboration).start(),
  topBar: [{ order: 80, component: PeopleButton }],
  banners: [{ order: 0, component: Banners }],
  status: [{ order: 0, component: Following }],
  tabMarks: [{ order: 0, component: TabMarks }],
  sceneOverlays: [{ order: 50, component: SceneMarks }],
  bottom: [
    {
      id: 'chat',
      order: 90,
      label: 'Chat',
      icon: MessageCircle,
      component: ChatPanel,
      isAvailable: (session) => session.state(Collaboration).row.value !== undefined,
      count: (session) => session.state(Collaboration).chat.unread.value,
    },
  ],
  commands: [
    {
      id: 'together.show',
      label: 'Work together',
      icon: Users,
      run: (session) => showSessionOverlay(session, (onClose) => h(TogetherDialog, { onClose })),
    },
  ],
});
