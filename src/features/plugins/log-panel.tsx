import { ScrollText } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Feature } from '../../app/feature';
import { useSession } from '../../app/session';
import { t } from '../../ui/i18n';
import { VirtualList } from '../../ui/virtual-list';
import { PluginHost } from './plugin-host';

function LogPanel(): JSX.Element {
  const lines = useSession().state(PluginHost).lines.value;
  if (lines.length === 0) return <p class="hint plugin-line">{t('Messages from plugins appear here.')}</p>;
  const keys = lines.map((_, at) => String(at));
  return (
    <VirtualList keys={keys} estimate={28} class="plugin-log" reveal={keys.at(-1)}>
      {(_, at) => (
        <p class={`plugin-line ${lines[at].level}`}>
          <strong>{lines[at].plugin}</strong> {lines[at].text}
        </p>
      )}
    </VirtualList>
  );
}

/** Shown only where plugins are installed. */
export const LOG_FEATURE: Feature = {
  bottom: [
    {
      id: 'plugin-log',
      order: 90,
      label: 'Plugin log',
      icon: ScrollText,
      component: LogPanel,
      count: (session) => session.state(PluginHost).lines.value.filter(({ level }) => level !== 'info').length,
    },
  ],
};
