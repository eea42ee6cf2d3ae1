import type { JSX } from 'preact';
import type { Point, Rectangle } from '../../../runtime/project/types';
import { clamp } from '../../../runtime/world/geometry';
import { DrawingSurface, HIGHLIGHT, type Sight } from '../../ui/drawing-surface';
import { t } from '../../ui/i18n';
import type { Stroke } from '../../ui/surface-gestures';
import type { Drawable } from '../../widgets/frame-drawing';
import type { Slicing } from './slicing';

/** In screen pixels. */
const HANDLE_REACH = 22;

function cornersOf({ x, y, width, height }: Rectangle): Point[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}

/** Drags a corner of the selected box, moves a box, or draws a new one. */
function adjustBox(slicing: Slicing, from: Point, scale: number): Stroke {
  const { width, height } = slicing.pixels.value;
  const before = slicing.boxes.value ?? [];
  const chosen = before[slicing.selected.value];
  const corners = chosen ? cornersOf(chosen) : [];
  const reach = chosen ? Math.min(HANDLE_REACH / scale, Math.max(chosen.width, chosen.height) / 3) : 0;
  const corner = corners.findIndex(({ x, y }) => Math.hypot(x - from.x, y - from.y) <= reach);
  const index = corner >= 0 ? slicing.selected.value : slicing.cellAt(from);
  const inside = ({ x, y }: Point): Point => ({
    x: clamp(Math.round(x), 0, width),
    y: clamp(Math.round(y), 0, height),
  });
  const anchor = corner >= 0 ? corners[(corner + 2) % 4] : inside(from);
  slicing.selected.value = index;
  return {
    move(to) {
      const { x, y } = inside(to);
      let box = {
        x: Math.min(x, anchor.x),
        y: Math.min(y, anchor.y),
        width: Math.abs(x - anchor.x),
        height: Math.abs(y - anchor.y),
      };
      if (corner < 0 && index >= 0) {
        const old = before[index];
        box = {
          ...old,
          x: clamp(Math.round(old.x + to.x - from.x), 0, width - old.width),
          y: clamp(Math.round(old.y + to.y - from.y), 0, height - old.height),
        };
      }
      if (box.width * box.height === 0) return;
      slicing.boxes.value = index < 0 ? [...before, box] : before.with(index, box);
      slicing.selected.value = index < 0 ? before.length : index;
    },
    cancel() {
      slicing.boxes.value = before;
    },
  };
}

interface SheetSurfaceProps {
  slicing: Slicing;
  image: Drawable;
  /** Takes the next tap, to pick a colour with. */
  onPick?(point: Point): void;
}

export function SheetSurface({ slicing, image, onPick }: SheetSurfaceProps): JSX.Element {
  const [cells, rows, kept] = [slicing.cells.value, slicing.rows.value, new Set(slicing.kept.value)];
  const picking = slicing.pickings.value[slicing.active.value];
  const isAdjusting = slicing.boxes.value !== undefined && !picking && !onPick;
  const selected = isAdjusting ? cells[slicing.selected.value] : undefined;

  const draw = (context: CanvasRenderingContext2D, { scale, left, top, right, bottom }: Sight): void => {
    const badge = (x: number, y: number, text: string): void => {
      context.fillStyle = HIGHLIGHT;
      context.beginPath();
      context.arc(x, y, (text ? 10 : 7) / scale, 0, 2 * Math.PI);
      context.fill();
      Object.assign(context, {
        fillStyle: '#fff',
        font: `bold ${12 / scale}px sans-serif`,
        textAlign: 'center',
        textBaseline: 'middle',
      });
      context.fillText(text, x, y + 1 / scale);
    };
    context.drawImage(image, 0, 0);
    for (const [index, { x, y, width, height }] of cells.entries()) {
      if (x > right || y > bottom || x + width < left || y + height < top) continue;
      context.strokeStyle = kept.has(index) ? HIGHLIGHT : '#8f8da666';
      context.fillStyle = '#8f8da680';
      if (!kept.has(index)) context.fillRect(x, y, width, height);
      context.strokeRect(x, y, width, height);
    }
    for (const [order, index] of picking?.cells.entries() ?? []) {
      const { x, y, width, height } = cells[index];
      context.fillStyle = `${HIGHLIGHT}44`;
      context.fillRect(x, y, width, height);
      badge(x + 11 / scale, y + 11 / scale, String(order + 1));
    }
    for (const [{ y, height }] of picking ? rows : []) badge(-15 / scale, y + height / 2, '+');
    for (const { x, y } of selected ? cornersOf(selected) : []) badge(x, y, '');
  };
  const tap = (point: Point): void => {
    const row = rows.find(([{ y, height }]) => point.y >= y && point.y < y + height);
    const index = slicing.cellAt(point);
    if (onPick) onPick(point);
    else if (index >= 0) slicing.toggle([index]);
    else if (picking && row && point.x < 0) slicing.toggle(row.map((cell) => cell.index));
  };
  return (
    <DrawingSurface
      label={t('The picture and its frames')}
      width={image.width}
      height={image.height}
      draw={draw}
      tap={tap}
      begin={(point, scale) => (isAdjusting ? adjustBox(slicing, point, scale) : undefined)}
    />
  );
}
