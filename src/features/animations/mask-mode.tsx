import { Minus, Plus, Square, Trash2, WandSparkles } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Point } from '../../../runtime/project/types';
import { useSession } from '../../app/session';
import { convexParts, type TraceStyle, traceMask } from '../../formats/pixels/trace-mask';
import { Button, IconButton } from '../../ui/button';
import { DrawingSurface, HIGHLIGHT, type Sight } from '../../ui/drawing-surface';
import { t } from '../../ui/i18n';
import { showMenu } from '../../ui/menu';
import type { Stroke } from '../../ui/surface-gestures';
import { drawFrame, pixelsOf } from '../../widgets/frame-drawing';
import { drawHandle, nearestHandle, ReachField } from './marks';
import { type ModeProps, Studio } from './studio';

function cornersOf(polygon: readonly number[]): Point[] {
  return Array.from({ length: polygon.length >> 1 }, (_, at) => ({ x: polygon[2 * at], y: polygon[2 * at + 1] }));
}

/** The middle of the edge after each corner. Dragging one makes a new corner. */
function middlesOf(corners: Point[]): Point[] {
  return corners.map(({ x, y }, at) => ({
    x: (x + corners[(at + 1) % corners.length].x) / 2,
    y: (y + corners[(at + 1) % corners.length].y) / 2,
  }));
}

function contains(corners: Point[], { x, y }: Point): boolean {
  const sides = corners.map((a, at) => {
    const b = corners[(at + 1) % corners.length];
    return Math.sign((b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x));
  });
  return !(sides.includes(1) && sides.includes(-1));
}

export function MaskMode({ animation, index, frame, width, height, image }: ModeProps): JSX.Element {
  const studio = useSession().state(Studio);
  const [chosen, choose] = useState({ shape: 0, corner: -1 });
  const [dragged, setDragged] = useState<Point[][]>();
  const stored = (frame.mask ?? [[0, 0, width, 0, width, height, 0, height]]).map(cornersOf);
  const shapes = dragged ?? stored;
  const setMask = (mask: number[][] | undefined): void =>
    studio.mark('Change a collision mask', animation, index, () => ({ mask }));
  /** A shape with a dent is split, since collisions need convex ones. */
  const store = (all: Point[][]): void =>
    setMask(all.flatMap((corners) => convexParts(corners.flatMap(({ x, y }) => [x, y]))));

  const begin = (press: Point, scale: number): Stroke | undefined => {
    const current = stored[chosen.shape] ?? [];
    const handle = nearestHandle([...current, ...middlesOf(current)], press, scale);
    const shape = handle >= 0 ? chosen.shape : stored.findLastIndex((corners) => contains(corners, press));
    if (shape < 0) return undefined;
    const isNew = handle >= current.length;
    const corner = isNew ? handle - current.length + 1 : handle;
    let last: Point[][] | undefined;
    choose({ shape, corner: isNew ? -1 : corner });
    return {
      move(to) {
        const [dx, dy] = [Math.round(to.x - press.x), Math.round(to.y - press.y)];
        const moved =
          corner < 0
            ? stored[shape].map(({ x, y }) => ({ x: x + dx, y: y + dy }))
            : current.toSpliced(corner, isNew ? 0 : 1, { x: Math.round(to.x), y: Math.round(to.y) });
        last = stored.with(shape, moved);
        setDragged(last);
      },
      end() {
        if (last) {
          store(last);
          choose({ shape, corner: -1 });
        }
        setDragged(undefined);
      },
      cancel: () => setDragged(undefined),
    };
  };
  const draw = (context: CanvasRenderingContext2D, { scale }: Sight): void => {
    if (image) drawFrame(context, image, frame);
    Object.assign(context, { fillStyle: `${HIGHLIGHT}33`, strokeStyle: HIGHLIGHT, lineWidth: 2 / scale });
    for (const corners of shapes) {
      context.beginPath();
      for (const { x, y } of corners) context.lineTo(x, y);
      context.closePath();
      context.fill();
      context.stroke();
    }
    const corners = shapes[chosen.shape] ?? [];
    for (const middle of middlesOf(corners)) drawHandle(context, middle, scale, false, 3.5);
    for (const [at, corner] of corners.entries()) drawHandle(context, corner, scale, at === chosen.corner);
  };
  const trace = (label: string, detail: string, style: TraceStyle): { label: string; detail: string; run(): void } => ({
    label,
    detail,
    run: () => image && setMask(traceMask(pixelsOf(image, frame), style)),
  });
  const traces = [
    trace(t('A tight box'), t('Best for characters on platforms.'), 'box'),
    trace(t('A rounded outline'), t('Up to eight corners.'), 'rounded'),
    trace(t('A close outline'), t('Follows the sides in and out.'), 'close'),
  ];
  const add = (): void => {
    const [left, top, right, bottom] = [width / 4, height / 4, (3 * width) / 4, (3 * height) / 4].map(Math.round);
    const others = frame.mask ? stored : [];
    store([...others, cornersOf([left, top, right, top, right, bottom, left, bottom])]);
    choose({ shape: others.length, corner: -1 });
  };
  const removeCorner = (): void => {
    store(stored.with(chosen.shape, stored[chosen.shape].toSpliced(chosen.corner, 1)));
    choose({ ...chosen, corner: -1 });
  };
  return (
    <>
      <div class="tool-strip">
        <Button icon={WandSparkles} disabled={!image} onClick={({ currentTarget }) => showMenu(currentTarget, traces)}>
          {t('Trace')}
        </Button>
        <div class="tool-choice">
          <IconButton icon={Plus} label={t('Add a shape')} onClick={add} />
          <IconButton
            icon={Minus}
            label={t('Remove the corner')}
            disabled={chosen.corner < 0 || !(stored[chosen.shape]?.length > 3)}
            onClick={removeCorner}
          />
          <IconButton
            icon={Trash2}
            label={t('Delete the shape')}
            disabled={!stored[chosen.shape]}
            onClick={() => store(stored.toSpliced(chosen.shape, 1))}
          />
          <IconButton
            icon={Square}
            label={t('Use the whole frame')}
            disabled={!frame.mask}
            onClick={() => setMask(undefined)}
          />
        </div>
        <ReachField />
        <p class="hint">
          {shapes.length > 0 ? t('Drag a small dot to add a corner.') : t('With no shape, it touches nothing.')}
        </p>
      </div>
      <DrawingSurface label={t('The frame and its collision mask')} {...{ width, height, draw, begin }} />
    </>
  );
}
