import { LocateFixed, Plus, Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { uniqueName } from '../../../runtime/project/ids';
import type { Frame, Point } from '../../../runtime/project/types';
import { frameSize } from '../../../runtime/world/picture';
import { useSession } from '../../app/session';
import { IconButton } from '../../ui/button';
import { DrawingSurface, type Sight } from '../../ui/drawing-surface';
import { NumberField, SelectField, TextField } from '../../ui/fields';
import { t } from '../../ui/i18n';
import { MenuButton } from '../../ui/menu';
import type { Stroke } from '../../ui/surface-gestures';
import { drawFrame } from '../../widgets/frame-drawing';
import { drawHandle, nearestHandle, ReachField } from './marks';
import { type ModeProps, Studio } from './studio';

/** A named point's key is its name after a dot, so that no name can clash with these two. */
const ORIGIN = 'origin';
const CENTRE = 'centre';

function withPoint(frame: Frame, key: string, point: Point | undefined): Partial<Frame> {
  return key.startsWith('.') ? { points: { ...frame.points, [key.slice(1)]: point as Point } } : { [key]: point };
}

export function PointsMode({ animation, index, frame, width, height, image }: ModeProps): JSX.Element {
  const session = useSession();
  const studio = session.state(Studio);
  const [wanted, choose] = useState(ORIGIN);
  const [dragged, setDragged] = useState<Point>();
  const names = Object.keys(frame.points ?? {});
  const points = [
    { key: ORIGIN, label: t('Origin'), ...(frame.origin ?? { x: 0, y: 0 }) },
    { key: CENTRE, label: t('Turning point'), ...(frame.centre ?? { x: width / 2, y: height / 2 }) },
    ...Object.entries(frame.points ?? {}).map(([name, point]) => ({ key: `.${name}`, label: name, ...point })),
  ];
  const chosen = points.find(({ key }) => key === wanted) ?? points[0];
  const isNamed = chosen.key.startsWith('.');
  const put = (key: string, point: Point | undefined, gesture?: object): void =>
    studio.mark('Change a point', animation, index, (each) => withPoint(each, key, point), gesture);
  const begin = (press: Point, scale: number): Stroke => {
    const { key } =
      nearestHandle([chosen], press, scale) === 0 ? chosen : (points[nearestHandle(points, press, scale)] ?? chosen);
    const isOnHandle = nearestHandle(points, press, scale) >= 0;
    const snapped = ({ x, y }: Point): Point => ({ x: Math.round(x), y: Math.round(y) });
    let last = isOnHandle ? undefined : snapped(press);
    choose(key);
    setDragged(last);
    return {
      move(to) {
        last = snapped(to);
        setDragged(last);
      },
      end() {
        if (last) put(key, last);
        setDragged(undefined);
      },
      cancel: () => setDragged(undefined),
    };
  };
  const draw = (context: CanvasRenderingContext2D, { scale }: Sight): void => {
    if (image) drawFrame(context, image, frame);
    for (const point of points) {
      const { x, y } = (point === chosen && dragged) || point;
      drawHandle(context, { x, y }, scale, point === chosen);
      Object.assign(context, {
        font: `bold ${13 / scale}px sans-serif`,
        strokeStyle: '#fff',
        fillStyle: '#1f2033',
        lineWidth: 3 / scale,
        lineJoin: 'round',
      });
      context.strokeText(point.label, x + 11 / scale, y - 7 / scale);
      context.fillText(point.label, x + 11 / scale, y - 7 / scale);
    }
  };
  const preset = (label: string, across: number, down: number): { label: string; run(): void } => ({
    label,
    run: () =>
      studio.mark('Change a point', animation, index, (each) => {
        const size = frameSize(each, session.doc.get('asset', each.image));
        return withPoint(each, chosen.key, { x: size.width * across, y: size.height * down });
      }),
  });
  const add = (): void => {
    const key = `.${uniqueName(t('Point'), names)}`;
    put(key, { x: Math.round(width * 0.75), y: Math.round(height / 2) });
    choose(key);
  };
  const rename = (text: string): void => {
    const renamed = (each: Frame): [string, Point][] =>
      Object.entries(each.points ?? {}).map(([name, point]) => [name === chosen.label ? text.trim() : name, point]);
    studio.mark('Rename a point', animation, index, (each) => ({ points: Object.fromEntries(renamed(each)) }));
    choose(`.${text.trim()}`);
  };
  const validate = (text: string): string | undefined => {
    if (!text.trim()) return t('Enter a name.');
    return text.trim() !== chosen.label && names.includes(text.trim())
      ? t('“{{name}}” is already taken.', { name: text.trim() })
      : undefined;
  };
  return (
    <>
      <div class="tool-strip">
        <SelectField
          label={t('Point')}
          layout="bare"
          value={chosen.key}
          options={points.map(({ key, label }) => ({ value: key, label }))}
          onChange={choose}
        />
        <div class="tool-choice">
          <IconButton icon={Plus} label={t('Add a point')} onClick={add} />
          <IconButton
            icon={Trash2}
            label={isNamed ? t('Delete the point') : t('Reset the point')}
            onClick={() => put(chosen.key, undefined)}
          />
          <MenuButton
            icon={LocateFixed}
            label={t('Put the point at…')}
            items={() => [
              preset(t('Top left'), 0, 0),
              preset(t('Middle'), 0.5, 0.5),
              preset(t('Middle of the bottom'), 0.5, 1),
            ]}
          />
        </div>
        <NumberField
          label={t('X')}
          value={chosen.x}
          onChange={(x, gesture) => put(chosen.key, { x, y: chosen.y }, gesture)}
        />
        <NumberField
          label={t('Y')}
          value={chosen.y}
          onChange={(y, gesture) => put(chosen.key, { x: chosen.x, y }, gesture)}
        />
        <ReachField />
        {isNamed && (
          <TextField
            label={t('Name of the point')}
            layout="bare"
            lazy
            value={chosen.label}
            validate={validate}
            onChange={rename}
          />
        )}
      </div>
      <DrawingSurface label={t('The frame and its points')} {...{ width, height, draw, begin }} />
    </>
  );
}
