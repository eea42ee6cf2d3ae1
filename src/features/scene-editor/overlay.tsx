import type { JSX } from 'preact';
import type { Point, Rectangle } from '../../../runtime/project/types';
import { useSession } from '../../app/session';
import { type Gestures, HANDLES, handlePoint } from './gestures';
import { boxOf, type SceneMirror } from './scene-mirror';
import { SceneSurface } from './scene-surface';
import type { Viewport } from './viewport';

const CORNERS = [HANDLES[0], HANDLES[2], HANDLES[7], HANDLES[5]];
/** A finer grid than this, in screen pixels, is only noise. */
const MIN_GRID = 8;

interface OverlayProps {
  mirror: SceneMirror;
  viewport: Viewport;
  gestures: Gestures;
  grid: number;
}

/** What the editor draws over a scene: the grid, the game's window, and the selection with its handles. */
export function Overlay({ mirror, viewport, gestures, grid }: OverlayProps): JSX.Element {
  const session = useSession();
  session.state(SceneSurface).revision.value;
  const { zoom } = viewport.view.value;
  const { width, height } = session.doc.settings;
  const onScreen = (area: Rectangle): Rectangle => ({
    ...viewport.toScreen(area),
    width: area.width * zoom,
    height: area.height * zoom,
  });
  const frame = onScreen({ x: 0, y: 0, width, height });
  const boxes = session.selection.value.flatMap((id) => mirror.instances.get(id) ?? []).map(boxOf);
  const at = (index: number, handle: Point): Point => viewport.toScreen(handlePoint(boxes[index], handle));
  const cell = grid * zoom;
  return (
    <svg class="scene-overlay" aria-hidden="true">
      {grid > 1 && cell >= MIN_GRID && (
        <>
          <pattern id="scene-grid" x={frame.x} y={frame.y} width={cell} height={cell} patternUnits="userSpaceOnUse">
            <path class="scene-grid" d={`M${cell} 0H0V${cell}`} />
          </pattern>
          <rect width="100%" height="100%" fill="url(#scene-grid)" />
        </>
      )}
      <path
        class="scene-outside"
        d={`M0 0H99999V99999H0Z M${frame.x} ${frame.y}h${frame.width}v${frame.height}h${-frame.width}Z`}
      />
      <rect class="scene-window" {...frame} />
      {boxes.map((_, index) => (
        <polygon
          key={index}
          class="scene-selected"
          points={CORNERS.map((corner) => Object.values(at(index, corner)).join()).join(' ')}
        />
      ))}
      {boxes.length === 1 &&
        HANDLES.map((handle, index) => (
          <circle key={index} class="scene-handle" cx={at(0, handle).x} cy={at(0, handle).y} />
        ))}
      {gestures.marquee.value && <rect class="scene-marquee" {...onScreen(gestures.marquee.value)} />}
    </svg>
  );
}
