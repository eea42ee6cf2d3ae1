import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { useSession } from '../../app/session';
import { identifierFrom } from '../../document/commands/objects';
import type { SpriteTarget } from '../../document/commands/sprites';
import { planAnimations } from '../../formats/sheets/animations';
import { SHEET_FORMATS, type SheetFormat, type SpriteSheet } from '../../formats/sheets/sheet';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { NumberField, SelectField, SwitchField, TextField } from '../../ui/fields';
import { t, tCount } from '../../ui/i18n';
import { FramePlayer } from '../../widgets/frame-drawing';
import { importLabel, likelyTarget, TargetField } from './target-field';
import './slicer.css';

export const FORMAT_NAMES: Record<SheetFormat, [string, string]> = {
  json: ['JSON atlas', 'From Aseprite, TexturePacker, Pixi or Phaser, with its picture.'],
  xml: ['XML atlas', 'From Starling, Sparrow or Kenney, with its picture.'],
  libgdx: ['libGDX atlas', 'An .atlas file with its pictures.'],
  aseprite: ['Aseprite file', 'An .aseprite or .ase file.'],
  gif: ['Animated GIF', 'Every frame, with its timing.'],
  pictures: ['Loose pictures', 'One file for each frame, such as walk_01.png.'],
};

/** More cards than this are shown only on request. */
const SHOWN_AT_FIRST = 120;

export interface SheetChoices {
  name: string;
  target: SpriteTarget;
  /** Frames a second, for frames with no duration of their own. */
  rate: number;
  /** Frames named `walk_1` and `walk_2` are one animation, and not two pictures. */
  joinsNumbered: boolean;
  /** The names of animations to leave out. */
  skipped: ReadonlySet<string>;
}

interface SheetDialogProps {
  sheet: SpriteSheet;
  images: HTMLImageElement[];
  /** The object or the animation that the user is adding to. */
  given: string | undefined;
  /** How many more sheets wait their turn. */
  remaining: number;
  onFormat(format: SheetFormat): void;
  onDone(choices: SheetChoices): void;
  onClose(): void;
}

export function SheetDialog({
  sheet,
  images,
  given,
  remaining,
  onFormat,
  onDone,
  onClose,
}: SheetDialogProps): JSX.Element {
  const session = useSession();
  const [limit, setLimit] = useState(SHOWN_AT_FIRST);
  const [choices, setChoices] = useState<SheetChoices>(() => ({
    name: identifierFrom(sheet.name, 'Sprite'),
    target: likelyTarget(
      session,
      sheet.pages.map(({ name }) => name),
      given,
    ),
    rate: 10,
    joinsNumbered: true,
    skipped: new Set(),
  }));
  const { name, target, rate, skipped, joinsNumbered } = choices;
  const plan = useMemo(() => planAnimations(sheet, joinsNumbered), [sheet, joinsNumbered]);
  const change = (changes: Partial<SheetChoices>): void => setChoices({ ...choices, ...changes });
  const played = useMemo(
    () =>
      plan.animations.map(({ frames }) =>
        frames.map((index) => ({ duration: 1 / rate, ...plan.frames[index], source: images[plan.frames[index].page] })),
      ),
    [plan, images, rate],
  );
  const kept = plan.animations.length - skipped.size;
  const toggle = (animation: string): void =>
    change({
      skipped: new Set(
        skipped.has(animation) ? [...skipped].filter((each) => each !== animation) : [...skipped, animation],
      ),
    });
  const footer = (
    <>
      <p class="grow muted" role="status">
        {tCount(kept, '1 animation', '{{count}} animations')}
        {remaining > 0 && ` · ${tCount(remaining, '1 more sheet follows', '{{count}} more sheets follow')}`}
      </p>
      <Button
        look="quiet"
        onClick={() => change({ skipped: new Set(kept > 0 ? plan.animations.map((each) => each.name) : []) })}
      >
        {kept > 0 ? t('Choose none') : t('Choose all')}
      </Button>
      <Button
        look="primary"
        disabled={kept === 0 || !name.trim()}
        onClick={() => onDone({ ...choices, name: name.trim() })}
      >
        {importLabel(target)}
      </Button>
    </>
  );
  return (
    <Dialog
      title={t('Import “{{name}}”', { name: sheet.name })}
      size={plan.animations.length > 6 ? 'large' : 'medium'}
      footer={footer}
      onClose={onClose}
    >
      <div class="slicer">
        <div class="sheet-cards">
          {plan.animations.slice(0, limit).map((animation, index) => (
            <button
              key={animation.name}
              type="button"
              aria-pressed={!skipped.has(animation.name)}
              onClick={() => toggle(animation.name)}
            >
              <FramePlayer frames={played[index]} direction={animation.direction} size={112} />
              <strong class="truncate">{animation.name}</strong>{' '}
              <small class="muted">{tCount(animation.frames.length, '1 frame', '{{count}} frames')}</small>
            </button>
          ))}
          {plan.animations.length > limit && (
            <Button onClick={() => setLimit(limit + SHOWN_AT_FIRST)}>{t('Show more')}</Button>
          )}
        </div>
        <div class="stack slicer-settings">
          <TargetField value={target} onChange={(chosen) => change({ target: chosen })} />
          {target.kind === 'new' && (
            <TextField label={t('Name')} layout="stacked" value={name} onChange={(text) => change({ name: text })} />
          )}
          {target.kind === 'update' && <p class="hint">{t('Its points, collision masks and events are kept.')}</p>}
          {plan.frames.some(({ duration }) => !duration) && (
            <NumberField
              label={t('Frames a second')}
              min={0.1}
              max={240}
              value={rate}
              onChange={(value) => change({ rate: value })}
            />
          )}
          {sheet.animations.length === 0 && sheet.frames.length > 1 && (
            <SwitchField
              label={t('Numbered frames are one animation')}
              value={joinsNumbered}
              onChange={(value) => change({ joinsNumbered: value, skipped: new Set() })}
            />
          )}
          <SelectField
            label={t('Format')}
            value={sheet.format}
            options={SHEET_FORMATS.map((value) => ({ value, label: t(FORMAT_NAMES[value][0]) }))}
            onChange={onFormat}
          />
          <p class="hint">{t('Tap an animation to leave it out.')}</p>
        </div>
      </div>
    </Dialog>
  );
}
