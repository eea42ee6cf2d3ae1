import type { JSX } from 'preact';
import type { Point } from '../../../runtime/project/types';
import { useSession } from '../../app/session';
import { HIGHLIGHT } from '../../ui/drawing-surface';
import { SelectField } from '../../ui/fields';
import { t } from '../../ui/i18n';
import { Studio } from './studio';

/** How near a press must be to a handle, in screen pixels. */
const REACH = 22;

/** The index of the point that a press means, or -1. */
export function nearestHandle(points: readonly Point[], press: Point, scale: number): number {
  const distances = points.map(({ x, y }) => Math.hypot(x - press.x, y - press.y) * scale);
  const least = Math.min(...distances);
  return least <= REACH ? distances.indexOf(least) : -1;
}

export function drawHandle(
  context: CanvasRenderingContext2D,
  { x, y }: Point,
  scale: number,
  isChosen: boolean,
  radius = 7,
): void {
  Object.assign(context, {
    lineWidth: 2 / scale,
    fillStyle: isChosen ? HIGHLIGHT : '#fff',
    strokeStyle: isChosen ? '#fff' : HIGHLIGHT,
  });
  context.beginPath();
  context.arc(x, y, radius / scale, 0, 2 * Math.PI);
  context.fill();
  context.stroke();
}

export function ReachField(): JSX.Element {
  const { reach } = useSession().state(Studio);
  return (
    <SelectField
      label={t('Changes go to')}
      layout="bare"
      value={reach.value}
      options={[
        { value: 'frame', label: t('This frame only') },
        { value: 'animation', label: t('Whole animation') },
        { value: 'sprite', label: t('All animations') },
      ]}
      onChange={(value) => {
        reach.value = value;
      }}
    />
  );
}
