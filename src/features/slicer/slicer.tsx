import { ZoomIn, ZoomOut } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Rectangle } from '../../../runtime/project/types';
import { cellCount, cellForCount, type Grid, type GridAxis, gridCells, MAX_FRAMES } from '../../formats/grid';
import { Button, IconButton } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { NumberField, SwitchField, TextField } from '../../ui/fields';
import { t, tCount } from '../../ui/i18n';
import { AnimationPreview, SheetCanvas } from './sheet-canvas';
import './slicer.css';

export interface Slicing {
  name: string;
  /** The frames of each animation. */
  animations: Rectangle[][];
  /** Frames a second. */
  rate: number;
}

interface SlicerProps {
  image: HTMLImageElement;
  name: string;
  /** It adds to an object that exists. */
  isAddition: boolean;
  onDone(slicing: Slicing): void;
  onClose(): void;
}

const FITTED_SIZE = { width: 640, height: 420 };

export function Slicer({ image, name: suggested, isAddition, onDone, onClose }: SlicerProps): JSX.Element {
  const lengths = { x: image.width, y: image.height };
  const [name, setName] = useState(suggested);
  const [grid, setGrid] = useState<Grid>({
    x: { cell: lengths.x, margin: 0, spacing: 0 },
    y: { cell: lengths.y, margin: 0, spacing: 0 },
  });
  // While a count is what the user gave, changing the margin or the spacing keeps that count.
  const [counts, setCounts] = useState<{ x?: number; y?: number }>({ x: 1, y: 1 });
  const [skipped, setSkipped] = useState<ReadonlySet<number>>(new Set());
  const [byRows, setByRows] = useState(false);
  const [rate, setRate] = useState(10);
  const [scale, setScale] = useState(Math.min(8, FITTED_SIZE.width / lengths.x, FITTED_SIZE.height / lengths.y));
  const columns = cellCount(grid.x, lengths.x);
  const total = columns * cellCount(grid.y, lengths.y);
  const cells = useMemo(
    () => (total > MAX_FRAMES ? [] : gridCells(grid, image.width, image.height)),
    [grid, image, total],
  );
  const frames = useMemo(() => cells.filter((_, index) => !skipped.has(index)), [cells, skipped]);

  const change = (axis: 'x' | 'y', changes: Partial<GridAxis>, count?: number): void => {
    const changed = { ...grid[axis], ...changes };
    setGrid({ ...grid, [axis]: count ? { ...changed, cell: cellForCount(count, changed, lengths[axis]) } : changed });
    setCounts({ ...counts, [axis]: count });
    setSkipped(new Set());
  };
  const pair = (labels: [string, string], field: keyof GridAxis | 'count'): JSX.Element => (
    <div class="field-pair">
      {(['x', 'y'] as const).map((axis, index) => (
        <NumberField
          key={axis}
          label={labels[index]}
          layout="stacked"
          integer
          min={field === 'cell' || field === 'count' ? 1 : 0}
          max={lengths[axis]}
          value={field === 'count' ? cellCount(grid[axis], lengths[axis]) : grid[axis][field]}
          onChange={(value) =>
            field === 'count'
              ? change(axis, {}, value)
              : change(axis, { [field]: value }, field === 'cell' ? undefined : counts[axis])
          }
        />
      ))}
    </div>
  );
  const toggle = (index: number): void =>
    setSkipped(new Set(skipped.has(index) ? [...skipped].filter((each) => each !== index) : [...skipped, index]));
  const rows = (): Rectangle[][] =>
    [...new Set(frames.map(({ y }) => y))].map((row) => frames.filter(({ y }) => y === row));
  const footer = (
    <>
      <p class="grow muted" role="status">
        {total > MAX_FRAMES
          ? t('That makes more than {{limit}} frames. Use larger cells.', { limit: MAX_FRAMES })
          : tCount(frames.length, '1 frame', '{{count}} frames')}
      </p>
      <Button
        look="primary"
        disabled={frames.length === 0 || !name.trim()}
        onClick={() => onDone({ name: name.trim(), rate, animations: byRows ? rows() : [frames] })}
      >
        {isAddition ? t('Add the animation') : t('Create the sprite')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('Cut the picture into frames')} size="large" footer={footer} onClose={onClose}>
      <div class="slicer">
        <div class="slicer-sheet">
          <div class="slicer-scroll">
            <SheetCanvas image={image} cells={cells} skipped={skipped} scale={scale} onTap={toggle} />
          </div>
          <div class="row">
            <p class="hint grow">{t('Tap a cell to leave it out.')}</p>
            <IconButton icon={ZoomOut} label={t('Zoom out')} onClick={() => setScale(Math.max(0.02, scale / 1.5))} />
            <IconButton icon={ZoomIn} label={t('Zoom in')} onClick={() => setScale(Math.min(32, scale * 1.5))} />
          </div>
        </div>
        <div class="stack">
          <div class="row">
            <AnimationPreview image={image} frames={frames} rate={rate} />
            <TextField label={t('Name')} layout="stacked" value={name} onChange={setName} />
          </div>
          {pair([t('Columns'), t('Rows')], 'count')}
          {pair([t('Cell width'), t('Cell height')], 'cell')}
          {pair([t('Left margin'), t('Top margin')], 'margin')}
          {pair([t('Spacing across'), t('Spacing down')], 'spacing')}
          <NumberField label={t('Frames a second')} min={1} max={60} value={rate} onChange={setRate} />
          <SwitchField label={t('Each row is its own animation')} value={byRows} onChange={setByRows} />
        </div>
      </div>
    </Dialog>
  );
}
