import type { JSX } from 'preact';
import type { Point } from '../../../runtime/project/types';
import type { SceneOverlayProps } from '../../app/feature';
import { useSession } from '../../app/session';
import { isSameTab, type Tab } from '../../app/tabs';
import { t } from '../../ui/i18n';
import { Collaboration } from './collaboration';
import type { Person } from './people';

function usePeople(): Person[] {
  return useSession().state(Collaboration).people.all;
}

export function Avatar({ name, colour }: { name: string; colour: string }): JSX.Element {
  return (
    <span class="avatar" style={{ background: colour }} aria-hidden="true">
      {[...name][0]?.toUpperCase()}
    </span>
  );
}

export function TabMarks({ tab }: { tab: Tab }): JSX.Element {
  const here = usePeople().filter((person) => isSameTab(person.tab, tab));
  return (
    <span class="tab-people">
      {here.slice(0, 4).map(({ id, name, colour }) => (
        <span key={id} role="img" aria-label={t('{{name}} is here', { name })} title={name}>
          <Avatar name={name} colour={colour} />
        </span>
      ))}
    </span>
  );
}

/** A finger leaves no cursor to carry the name, so it goes on the selection. */
function SelectionName({
  name,
  colour,
  corners,
}: {
  name: string;
  colour: string;
  corners: readonly Point[];
}): JSX.Element | null {
  if (corners.length === 0) return null;
  const x = Math.max(0, Math.min(...corners.map((corner) => corner.x)));
  const y = Math.max(0, Math.min(...corners.map((corner) => corner.y)) - 22);
  return (
    <foreignObject class="peer-name" x={x} y={y} width={260} height={28}>
      <span style={{ background: colour }}>{name}</span>
    </foreignObject>
  );
}

export function SceneMarks({ owner, toScreen, cornersOf }: SceneOverlayProps): JSX.Element {
  const outline = (instance: string): string => cornersOf(instance).map(toPair).join(' ');
  const toPair = ({ x, y }: { x: number; y: number }): string => `${x},${y}`;
  const here = usePeople().filter(({ tab }) => isSameTab(tab, { editor: 'scene', id: owner }));
  return (
    <>
      {here.map(({ id, name, colour, selection, pointer }) => (
        <g key={id} class="peer-marks" style={{ color: colour }}>
          {selection.map((instance) => (
            <polygon key={instance} class="peer-selection" points={outline(instance)} />
          ))}
          {!pointer && <SelectionName name={name} colour={colour} corners={cornersOf(selection[0] ?? '')} />}
          {pointer && (
            <g class="peer-cursor" transform={`translate(${toPair(toScreen(pointer))})`}>
              <path d="M0 0 4.5 16 8 9.5 15 7Z" />
              <foreignObject x={12} y={14} width={260} height={28}>
                <span style={{ background: colour }}>{name}</span>
              </foreignObject>
            </g>
          )}
        </g>
      ))}
    </>
  );
}

/** Outlines what others have selected in any editor or list that marks its rows with `data-node`. Ids are checked on arrival. */
export function RowMarks(): JSX.Element {
  const { doc } = useSession();
  const rules = usePeople()
    .filter(({ selection }) => selection.length > 0 && doc.kindOf(selection[0]) !== 'instance')
    .map(({ selection, colour }) => {
      const rows = selection.map((id) => `[data-node="${id}"]`).join();
      return `${rows} { outline: 2px solid ${colour}; outline-offset: -1px; border-radius: 6px }`;
    });
  return <style>{rules.join('\n')}</style>;
}
