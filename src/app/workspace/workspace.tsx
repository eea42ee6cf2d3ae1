import type { JSX } from 'preact';
import { useCallback } from 'preact/hooks';
import { builtInExtensions } from '../../../extensions';
import { Registry } from '../../../runtime/extension/registry';
import type { SourceFile } from '../../formats/files';
import { Autosave } from '../../storage/autosave';
import { isViewOnly, loadDocument } from '../../storage/project-store';
import { DropZone } from '../../ui/drop-zone';
import { t } from '../../ui/i18n';
import { showToast } from '../../ui/toast';
import type { Feature } from '../feature';
import { Session, SessionContext } from '../session';
import { EditorArea } from './editor-area';
import { Inspector } from './inspector';
import { BottomPanels, Parts } from './panels';
import { listenToShortcuts } from './shortcuts';
import { SaveFailure, TopBar } from './top-bar';
import './workspace.css';

const FEATURES = Object.entries(
  import.meta.glob<Feature>('../../features/*/feature.ts', { eager: true, import: 'default' }),
).map(([path, feature]): Feature => ({ ...feature, name: path.split('/').at(-2) }));

function Workspace({ session }: { session: Session }): JSX.Element {
  const onFiles = useCallback((files: Promise<SourceFile[]>) => session.importFiles(files), [session]);
  const closeDrawer = (): void => {
    session.drawer.value = undefined;
  };
  return (
    <SessionContext.Provider value={session}>
      <div class={`workspace ${session.isDocked.value ? 'docked' : ''}`} data-drawer={session.drawer.value}>
        <TopBar />
        <SaveFailure />
        <Parts list="banners" />
        <div class="workspace-body">
          <button type="button" class="scrim" aria-label={t('Close the list')} onClick={closeDrawer} />
          <aside class="side-panel tree" aria-label={t('Scenes and objects')}>
            <Parts list="tree" />
          </aside>
          <div class="middle">
            <div class="middle-split">
              <EditorArea />
              <Parts list="dock" />
            </div>
            <BottomPanels />
          </div>
          <Inspector />
        </div>
      </div>
      <DropZone hint={t('Drop pictures, sounds, fonts or a project')} onFiles={onFiles} />
    </SessionContext.Provider>
  );
}

/** Gets the last edits to safety when the page goes away, and holds the page only if that fails. */
function guardUnloading(autosave: Autosave): () => void {
  const listening = new AbortController();
  const keep = (event: Event): void => {
    // Leaving a field applies what was typed in it.
    if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
    if (!autosave.keepUnsaved()) event.preventDefault();
  };
  for (const type of ['beforeunload', 'pagehide']) window.addEventListener(type, keep, listening);
  return () => listening.abort();
}

/** For a project that was closed with changes that could be stored nowhere. */
function offerRescue(session: Session): void {
  showToast({
    text: t('Your latest changes to “{{name}}” could not be saved.', { name: session.doc.settings.name }),
    tone: 'error',
    action: { label: t('Download the project'), run: () => session.run('project.download') },
  });
}

export async function openWorkspace(id: string): Promise<{ view: JSX.Element; close(): void }> {
  const [doc, isReadOnly] = await Promise.all([loadDocument(id), isViewOnly(id)]);
  const session = new Session(doc, new Autosave(doc), new Registry(builtInExtensions), FEATURES);
  session.isReadOnly.value = isReadOnly;
  const stops = [
    listenToShortcuts(session),
    guardUnloading(session.autosave),
    ...FEATURES.map(({ start }) => start?.(session)),
  ];
  // Asks the browser not to clear this site's data when space runs low.
  navigator.storage?.persist?.().catch(() => {});
  return {
    view: <Workspace session={session} />,
    close() {
      for (const stop of stops) stop?.();
      session.autosave.close().then((isSafe) => isSafe || offerRescue(session));
    },
  };
}
