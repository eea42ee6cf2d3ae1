import { Component } from 'lucide-preact';
import type { JSX } from 'preact';
import { useSession } from '../../app/session';
import { Button } from '../../ui/button';
import { t } from '../../ui/i18n';
import { Section } from '../../ui/section';

/** Leads from an object to the custom object that it is one of. */
export function PartsButton({ id }: { id: string }): JSX.Element | null {
  const session = useSession();
  const type = session.doc.get('object', id)?.type ?? '';
  if (session.doc.kindOf(type) !== 'objectType') return null;
  return (
    <Section title={t('Custom object')}>
      <Button icon={Component} onClick={() => session.open({ editor: 'scene', id: type })}>
        {t('Edit its parts')}
      </Button>
    </Section>
  );
}
