import { ListTree, Zap } from 'lucide-preact';
import { defineFeature } from '../../app/feature';
import { t } from '../../ui/i18n';
import { EventSheet, LocalVariables } from './event-sheet';
import { addEvent } from './event-types';

export default defineFeature({
  editors: [
    {
      id: 'events',
      icon: ListTree,
      title: ({ doc }, id) =>
        doc.kindOf(id) === 'scene' ? t('{{name}} events', { name: doc.nameOf(id) }) : doc.nameOf(id),
      component: EventSheet,
    },
  ],
  inspector: [{ order: 0, kinds: ['event'], component: LocalVariables }],
  commands: [
    {
      id: 'events.add',
      label: 'Add event',
      icon: Zap,
      shortcuts: ['E'],
      isAvailable: ({ tabs }) => tabs.current.value?.editor === 'events',
      run: (session) =>
        addEvent(session, { parent: session.tabs.current.peek()?.id ?? '', list: 'events' }, 'standard'),
    },
  ],
});
