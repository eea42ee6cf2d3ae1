import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Button } from '../../ui/button';
import { t } from '../../ui/i18n';
import { contributions, type InspectorPart } from '../feature';
import { useSession } from '../session';
import { Contained } from './contained';

export function Parts({ list }: { list: 'tree' | 'dock' | 'banners' }): JSX.Element {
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

/** Follows the selection. With nothing selected, it shows what the current tab is about. */
export function Inspector(): JSX.Element {
  const { doc, selection, tabs, features } = useSession();
  const parts = contributions(features, 'inspector');
  const partsFor = (id: string): typeof parts =>
    parts.filter(({ kinds }) => kinds.some((kind) => kind === doc.kindOf(id)));
  const id = [selection.value[0], tabs.current.value?.id].find((each) => each && partsFor(each).length > 0) ?? doc.id;
  const ids =
    selection.value[0] === id ? selection.value.filter((each) => doc.kindOf(each) === doc.kindOf(id)) : undefined;
  const isInstance = doc.kindOf(id) === 'instance';
  // Instances of several objects have no one object to show. Moving one must not draw its object's parts again.
  const object = useMemo(
    () =>
      computed(() => {
        const objects = new Set(isInstance ? (ids ?? [id]).map((each) => doc.get('instance', each)?.object) : []);
        return objects.size === 1 ? [...objects][0] : undefined;
      }),
    [id, selection.value],
  ).value;
  const subject = object ?? id;
  const alone = useMemo(() => [subject], [subject]);
  const propsFor = ({ kinds }: InspectorPart): { id: string; ids: readonly string[] } | undefined => {
    if (isInstance && kinds.includes('object') && !object) return undefined;
    if (kinds.some((kind) => kind === doc.kindOf(id))) return { id, ids: ids ?? alone };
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
