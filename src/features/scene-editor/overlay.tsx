import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Point, Rectangle } from '../../../runtime/project/types';
import { contributions, type SceneOverlayProps } from '../../app/feature';
import { useSession } from '../../app/session';
import { t } from '../../ui/i18n';
import { cornersOf, handlePoint, intersects } from './boxes';
import type { Gestures } from './gestures';
import type { SceneMirror } from './scene-mirror';
import { SceneSurface } from './scene-surface';
import type { Viewport } from './viewport';

/** A finer grid than this, in screen pixels, is only noise. */
const MIN_GRID = 8;
/** Beyond this many, the frame around them says enough. */
const MAX_OUTLINES = 400;

interface OverlayProps {
  mirror: SceneMirror;
  viewport: Viewport;
  gestures: Gestures;
}

function path(points: Point[]): string {
  return `M${points.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}Z`;
}

function onScreen(viewport: Viewport, area: Rectangle): Rectangle {
  const { zoom } = viewport.view.value;
  return { ...viewport.toScreen(area), width: area.width * zoom, height: area.height * zoom };
}

/** The grid, and the frame of what the camera sees when the scene starts. */
function Backdrop({ viewport }: { viewport: Viewport }): JSX.Element {
  const session = useSession();
  const { width, height } = session.doc.settings;
  const snapping = session.state(SceneSurface).snapping.value;
  const frame = onScreen(viewport, { x: 0, y: 0, width, height });
  const cell = onScreen(viewport, { x: 0, y: 0, width: snapping.width, height: snapping.height });
  return (
    <>
      {snapping.grid && Math.min(cell.width, cell.height) >= MIN_GRID && (
        <>
          <pattern id="scene-grid" {...cell} patternUnits="userSpaceOnUse">
            <path class="scene-grid" d={`M${cell.width} 0H0V${cell.height}`} />
          </pattern>
          <rect width="100%" height="100%" fill="url(#scene-grid)" />
        </>
      )}
      <path
        class="scene-outside"
        d={`M0 0H99999V99999H0Z M${frame.x} ${frame.y}h${frame.width}v${frame.height}h${-frame.width}Z`}
      />
      <rect class="scene-window" {...frame} />
      <text class="scene-label" x={frame.x} y={frame.y - 7}>
        {session.doc.kindOf(session.scene.value ?? '') === 'objectType'
          ? '0, 0'
          : t('Camera · {{width}} × {{height}}', { width, height })}
      </text>
    </>
  );
}

function Selection({ mirror, viewport, gestures }: OverlayProps): JSX.Element {
  const session = useSession();
  session.state(SceneSurface).revision.value;
  const { area } = viewport;
  const { marquee, guides = [], label } = gestures.feedback.value;
  const toScreen = (point: Point): Point => viewport.toScreen(point);
  const shown = mirror
    .among(session.selection.value)
    .filter(({ bounds }) => intersects(bounds, area))
    .slice(0, MAX_OUTLINES);
  const outlines = (isFree: boolean): string =>
    shown.flatMap((each) => (mirror.isFree(each) === isFree ? path(cornersOf(each.box).map(toScreen)) : [])).join('');
  const frame = marquee ? undefined : gestures.frame();
  const knob = frame && gestures.turnHandle(frame);
  const handles = frame ? gestures.shownHandles(frame).map((handle) => toScreen(handlePoint(frame, handle))) : [];
  const dots = handles.map((point) => path([point])).join('');
  return (
    <>
      <path class="scene-selected" d={outlines(true)} />
      <path class="scene-selected locked" d={outlines(false)} />
      <path class="scene-guide" d={guides.map((guide) => path(guide.map(toScreen))).join('')} />
      {frame && knob && (
        <>
          <path
            class="scene-frame"
            d={path(cornersOf(frame).map(toScreen)) + path([toScreen(handlePoint(frame, { x: 0, y: -1 })), knob])}
          />
          <path class="scene-dots" d={dots} />
          <path class="scene-dots inner" d={dots} />
          <circle class="scene-handle turn" cx={knob.x} cy={knob.y} />
          {label && (
            <text class="scene-label" x={knob.x + 16} y={knob.y + 4}>
              {label}
            </text>
          )}
        </>
      )}
      {marquee && <rect class="scene-marquee" {...onScreen(viewport, marquee)} />}
    </>
  );
}

/** What the editor draws over a scene. Other features add to it through `sceneOverlays`. */
export function Overlay(props: OverlayProps): JSX.Element {
  const session = useSession();
  const { mirror, viewport } = props;
  const shared = useMemo(
    (): SceneOverlayProps => ({
      owner: mirror.owner,
      toScreen: (point) => viewport.toScreen(point),
      cornersOf(id) {
        session.state(SceneSurface).revision.value;
        return mirror.among([id]).flatMap(({ box }) => cornersOf(box).map((corner) => viewport.toScreen(corner)));
      },
    }),
    [mirror],
  );
  return (
    <svg class="scene-overlay" aria-hidden="true">
      <Backdrop viewport={viewport} />
      {contributions(session.features, 'sceneOverlays').map(({ component: Part }, at) => (
        <Part key={at} {...shared} />
      ))}
      <Selection {...props} />
    </svg>
  );
}
