import { untracked, useComputed, useSignal, useSignalEffect } from '@preact/signals';
import { ImagePlus } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { formatColour, parseColour } from '../../../runtime/project/colour';
import type { Point } from '../../../runtime/project/types';
import { showError } from '../../app/attempt';
import { type Session, useSession } from '../../app/session';
import { addInstance } from '../../document/commands/objects';
import { Button } from '../../ui/button';
import { preventFling } from '../../ui/drag';
import { t } from '../../ui/i18n';
import { trackLongPress } from '../../ui/long-press';
import { showMenu } from '../../ui/menu';
import { EmptyState } from '../../ui/section';
import { intersects } from './boxes';
import type { Pointer } from './drags';
import { Gestures } from './gestures';
import { Overlay } from './overlay';
import { SelectionBar, sceneMenu, ViewBar } from './scene-bars';
import type { SceneMirror } from './scene-mirror';
import { SceneSurface } from './scene-surface';
import type { Viewport } from './viewport';
import './scene-editor.css';

/** In screen pixels. */
const CASCADE = 32;
const MAX_CASCADES = 8;

/** The middle of the view, or a little aside where an instance is centred there already and would be hidden. */
function freeSpot(mirror: SceneMirror, viewport: Viewport): Point {
  const { x, y, zoom } = viewport.view.peek();
  const step = CASCADE / zoom;
  const spots = Array.from({ length: MAX_CASCADES }, (_, at) => ({ x: x + at * step, y: y + at * step }));
  const isTaken = (spot: Point): boolean =>
    mirror
      .within({ ...spot, width: 1, height: 1 })
      .some(({ box }) => Math.hypot(box.x - spot.x, box.y - spot.y) < step / 2);
  return spots.find((spot) => !isTaken(spot)) ?? spots[0];
}

/** Adds an instance with its middle at a point of the scene. */
function placeInstance(session: Session, mirror: SceneMirror, object: string, at: Point): void {
  const surface = session.state(SceneSurface);
  const snapping = surface.snapping.peek();
  const { width, height } = snapping.grid ? snapping : { width: 1, height: 1 };
  const layer = surface.activeLayer(mirror.scene.definition.id);
  if (!mirror.scene.layer(layer).visible) surface.showLayer(layer, true);
  const id = session.edit('Place an instance', (edit) => {
    const added = addInstance(session.doc, edit, mirror.owner, {
      object,
      layer,
      x: at.x,
      y: at.y,
      z: mirror.topDepth(),
    });
    mirror.update([added]);
    const middle = mirror.instances.get(added)?.box ?? at;
    const [x, y] = [2 * at.x - middle.x, 2 * at.y - middle.y];
    edit.set('instance', added, { x: Math.round(x / width) * width, y: Math.round(y / height) * height });
    return added;
  });
  session.select([id]);
  if (session.drawer.peek() === 'tree') session.drawer.value = undefined;
}

function Welcome({ id }: { id: string }): JSX.Element | null {
  const session = useSession();
  const { doc } = session;
  if (doc.childIds(id, 'instances').length > 0) return null;
  const hasObjects =
    doc.childIds(session.scene.value ?? '', 'objects').length + doc.childIds(doc.id, 'objects').length > 0;
  return (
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
  );
}

export function SceneEditor({ id }: { id: string }): JSX.Element {
  const session = useSession();
  const { doc } = session;
  const surface = session.state(SceneSurface);
  const viewport = surface.viewportOf(id);
  const element = useRef<HTMLDivElement>(null);
  const spaceHeld = useRef(false);
  const hovered = useSignal<Point | undefined>(undefined);
  const mirror = useMemo(() => surface.mirrorOf(id), [session, id, session.registry]);
  const gestures = useMemo(() => new Gestures(session, mirror, viewport, () => surface.snapping.peek()), [mirror]);
  const local = ({ x, y }: Point): Point => {
    const box = element.current?.getBoundingClientRect();
    return { x: x - (box?.left ?? 0), y: y - (box?.top ?? 0) };
  };

  useLayoutEffect(() => {
    const target = element.current;
    if (!target) return undefined;
    const showing = new AbortController();
    const observer = new ResizeObserver(() => {
      const isFirst = viewport.size.peek().width === 0;
      viewport.size.value = { width: target.clientWidth, height: target.clientHeight };
      if (isFirst && session.selection.peek().some((each) => mirror.instances.has(each)))
        session.run('scene.fitSelection');
      else if (isFirst) session.run('scene.fitWindow');
    });
    observer.observe(target);
    surface.show(target, mirror, showing.signal).catch(showError);
    session.canvas.value = {
      middle: () => viewport.view.peek(),
      pointer: hovered,
      view: viewport.view,
      place: (object, at) =>
        placeInstance(session, mirror, object, at ? viewport.toScene(local(at)) : freeSpot(mirror, viewport)),
    };
    const onSpace = (event: KeyboardEvent): void => {
      if (event.code === 'Space') spaceHeld.current = event.type === 'keydown';
    };
    for (const type of ['keydown', 'keyup'] as const) window.addEventListener(type, onSpace, showing);
    return () => {
      showing.abort();
      observer.disconnect();
      session.canvas.value = undefined;
    };
  }, [mirror]);

  // An instance that was chosen from a list, a search or a problem may be anywhere.
  useSignalEffect(() => {
    const ids = session.selection.value;
    const only = ids.length === 1 ? mirror.instances.get(ids[0]) : undefined;
    if (
      only &&
      viewport.size.peek().width > 0 &&
      !intersects(
        only.bounds,
        untracked(() => viewport.area),
      )
    )
      viewport.view.value = { ...viewport.view.peek(), x: only.box.x, y: only.box.y };
  });

  const pointerOf = (event: PointerEvent): Pointer => ({
    ...local(event),
    id: event.pointerId,
    type: event.pointerType,
    pans: event.button > 0 || spaceHeld.current,
    shift: event.shiftKey,
    alt: event.altKey,
    free: event.ctrlKey || event.metaKey,
  });
  const openMenu = (event: PointerEvent): void => {
    gestures.point(pointerOf(event));
    showMenu({ x: event.clientX, y: event.clientY }, sceneMenu(session));
  };
  const onPointerDown = (event: PointerEvent): void => {
    element.current?.setPointerCapture(event.pointerId);
    gestures.down(pointerOf(event));
    if (!gestures.handleAt(pointerOf(event))) trackLongPress(event, () => openMenu(event));
  };
  const onPointerMove = (event: PointerEvent): void => {
    const pointer = pointerOf(event);
    if (event.buttons === 0) element.current?.style.setProperty('cursor', gestures.cursorAt(pointer));
    hovered.value = viewport.toScene(pointer);
    gestures.move(pointer);
  };
  const onPointerUp = (event: PointerEvent): void => {
    // The right button pans when it is dragged, so its menu waits until it is let go.
    const wasTap = gestures.up(pointerOf(event));
    if (wasTap && event.button === 2) openMenu(event);
  };
  const onPointerLeave = (): void => {
    hovered.value = undefined;
  };
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    const at = local(event);
    if (event.ctrlKey || event.metaKey) viewport.carry(at, at, 2 ** (-Math.max(-50, Math.min(50, event.deltaY)) / 120));
    else viewport.carry(at, { x: at.x - event.deltaX, y: at.y - event.deltaY });
  };
  const background = useComputed(() =>
    formatColour(parseColour(doc.get('scene', session.scene.value ?? '')?.background ?? '#dcdbe8')),
  ).value;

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
        {...{ onPointerDown, onPointerMove, onPointerUp, onPointerLeave, onWheel }}
        onPointerCancel={(event) => gestures.up(pointerOf(event), true)}
        onTouchMove={preventFling}
        onContextMenu={(event) => event.preventDefault()}
      >
        <Overlay mirror={mirror} viewport={viewport} gestures={gestures} />
      </div>
      <Welcome id={id} />
      <div class="scene-bars">
        <SelectionBar />
        <ViewBar owner={id} gestures={gestures} />
      </div>
    </>
  );
}
