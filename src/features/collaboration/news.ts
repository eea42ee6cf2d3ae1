import type * as Y from 'yjs';
import type { Session } from '../../app/session';
import { t } from '../../ui/i18n';
import { showToast } from '../../ui/toast';
import type { Channel } from './channel';
import type { People } from './people';

/** Says why something vanished: what this user had open or selected was deleted, or a version was restored. */
export function tellNews(session: Session, channel: Channel, people: People): () => void {
  const { doc } = session;
  let inUse: { id: string; name: string }[] = [];
  const before = ({ local }: Y.Transaction): void => {
    const ids = local ? [] : [session.tabs.current.peek()?.id, session.selection.peek()[0]];
    inUse = ids.flatMap((id) => (id ? { id, name: doc.nameOf(id) } : []));
  };
  const after = (): void => {
    const gone = inUse.find(({ id }) => !doc.kindOf(id));
    if (!gone) return;
    const { name } = gone;
    showToast({
      text: name ? t('Someone else deleted “{{name}}”.', { name }) : t('Someone else deleted what you had selected.'),
    });
  };
  doc.ydoc.on('beforeTransaction', before);
  doc.ydoc.on('afterTransaction', after);
  const announce = (): void => channel.broadcast({ type: 'restored' });
  session.afterRestoring.add(announce);
  channel.on('restored', ({ id, canEdit }) => {
    if (!canEdit) return;
    const name = people.all.find((person) => person.id === id)?.name ?? t('Guest');
    showToast({ text: t('{{name}} restored an earlier version, and can undo that.', { name }), tone: 'lasting' });
  });
  return () => {
    doc.ydoc.off('beforeTransaction', before);
    doc.ydoc.off('afterTransaction', after);
    session.afterRestoring.delete(announce);
  };
}
