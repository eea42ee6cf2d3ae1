import { Clapperboard, Pencil } from 'lucide-preact';
import { defineFeature } from '../../app/feature';
import { lazyComponent } from '../../ui/lazy';
import { Animations } from './animations';
import { OwnStrokes } from './pixels/own-strokes';
import { Studio } from './studio';

export default defineFeature({
  start: (session) => session.state(OwnStrokes).start(),
  inspector: [{ order: 45, kinds: ['object'], component: Animations }],
  editors: [
    {
      id: 'sprite',
      icon: Clapperboard,
      title: ({ doc }, id) => doc.nameOf(id),
      spot: {
        get: (session) => session.state(Studio).spot,
        set: (session, spot) => session.state(Studio).goTo(spot),
      },
      component: lazyComponent(async () => (await import('./sprite-editor')).SpriteEditor),
    },
  ],
  commands: [
    {
      id: 'sprite.edit',
      label: 'Edit the animations',
      icon: Clapperboard,
      hidden: true,
      run: (session, subject) => session.state(Studio).open(subject ?? ''),
    },
    {
      id: 'sprite.draw',
      label: 'Draw a new sprite',
      icon: Pencil,
      run: async (session, object) => (await import('./frame-files')).drawNewAnimation(session, object),
    },
  ],
});
