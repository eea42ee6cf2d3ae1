import { AudioWaveform, Grid3x3, LibraryBig, Pencil } from 'lucide-preact';
import type { JSX } from 'preact';
import { useSession } from '../../app/session';
import { Button } from '../../ui/button';
import { t } from '../../ui/i18n';
import { Section } from '../../ui/section';

/** The ways to get art without having any. */
export function Shortcuts(): JSX.Element {
  const session = useSession();
  return (
    <Section title={t('Art and sound')}>
      <div class="field-pair">
        <Button icon={LibraryBig} onClick={() => session.run('library.open')}>
          {t('Library')}
        </Button>
        <Button icon={Pencil} onClick={() => session.run('sprite.draw')}>
          {t('Drawing')}
        </Button>
        <Button icon={Grid3x3} onClick={() => session.run('tiles.paint')}>
          {t('New map')}
        </Button>
        <Button icon={AudioWaveform} onClick={() => session.run('sound.make')}>
          {t('Sound')}
        </Button>
      </div>
    </Section>
  );
}
