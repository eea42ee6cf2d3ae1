import { ListTree } from 'lucide-preact';
import { defineFeature } from '../../app/feature';
import { t } from '../../ui/i18n';
import { sheetCommands } from './commands';
import { EventSheet, LocalVariables } from './event-sheet';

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
  inspector: [{ order: -10, kinds: ['scene', 'sheet', 'function'], component: LocalVariables }],
  commands: sheetCommands,
});
