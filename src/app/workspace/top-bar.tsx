import { effect, useComputed, useSignal } from '@preact/signals';
import { Check, House, LoaderCircle, PanelLeft, Redo2, SlidersHorizontal, TriangleAlert, Undo2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import { Button, IconButton } from '../../ui/button';
import { TextField } from '../../ui/fields';
import { t, tMessage } from '../../ui/i18n';
import { contributions } from '../feature';
import { navigate } from '../routes';
import { useSession } from '../session';

/** "Saving…" stays this long after a write, so that it does not flicker while the user types or drags. */
const CALM_MILLISECONDS = 400;

function SaveIndicator(): JSX.Element {
  const { status } = useSession().autosave;
  const shown = useSignal(status.peek().state);
  useLayoutEffect(
    () =>
      effect(() => {
        const { state } = status.value;
        const show = (): void => {
          shown.value = state;
        };
        if (state !== 'saved') return show();
        const timer = setTimeout(show, CALM_MILLISECONDS);
        return () => clearTimeout(timer);
      }),
    [status],
  );
  const state = shown.value;
  const Icon = { saved: Check, saving: LoaderCircle, failed: TriangleAlert }[state];
  return (
    <span class={`save-state ${state}`} role="status">
      <Icon size={16} class={state === 'saving' ? 'spin' : ''} />
      {{ saved: t('Saved'), saving: t('Saving…'), failed: t('Not saved') }[state]}
    </span>
  );
}

export function SaveFailure(): JSX.Element | null {
  const session = useSession();
  const cause = useComputed(() => {
    const status = session.autosave.status.value;
    return status.state === 'failed' ? status.cause : undefined;
  }).value;
  if (!cause) return null;
  return (
    <div class="notice error row" role="alert">
      <p class="grow">
        {tMessage(cause)} {t('Your latest changes are only in this tab. Download the project to keep them.')}
      </p>
      <Button onClick={() => session.run('project.download')}>{t('Download the project')}</Button>
      <Button onClick={() => session.run('storage.show')}>{t('Make room')}</Button>
    </div>
  );
}

function DrawerButton({ drawer }: { drawer: 'tree' | 'inspector' }): JSX.Element {
  const session = useSession();
  const isOut = session.drawer.value === drawer;
  return (
    <IconButton
      class={`narrow-only ${drawer}-toggle`}
      icon={drawer === 'tree' ? PanelLeft : SlidersHorizontal}
      label={drawer === 'tree' ? t('Scenes and objects') : t('Properties')}
      pressed={isOut}
      onClick={() => {
        session.drawer.value = isOut ? undefined : drawer;
      }}
    />
  );
}

export function TopBar(): JSX.Element {
  const session = useSession();
  const { doc } = session;
  const { name } = doc.settings;
  const undoName = doc.history.undoName.value;
  const redoName = doc.history.redoName.value;
  useEffect(() => {
    document.title = `${name} · Playloom`;
    return () => {
      document.title = 'Playloom';
    };
  }, [name]);
  return (
    <header class="top-bar">
      <IconButton icon={House} label={t('My projects')} onClick={() => navigate({ screen: 'home' })} />
      <DrawerButton drawer="tree" />
      <div class="project-name">
        <TextField
          label={t('Project name')}
          layout="bare"
          value={name}
          validate={(text) => (text.trim() ? undefined : t('Enter a name.'))}
          onChange={(text, gesture) =>
            session.edit('Rename', (edit) => edit.set('project', doc.id, { name: text.trim() }), gesture)
          }
        />
      </div>
      <SaveIndicator />
      <span class="grow" />
      <IconButton
        icon={Undo2}
        label={undoName ? t('Undo: {{name}}', { name: t(undoName) }) : t('Undo')}
        disabled={!undoName}
        onClick={() => session.run('edit.undo')}
      />
      <IconButton
        icon={Redo2}
        label={redoName ? t('Redo: {{name}}', { name: t(redoName) }) : t('Redo')}
        disabled={!redoName}
        onClick={() => session.run('edit.redo')}
      />
      <DrawerButton drawer="inspector" />
      {contributions(session.features, 'topBar').map(({ component: Part, order }) => (
        <Part key={order} />
      ))}
    </header>
  );
}
