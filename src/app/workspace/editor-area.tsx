import { LayoutPanelTop, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { IconButton } from '../../ui/button';
import { t } from '../../ui/i18n';
import { EmptyState } from '../../ui/section';
import { contributions } from '../feature';
import { useSession } from '../session';
import { isSameTab } from '../tabs';
import { Contained } from './contained';

export function EditorArea(): JSX.Element {
  const session = useSession();
  const editors = contributions(session.features, 'editors');
  const current = session.tabs.current.value;
  const Current = editors.find(({ id }) => id === current?.editor)?.component;
  const strip = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    // It reports once at the start, and again when the game docks beside the strip or the tablet is turned.
    const observer = new ResizeObserver(() =>
      strip.current?.querySelector('.current')?.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
    );
    if (strip.current) observer.observe(strip.current);
    return () => observer.disconnect();
  }, [current?.editor, current?.id]);
  return (
    <main class="editor-area">
      <nav ref={strip} class="tab-strip" aria-label={t('Open tabs')}>
        {session.tabs.all.value.map((tab) => {
          const editor = editors.find(({ id }) => id === tab.editor);
          if (!editor) return undefined;
          const title = editor.title(session, tab.id);
          const isCurrent = isSameTab(tab, current);
          return (
            <div key={`${tab.editor} ${tab.id}`} class={`tab ${isCurrent ? 'current' : ''}`}>
              <button type="button" class="tab-title" aria-current={isCurrent} onClick={() => session.open(tab)}>
                <editor.icon size={16} />
                <span class="truncate">{title}</span>
              </button>
              {contributions(session.features, 'tabMarks').map(({ component: Marks, order }) => (
                <Marks key={order} tab={tab} />
              ))}
              {session.tabs.all.value.length > 2 && (
                <IconButton
                  icon={X}
                  label={t('Close {{name}}', { name: title })}
                  onClick={() => session.tabs.close(tab)}
                />
              )}
            </div>
          );
        })}
      </nav>
      <div class="editor">
        {current && Current ? (
          <Contained key={`${current.editor} ${current.id}`}>
            <Current id={current.id} />
          </Contained>
        ) : (
          <EmptyState icon={LayoutPanelTop} title={t('Nothing is open')}>
            {t('Choose a scene from the list of scenes.')}
          </EmptyState>
        )}
      </div>
    </main>
  );
}
