import { CircleAlert, Info, TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { type ConsoleLine, useSession } from '../../app/session';
import { t, tMessage } from '../../ui/i18n';
import { VirtualList } from '../../ui/virtual-list';
import { ProblemWatch } from './problem-watch';
import './problems.css';

const ICONS = { info: Info, warning: TriangleAlert, error: CircleAlert };

function Line({ level, message, node, part }: ConsoleLine & { part?: string }): JSX.Element {
  const session = useSession();
  const { doc } = session;
  const Icon = ICONS[level];
  const exists = node !== undefined && doc.kindOf(node) !== undefined;
  const place = exists ? doc.closest(node, 'object', 'function', 'sheet', 'layout', 'scene', 'script') : undefined;
  return (
    <button
      type="button"
      class={`problem ${level}`}
      aria-disabled={!exists}
      onClick={() => exists && session.reveal(node, part)}
    >
      <Icon size={16} />
      <span class="grow">{tMessage(message)}</span>
      {place && <span class="muted">{doc.nameOf(place)}</span>}
    </button>
  );
}

export function Problems(): JSX.Element {
  const problems = useSession().state(ProblemWatch).problems.value;
  const keys = useMemo(() => problems?.map((_, at) => String(at)) ?? [], [problems]);
  if (!problems) return <p class="hint problem">{t('Checking the project…')}</p>;
  if (problems.length === 0)
    return <p class="hint problem">{t('No problems. Mistakes in your events would be listed here.')}</p>;
  return (
    <VirtualList keys={keys} estimate={32} class="problem-list">
      {(_, at) => (
        <Line
          level={problems[at].severity === 'error' ? 'error' : 'warning'}
          message={problems[at].message}
          node={problems[at].node}
          part={problems[at].parameter}
        />
      )}
    </VirtualList>
  );
}

export function Console(): JSX.Element {
  const lines = useSession().console.value;
  if (lines.length === 0) return <p class="hint problem">{t('Messages from the running game appear here.')}</p>;
  const keys = lines.map((_, at) => String(at));
  return (
    <VirtualList keys={keys} estimate={32} class="problem-list" reveal={keys.at(-1)}>
      {(_, at) => <Line {...lines[at]} />}
    </VirtualList>
  );
}
