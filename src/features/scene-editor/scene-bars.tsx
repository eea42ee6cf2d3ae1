import { useComputed } from '@preact/signals';
import { AlignStartVertical, CopyCheck, Grid3x3, Layers, SlidersHorizontal } from 'lucide-preact';
import type { JSX } from 'preact';
import { type Session, useSession } from '../../app/session';
import { Button, IconButton } from '../../ui/button';
import { NumberField, SwitchField } from '../../ui/fields';
import { t } from '../../ui/i18n';
import { MenuButton, type MenuItems, showMenu } from '../../ui/menu';
import { Popover } from '../../ui/popover';
import { CommandButton, commandItems, offeredFor } from '../../widgets/commands';
import { showSessionOverlay } from '../../widgets/session-overlay';
import { ALIGNMENTS, STACKING } from './commands';
import type { Gestures } from './gestures';
import { LayerList } from './layer-list';
import { SceneSurface } from './scene-surface';
import type { SnapSettings } from './snapping';

const ON_NOTHING = ['edit.paste', 'scene.selectAll', '-', 'scene.fitWindow', 'scene.fitAll'];
const ON_INSTANCES = [
  ...['edit.cut', 'edit.copy', 'edit.paste', 'edit.duplicate', 'edit.delete', '-'],
  ...[...STACKING, '-'],
  ...['scene.flipX', 'scene.flipY', 'scene.lock', 'scene.selectAlike'],
];
const ZOOMS = [
  'scene.zoomIn',
  'scene.zoomOut',
  'scene.zoomActual',
  '-',
  'scene.fitWindow',
  'scene.fitAll',
  'scene.fitSelection',
];

export function sceneMenu(session: Session): MenuItems {
  const hasInstances = session.doc.kindOf(session.selection.peek()[0] ?? '') === 'instance';
  if (!hasInstances) return commandItems(session, ON_NOTHING);
  return [...commandItems(session, ON_INSTANCES), ...offeredFor(session, session.selection.peek()[0])];
}

export function SelectionBar(): JSX.Element | null {
  const session = useSession();
  const hasInstances = useComputed(() => session.doc.kindOf(session.selection.value[0] ?? '') === 'instance').value;
  if (!hasInstances) return null;
  const showProperties = (): void => {
    session.drawer.value = 'inspector';
  };
  return (
    <div class="scene-bar" role="toolbar" aria-label={t('Selection')}>
      <IconButton
        class="narrow-only"
        icon={SlidersHorizontal}
        label={t('Change the selection')}
        onClick={showProperties}
      />
      <MenuButton
        icon={AlignStartVertical}
        label={t('Align and space')}
        items={() => commandItems(session, ALIGNMENTS)}
      />
      <CommandButton id="edit.duplicate" />
      <CommandButton id="edit.delete" />
      <MenuButton label={t('More for the selection')} items={() => sceneMenu(session)} />
    </div>
  );
}

function SnapForm(): JSX.Element {
  const { snapping } = useSession().state(SceneSurface);
  const { grid, smart, width, height } = snapping.value;
  const change = (changes: Partial<SnapSettings>): void => {
    snapping.value = { ...snapping.value, ...changes };
  };
  return (
    <div class="stack snap-form">
      <SwitchField label={t('Line up with other instances')} value={smart} onChange={(on) => change({ smart: on })} />
      <SwitchField label={t('Snap to the grid')} value={grid} onChange={(on) => change({ grid: on })} />
      <NumberField label={t('Cell width')} min={1} value={width} onChange={(size) => change({ width: size })} />
      <NumberField label={t('Cell height')} min={1} value={height} onChange={(size) => change({ height: size })} />
    </div>
  );
}

export function ViewBar({ owner, gestures }: { owner: string; gestures: Gestures }): JSX.Element {
  const session = useSession();
  const surface = session.state(SceneSurface);
  const percent = useComputed(() => Math.round(surface.viewportOf(owner).view.value.zoom * 100)).value;
  const popover = (label: string, content: (close: () => void) => JSX.Element) => ({
    label,
    onClick: ({ currentTarget }: { currentTarget: Element }) =>
      showSessionOverlay(session, (close) => (
        <Popover anchor={currentTarget} label={label} class="scene-popover" onClose={close}>
          {content(close)}
        </Popover>
      )),
  });
  const toggleAdding = (): void => {
    gestures.isAdding.value = !gestures.isAdding.value;
  };
  return (
    <div class="scene-bar view-bar" role="toolbar" aria-label={t('View')}>
      <IconButton
        icon={CopyCheck}
        label={t('Select several')}
        pressed={gestures.isAdding.value}
        onClick={toggleAdding}
      />
      <IconButton
        icon={Layers}
        disabled={useSession().doc.kindOf(owner) === 'objectType'}
        {...popover(t('Show the layers'), (close) => <LayerList id={owner} onInspect={close} />)}
      />
      <IconButton icon={Grid3x3} {...popover(t('Grid and snapping'), () => <SnapForm />)} />
      <Button
        look="quiet"
        class="zoom-level"
        label={t('Zoom: {{percent}}%', { percent })}
        onClick={({ currentTarget }) => showMenu(currentTarget, commandItems(session, ZOOMS))}
      >
        {t('{{percent}}%', { percent })}
      </Button>
      <CommandButton id="scene.fitWindow" />
    </div>
  );
}
