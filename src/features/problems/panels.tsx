import { CircleAlert, Info, TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Message } from '../../../runtime/project/message';
import { type ConsoleLine, useSession } from '../../app/session';
import { t, tCount, tMessage } from '../../ui/i18n';
import { ProblemWatch } from './problem-watch';
import './problems.css';

const ICONS = { info: Info, warning: TriangleAlert, error: CircleAlert };
const MAX_SHOWN = 300;

function Line({ level, message, node }: { level: ConsoleLine['level']; message: Message; node?: string }): JSX.Element {
  const session = useSession();
  const { doc } = session;
  const Icon = ICONS[level];
  const exists = node !== undefined && doc.kindOf(node) !== undefined;
  const place = exists ? doc.closest(node, 'object', 'function', 'sheet', 'layout', 'scene') : undefined;
  return (
    <li>
      <button
        type="button"
        class={`problem ${level}`}
        aria-disabled={!exists}
        onClick={() => exists && session.reveal(node)}
      >
        <Icon size={16} />
        <span class="grow">{tMessage(message)}</span>
        {place && <span class="muted">{doc.nameOf(place)}</span>}
      </button>
    </li>
  );
}

export function Problems(): JSX.Element {
  const problems = useSession().state(ProblemWatch).problems.value;
  if (problems.length === 0)
    return <p class="hint problem">{t('No problems. Mistakes in your events would be listed here.')}</p>;
  return (
    <ul>
      {problems.slice(0, MAX_SHOWN).map(({ node, parameter, message, severity }) => (
        <Line
          key={`${node} ${parameter}`}
          level={severity === 'error' ? 'error' : 'warning'}
          message={message}
          node={node}
        />
      ))}
      {problems.length > MAX_SHOWN && (
        <li class="hint problem">{tCount(problems.length - MAX_SHOWN, 'And 1 more.', 'And {{count}} more.')}</li>
      )}
    </ul>
  );
}

export function Console(): JSX.Element {
  const lines = useSession().console.value;
  if (lines.length === 0) return <p class="hint problem">{t('Messages from the running game appear here.')}</p>;
  return (
    <ul>
      {lines.map((line, index) => (
        <Line key={index} {...line} />
      ))}
    </ul>
  );
}
