import { signal } from '@preact/signals';
import { Copy, Grid3x3, ImagePlus, Scan, SlidersHorizontal, Trash2, ZoomIn, ZoomOut } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { formatColour, parseColour } from '../../../runtime/project/colour';
import type { Point } from '../../../runtime/project/types';
import { showError } from '../../app/attempt';
import { preference } from '../../app/preference';
import { type Session, useSession } from '../../app/session';
import { addInstance } from '../../document/commands/objects';
import { Button, IconButton } from '../../ui/button';
import { t } from '../../ui/i18n';
import { EmptyState } from '../../ui/section';
import { Gestures, type Pointer } from './gestures';
import { Overlay } from './overlay';
import { boxOf, SceneMirror } from './scene-mirror';
import { SceneSurface } from './scene-surface';
import './scene-editor.css';

const GRID = 16;
const snapping = preference('snap-to-grid', false);
const gridSize = (): number => (snapping.value ? GRID : 1);

/** Adds an instance with its middle at a point of the scene. */
function placeInstance(session: Session, mirror: SceneMirror, object: string, at: Point): void {
  const snap = (value: number): number => Math.round(value / gridSize()) * gridSize();
  const id = session.edit('Place an instance', (edit) => {
    const added = addInstance(session.doc, edit, mirror.owner, { object, ...at });
    mirror.update([added]);
    const instance = mirror.instances.get(added);
    const middle = instance ? boxOf(instance) : at;
    edit.set('instance', added, { x: snap(2 * at.x - middle.x), y: snap(2 * at.y - middle.y) });
    return added;
  });
  session.select([id]);
  if (session.drawer.peek() === 'tree') session.drawer.value = undefined;
}

function SelectionBar({ id }: { id: string }): JSX.Element {
  const session = useSession();
  return (
    <div class="scene-bar selection-bar">
      <IconButton
        class="narrow-only"
        icon={SlidersHorizontal}
        label={t('Change the selection')}
        onClick={() => session.inspect(id)}
      />
      <IconButton icon={Copy} label={t('Duplicate')} onClick={() => session.run('edit.duplicate')} />
      <IconButton icon={Trash2} label={t('Delete')} onClick={() => session.run('edit.delete')} />
    </div>
  );
}

export function SceneEditor({ id }: { id: string }): JSX.Element {
  const session = useSession();
  const { doc } = session;
  const surface = session.state(SceneSurface);
  const viewport = surface.viewportOf(id);
  const element = useRef<HTMLDivElement>(null);
  const spaceHeld = useRef(false);
  const mirror = useMemo(() => new SceneMirror(doc, session.registry, surface.host, id), [session, id]);
  const gestures = useMemo(() => new Gestures(session, mirror, viewport, gridSize), [mirror]);
  const fitWindow = (): void => viewport.fit({ x: 0, y: 0, width: doc.settings.width, height: doc.settings.height });
  const local = ({ x, y }: Point): Point => {
    const box = element.current?.getBoundingClientRect();
    return { x: x - (box?.left ?? 0), y: y - (box?.top ?? 0) };
  };

  useEffect(() => {
    const target = element.current;
    if (!target) return undefined;
    const showing = new AbortController();
    const observer = new ResizeObserver(() => {
      const isFirst = viewport.size.peek().width === 0;
      viewport.size.value = { width: target.clientWidth, height: target.clientHeight };
      if (isFirst) fitWindow();
    });
    observer.observe(target);
    surface.show(target, mirror, showing.signal).catch(showError);
    session.canvas.value = {
      middle: () => viewport.view.peek(),
      pointer: signal(undefined),
      place: (object, at) =>
        placeInstance(session, mirror, object, at ? viewport.toScene(local(at)) : viewport.view.peek()),
    };
    return () => {
      showing.abort();
      observer.disconnect();
      session.canvas.value = undefined;
    };
  }, [mirror]);

  const pointerOf = (event: PointerEvent): Pointer => ({
    ...local(event),
    id: event.pointerId,
    type: event.pointerType,
    pans: event.button > 0 || spaceHeld.current,
    shift: event.shiftKey,
  });
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    const at = local(event);
    if (event.ctrlKey || event.metaKey) viewport.carry(at, at, 2 ** (-Math.max(-50, Math.min(50, event.deltaY)) / 120));
    else viewport.carry(at, { x: at.x - event.deltaX, y: at.y - event.deltaY });
  };
  const onSpace = (event: KeyboardEvent): void => {
    if (event.code === 'Space') spaceHeld.current = event.type === 'keydown';
  };
  const selected = session.selection.value.find((each) => doc.kindOf(each) === 'instance');
  const background = formatColour(parseColour(doc.get('scene', session.scene.value ?? '')?.background ?? ''));
  const hasObjects =
    doc.childIds(session.scene.value ?? '', 'objects').length + doc.childIds(doc.id, 'objects').length > 0;
  return (
    <>
      <div
        ref={element}
        class="scene-canvas"
        role="application"
        aria-label={t('Scene')}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the canvas takes the keys that move the selection
        tabIndex={0}
        style={{ background }}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          gestures.down(pointerOf(event));
        }}
        onPointerMove={(event) => gestures.move(pointerOf(event))}
        onPointerUp={(event) => gestures.up(pointerOf(event))}
        onPointerCancel={(event) => gestures.up(pointerOf(event), true)}
        onContextMenu={(event) => event.preventDefault()}
        onWheel={onWheel}
        onKeyDown={onSpace}
        onKeyUp={onSpace}
      >
        <Overlay mirror={mirror} viewport={viewport} gestures={gestures} grid={gridSize()} />
      </div>
      {doc.childIds(id, 'instances').length === 0 && (
        <div class="scene-welcome">
          <EmptyState icon={ImagePlus} title={hasObjects ? t('Now place something') : t('Start with a picture')}>
            <p>
              {hasObjects
                ? t('Drag an object here from the list of objects, or press the + beside it.')
                : t('Drop a picture or a sprite sheet here to make your first object.')}
            </p>
            {!hasObjects && (
              <Button look="primary" onClick={() => session.run('project.import')}>
                {t('Choose a picture')}
              </Button>
            )}
          </EmptyState>
        </div>
      )}
      {selected && <SelectionBar id={selected} />}
      <div class="scene-bar view-bar">
        <IconButton
          icon={Grid3x3}
          label={t('Snap to the grid')}
          pressed={snapping.value}
          onClick={() => {
            snapping.value = !snapping.value;
          }}
        />
        <IconButton icon={ZoomOut} label={t('Zoom out')} onClick={() => viewport.zoomBy(0.8)} />
        <IconButton icon={ZoomIn} label={t('Zoom in')} onClick={() => viewport.zoomBy(1.25)} />
        <IconButton icon={Scan} label={t('Fit the game’s window')} onClick={fitWindow} />
      </div>
    </>
  );
}
