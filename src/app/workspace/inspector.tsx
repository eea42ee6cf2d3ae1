import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { t } from '../../ui/i18n';
import { contributions, type InspectorPart } from '../feature';
import { type Session, useSession } from '../session';
import { Contained } from './contained';

function hasParts({ doc, features }: Session, id = ''): boolean {
  return contributions(features, 'inspector').some(({ kinds }) => kinds.some((kind) => kind === doc.kindOf(id)));
}

/** What the current tab is about. It is shown while nothing with an inspector is selected. */
function restingSubject(session: Session): string {
  const shown = session.tabs.current.value?.id;
  return shown && hasParts(session, shown) ? shown : session.doc.id;
}

/** The selected nodes of the first one's kind, unless the resting subject stands for them. */
function selectedSubjects(session: Session): readonly string[] {
  const { doc, selection } = session;
  const [first] = selection.value;
  if (!hasParts(session, first)) return [];
  const ids = selection.value.filter((each) => doc.kindOf(each) === doc.kindOf(first));
  return ids.join() === restingSubject(session) ? [] : ids;
}

/** `object` is the one that all the instances among `ids` belong to. */
function InspectorParts({ ids, object }: { ids: readonly string[]; object?: string }): JSX.Element {
  const { doc, features } = useSession();
  const [id] = ids;
  const kind = doc.kindOf(id);
  const objectProps = useMemo(() => (object ? { id: object, ids: [object] } : undefined), [object]);
  const propsFor = ({ kinds }: InspectorPart): { id: string; ids: readonly string[] } | undefined => {
    if (kind === 'instance' && kinds.includes('object') && !object) return undefined;
    if (kinds.some((each) => each === kind)) return { id, ids };
    return kinds.includes('object') ? objectProps : undefined;
  };
  return (
    <>
      {contributions(features, 'inspector').map((part, at) => {
        const props = propsFor(part);
        return (
          props && (
            <Contained key={at}>
              <part.component {...props} />
            </Contained>
          )
        );
      })}
    </>
  );
}

/**
 * The resting subject's panel is parked behind the selection's, not removed. So a deletion or an undo that empties the
 * selection does not have to build it again, and it comes back as it was left.
 */
export function Inspector(): JSX.Element {
  const session = useSession();
  const { doc } = session;
  const resting = useComputed(() => restingSubject(session)).value;
  const restingParts = useMemo(() => <InspectorParts ids={[resting]} />, [resting]);
  const last = useRef<readonly string[]>([]);
  const subjects = useComputed(() => {
    const found = selectedSubjects(session);
    if (found.join() !== last.current.join()) last.current = found;
    return last.current;
  });
  const ids = subjects.value;
  const isParked = ids.length > 0;
  // Instances of several objects have no one object to show. Moving one must not draw its object's parts again.
  const object = useComputed(() => {
    const objects = new Set(subjects.value.map((each) => doc.get('instance', each)?.object));
    return objects.size === 1 ? [...objects][0] : undefined;
  }).value;
  return (
    <aside class="side-panel inspector" aria-label={t('Properties')}>
      <div key={`resting ${resting}`} class="inspector-page" inert={isParked} aria-hidden={isParked || undefined}>
        {restingParts}
      </div>
      {isParked && (
        <div key={doc.kindOf(ids[0]) === 'instance' ? `of ${object}` : ids[0]} class="inspector-page">
          <InspectorParts ids={ids} object={object} />
        </div>
      )}
    </aside>
  );
}
