import { Grid3x3, Pipette, ScanSearch, Square, Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { formatColour, parseColour } from '../../../runtime/project/colour';
import type { Point } from '../../../runtime/project/types';
import { attempt, showError } from '../../app/attempt';
import { inBackground } from '../../app/background';
import type { SpriteTarget } from '../../document/commands/sprites';
import { cellCount, type GridAxis, MAX_FRAMES } from '../../formats/grid';
import type { Pixels } from '../../formats/pixels/pixels';
import { Button, IconButton } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { ToolChoice } from '../../ui/drawing-surface';
import { ColourField, NumberField, SwitchField, TextField } from '../../ui/fields';
import { t, tCount } from '../../ui/i18n';
import { canvasOf, FramePlayer } from '../../widgets/frame-drawing';
import { PickingList } from './picking-list';
import { SheetSurface } from './sheet-surface';
import type { Slicing } from './slicing';
import { importLabel, TargetField } from './target-field';
import './slicer.css';

export interface SlicerChoices {
  name: string;
  target: SpriteTarget;
  /** Frames a second. */
  rate: number;
}

interface SlicerProps {
  slicing: Slicing;
  /** The picture before any colour is keyed out. */
  original: Pixels;
  background: number | undefined;
  choices: SlicerChoices;
  /** The picture is meant for a tile map. */
  forTiles: boolean;
  onSprite(choices: SlicerChoices): void;
  onTiles(name: string): void;
  onClose(): void;
}

const MODES = [
  { id: 'grid', label: 'Grid', icon: Grid3x3 },
  { id: 'boxes', label: 'Find sprites', icon: ScanSearch },
] as const;

function GridFields({ slicing }: { slicing: Slicing }): JSX.Element {
  const lengths = { x: slicing.pixels.value.width, y: slicing.pixels.value.height };
  const grid = slicing.grid.value;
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
          onChange={(value) => slicing.changeAxis(axis, field, value)}
        />
      ))}
    </div>
  );
  return (
    <>
      {pair([t('Columns'), t('Rows')], 'count')}
      {pair([t('Cell width'), t('Cell height')], 'cell')}
      {pair([t('Left margin'), t('Top margin')], 'margin')}
      {pair([t('Spacing across'), t('Spacing down')], 'spacing')}
    </>
  );
}

function hintFor(slicing: Slicing): string {
  if (slicing.active.value >= 0) return t('Tap frames in the order of playing, or + for a whole row.');
  return slicing.boxes.value ? t('Drag a box or its corners, or draw a new one.') : t('Tap a cell to leave it out.');
}

export function Slicer({
  slicing,
  original,
  background,
  forTiles,
  onSprite,
  onTiles,
  onClose,
  ...props
}: SlicerProps): JSX.Element {
  const [choices, setChoices] = useState(props.choices);
  const [key, setKey] = useState({ isOn: false, colour: background ?? 0xff00ff, tolerance: 0, isPicking: false });
  const [gap, setGap] = useState(1);
  const { name, rate, target } = choices;
  const pixels = slicing.pixels.value;
  const image = useMemo(() => canvasOf(pixels), [pixels]);
  const animations = slicing.animations(name);
  const count = animations.reduce((sum, { regions }) => sum + regions.length, 0);
  const isReady = count > 0 && key.isOn === (pixels !== original);
  const isFree = slicing.boxes.value !== undefined;

  useEffect(() => {
    const work = new AbortController();
    const keyed = key.isOn
      ? inBackground('keyOut', { pixels: original, ...key }, work.signal)
      : Promise.resolve(original);
    keyed.then(
      (result) => {
        slicing.pixels.value = result;
      },
      (error: unknown) => work.signal.aborted || showError(error),
    );
    return () => work.abort();
  }, [key.isOn, key.colour, key.tolerance]);
  const find = (distance: number): unknown =>
    attempt(t('Looking for sprites…'), async (signal) => {
      // Sprites on a plain colour can be told apart only once it is gone.
      const needsKey = !key.isOn && background !== undefined;
      const searched = needsKey ? await inBackground('keyOut', { pixels, ...key }, signal) : pixels;
      if (needsKey) setKey({ ...key, isOn: true });
      setGap(distance);
      slicing.setBoxes(await inBackground('findSprites', { pixels: searched, gap: distance }, signal));
    });
  const pickColour = ({ x, y }: Point): void => {
    if (x < 0 || y < 0 || x >= original.width || y >= original.height) return;
    const [red, green, blue] = original.data.subarray((Math.floor(y) * original.width + Math.floor(x)) * 4);
    setKey({ ...key, isPicking: false, colour: (red << 16) | (green << 8) | blue });
  };
  const useWhole = (): void => {
    slicing.setBoxes(undefined);
    slicing.setGrid({
      x: { cell: pixels.width, margin: 0, spacing: 0 },
      y: { cell: pixels.height, margin: 0, spacing: 0 },
    });
  };
  const footer = (
    <>
      <p class="grow muted" role="status">
        {slicing.isTooFine.value
          ? t('That makes more than {{limit}} frames. Use larger cells.', { limit: MAX_FRAMES })
          : tCount(count, '1 frame', '{{count}} frames')}
      </p>
      {!isFree && (
        <Button look={forTiles ? 'primary' : 'plain'} disabled={!isReady} onClick={() => onTiles(name.trim())}>
          {t('Use as tiles')}
        </Button>
      )}
      {!forTiles && (
        <Button
          look="primary"
          disabled={!isReady || !name.trim()}
          onClick={() => onSprite({ ...choices, name: name.trim() })}
        >
          {importLabel(target)}
        </Button>
      )}
    </>
  );
  return (
    <Dialog title={t('Cut the picture into frames')} size="large" footer={footer} onClose={onClose}>
      <div class="slicer">
        <div class="slicer-sheet">
          <div class="row wrap">
            {!forTiles && (
              <ToolChoice
                worded
                options={MODES}
                value={isFree ? 'boxes' : 'grid'}
                onChange={(mode) => (mode === 'grid' ? slicing.setBoxes(undefined) : find(gap))}
              />
            )}
            <Button look="quiet" icon={Square} onClick={useWhole}>
              {t('Whole picture')}
            </Button>
            {isFree && (
              <IconButton
                icon={Trash2}
                label={t('Remove the box')}
                disabled={slicing.selected.value < 0}
                onClick={() => slicing.removeBox(slicing.selected.value)}
              />
            )}
          </div>
          <SheetSurface slicing={slicing} image={image} onPick={key.isPicking ? pickColour : undefined} />
          <p class="hint">{key.isPicking ? t('Tap the colour to remove.') : hintFor(slicing)}</p>
        </div>
        <div class="stack slicer-settings">
          <div class="row">
            <FramePlayer
              size={64}
              frames={(animations[0]?.regions ?? []).map((region) => ({ source: image, region, duration: 1 / rate }))}
            />
            <TextField
              label={t('Name')}
              layout="stacked"
              value={name}
              onChange={(text) => setChoices({ ...choices, name: text })}
            />
          </div>
          {isFree ? (
            <NumberField
              label={t('Join parts nearer than')}
              unit="px"
              integer
              min={0}
              max={64}
              value={gap}
              onChange={find}
            />
          ) : (
            <GridFields slicing={slicing} />
          )}
          <SwitchField
            label={t('Remove a background colour')}
            value={key.isOn}
            onChange={(isOn) => setKey({ ...key, isOn })}
          />
          {key.isOn && (
            <>
              <ColourField
                label={t('Background')}
                layout="bare"
                value={formatColour(key.colour)}
                onChange={(text) => setKey({ ...key, colour: parseColour(text) })}
              >
                <IconButton
                  icon={Pipette}
                  label={t('Pick it from the picture')}
                  pressed={key.isPicking}
                  onClick={() => setKey({ ...key, isPicking: !key.isPicking })}
                />
              </ColourField>
              <NumberField
                label={t('Also similar colours')}
                integer
                min={0}
                max={255}
                value={key.tolerance}
                onChange={(tolerance) => setKey({ ...key, tolerance })}
              />
            </>
          )}
          {!forTiles && (
            <>
              <PickingList slicing={slicing} image={image} rate={rate} />
              <NumberField
                label={t('Frames a second')}
                min={0.1}
                max={240}
                value={rate}
                onChange={(value) => setChoices({ ...choices, rate: value })}
              />
              <TargetField value={target} onChange={(chosen) => setChoices({ ...choices, target: chosen })} />
            </>
          )}
        </div>
      </div>
    </Dialog>
  );
}
