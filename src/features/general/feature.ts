import { Copy, Redo2, Search, Trash2, Undo2 } from 'lucide-preact';
import { defineFeature } from '../../app/feature';
import type { Session } from '../../app/session';
import { canRemove, duplicate } from '../../document/commands/nodes';
import { outermost } from '../../document/commands/selection';
import { t } from '../../ui/i18n';
import { dismissNotices, showToast } from '../../ui/toast';
import { clipboardCommands, shareClipboard } from './clipboard';
import { MainMenu, showPalette } from './palette';

const DUPLICATE_OFFSET = 24;

function travel(session: Session, direction: 'undo' | 'redo'): void {
  dismissNotices();
  session.doc.history[direction]();
}

function duplicateSelection(session: Session): void {
  const { doc } = session;
  const copies = session.edit('Duplicate', (edit) =>
    outermost(doc, session.selection.peek()).flatMap((id) => {
      const copy = duplicate(doc, edit, id);
      const instance = doc.get('instance', copy ?? '');
      if (instance)
        edit.set('instance', instance.id, { x: instance.x + DUPLICATE_OFFSET, y: instance.y + DUPLICATE_OFFSET });
      return copy ?? [];
    }),
  );
  session.select(copies);
}

export default defineFeature({
  topBar: [{ order: 10, component: MainMenu }],
  start: shareClipboard,
  commands: [
    ...clipboardCommands,
    {
      id: 'edit.undo',
      label: 'Undo',
      icon: Undo2,
      shortcuts: ['Mod+Z'],
      whileTyping: true,
      run: (session) => travel(session, 'undo'),
    },
    {
      id: 'edit.redo',
      label: 'Redo',
      icon: Redo2,
      shortcuts: ['Mod+Shift+Z', 'Mod+Y'],
      whileTyping: true,
      run: (session) => travel(session, 'redo'),
    },
    {
      id: 'edit.duplicate',
      label: 'Duplicate',
      icon: Copy,
      shortcuts: ['Mod+D'],
      isAvailable: ({ selection, doc }) => selection.value.some((id) => id !== doc.id),
      run: duplicateSelection,
    },
    {
      id: 'edit.delete',
      label: 'Delete',
      icon: Trash2,
      shortcuts: ['Delete', 'Backspace'],
      isAvailable: ({ selection, doc }) => selection.value.some((id) => canRemove(doc, id)),
      run: (session) => session.remove(session.selection.peek()),
    },
    {
      id: 'edit.deselect',
      label: 'Select nothing',
      shortcuts: ['Escape'],
      hidden: true,
      run: (session) => session.select([]),
    },
    {
      id: 'project.save',
      label: 'Save',
      shortcuts: ['Mod+S'],
      whileTyping: true,
      hidden: true,
      run: () => showToast({ text: t('Playloom saves by itself as you work.') }),
    },
    {
      id: 'commands.find',
      label: 'Find a command',
      icon: Search,
      shortcuts: ['Mod+K'],
      whileTyping: true,
      hidden: true,
      run: showPalette,
    },
  ],
});
