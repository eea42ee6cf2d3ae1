import { Paintbrush } from 'lucide-preact';
import type { JSX } from 'preact';
import { useSession } from '../../app/session';
import { TILE_MAP } from '../../document/commands/tile-maps';
import { Button } from '../../ui/button';
import { t } from '../../ui/i18n';
import { Section } from '../../ui/section';

export function PaintButton({ id }: { id: string }): JSX.Element | null {
  const session = useSession();
  const { doc } = session;
  const tab = session.tabs.current.value;
  if (
    doc.get('object', doc.get('instance', id)?.object ?? id)?.type !== TILE_MAP ||
    (tab?.editor === 'tiles' && tab.id === id)
  )
    return null;
  return (
    <Section title={t('Tiles')}>
      <Button look="primary" icon={Paintbrush} onClick={() => session.run('tiles.paint', id)}>
        {t('Paint tiles')}
      </Button>
    </Section>
  );
}
