import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { Button } from '../../ui/button';
import { t } from '../../ui/i18n';
import { contributions, type InspectorPart } from '../feature';
import { type Session, useSession } from '../session';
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

/** The selected nodes of the first one's kind. With none that has an inspector, it is what the current tab is about. */
function inspected({ doc, selection, tabs, features }: Session): readonly string[] {
  const parts = contributions(features, 'inspector');
  const hasParts = (id = ''): boolean => parts.some(({ kinds }) => kinds.some((kind) => kind === doc.kindOf(id)));
  const [first] = selection.value;
  if (hasParts(first)) return selection.value.filter((each) => doc.kindOf(each) === doc.kindOf(first));
  const shown = tabs.current.value?.id;
  return [shown && hasParts(shown) ? shown : doc.id];
}

export function Inspector(): JSX.Element {
  const session = useSession();
  const { doc } = session;
  const parts = contributions(session.features, 'inspector');
  const last = useRef<readonly string[]>([]);
  const subjects = useComputed(() => {
    const found = inspected(session);
    if (found.join() !== last.current.join()) last.current = found;
    return last.current;
  });
  const ids = subjects.value;
  const [id] = ids;
  const isInstance = doc.kindOf(id) === 'instance';
  // Instances of several objects have no one object to show. Moving one must not draw its object's parts again.
  const object = useComputed(() => {
    const objects = new Set(subjects.value.map((each) => doc.get('instance', each)?.object));
    return objects.size === 1 ? [...objects][0] : undefined;
  }).value;
  const subject = object ?? id;
  const alone = useMemo(() => [subject], [subject]);
  const propsFor = ({ kinds }: InspectorPart): { id: string; ids: readonly string[] } | undefined => {
    if (isInstance && kinds.includes('object') && !object) return undefined;
    if (kinds.some((kind) => kind === doc.kindOf(id))) return { id, ids };
    return object && kinds.includes('object') ? { id: object, ids: alone } : undefined;
  };
  return (
    <aside key={isInstance ? `of ${object}` : id} class="side-panel inspector" aria-label={t('Properties')}>
      {parts.map((part, at) => {
        const props = propsFor(part);
        return (
          props && (
            <Contained key={at}>
              <part.component {...props} />
            </Contained>
          )
        );
      })}
    </aside>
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
