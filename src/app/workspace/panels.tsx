import type { JSX } from 'preact';
import { Button } from '../../ui/button';
import { t } from '../../ui/i18n';
import { contributions } from '../feature';
import { useSession } from '../session';
import { Contained } from './contained';

export function Parts({ list }: { list: 'tree' | 'dock' | 'banners' | 'status' }): JSX.Element {
  const { features, system } = useSession();
  const wanted = list === 'tree' ? system?.features : undefined;
  const shown = features.filter(({ name = '' }) => wanted?.includes(name) ?? true);
  return (
    <>
      {contributions(shown, list).map(({ component: Part, order }) => (
        <Contained key={order}>
          <Part />
        </Contained>
      ))}
    </>
  );
}

export function BottomPanels(): JSX.Element {
  const session = useSession();
  const panels = contributions(session.features, 'bottom').filter(({ isAvailable }) => isAvailable?.(session) ?? true);
  const open = panels.find(({ id }) => id === session.bottomPanel.value);
  return (
    <footer class="bottom">
      <div class="bottom-bar">
        {panels.map((panel) => {
          const count = panel.count?.(session) ?? 0;
          const toggle = (): void => {
            session.bottomPanel.value = panel === open ? undefined : panel.id;
          };
          return (
            <Button key={panel.id} look="quiet" icon={panel.icon} pressed={panel === open} onClick={toggle}>
              {t(panel.label)} {count > 0 && <span class="count">{count}</span>}
            </Button>
          );
        })}
        <Parts list="status" />
      </div>
      {open && (
        <section class="bottom-panel" aria-label={t(open.label)}>
          <Contained key={open.id}>
            <open.component />
          </Contained>
        </section>
      )}
    </footer>
  );
}
