import { Hand, Plus, Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { uniqueName } from '../../../runtime/project/ids';
import { Button, IconButton } from '../../ui/button';
import { SwitchField, TextField } from '../../ui/fields';
import { t } from '../../ui/i18n';
import { type Drawable, FramePlayer } from '../../widgets/frame-drawing';
import type { Slicing } from './slicing';

/** The named animations that the user taps together, each playing as it grows. */
export function PickingList({
  slicing,
  image,
  rate,
}: {
  slicing: Slicing;
  image: Drawable;
  rate: number;
}): JSX.Element {
  const { pickings, active, cells, byRows } = slicing;
  const add = (): void => {
    const taken = pickings.value.map(({ name }) => name);
    const name =
      [t('Idle'), t('Walk'), t('Jump')].find((each) => !taken.includes(each)) ?? uniqueName(t('Animation'), taken);
    pickings.value = [...pickings.value, { name, cells: [] }];
    active.value = pickings.value.length - 1;
  };
  const remove = (index: number): void => {
    pickings.value = pickings.value.toSpliced(index, 1);
    active.value = -1;
  };
  return (
    <>
      {pickings.value.map((picking, index) => (
        <div key={index} class="row">
          <FramePlayer
            size={44}
            frames={picking.cells.map((cell) => ({ source: image, region: cells.value[cell], duration: 1 / rate }))}
          />
          <TextField
            label={t('Animation name')}
            layout="bare"
            value={picking.name}
            onChange={(name) => {
              pickings.value = pickings.value.with(index, { ...picking, name });
            }}
          />
          <IconButton
            icon={Hand}
            label={t('Tap frames into {{name}}', { name: picking.name })}
            pressed={active.value === index}
            onClick={() => {
              active.value = active.value === index ? -1 : index;
            }}
          />
          <IconButton
            icon={Trash2}
            label={t('Remove {{name}}', { name: picking.name })}
            onClick={() => remove(index)}
          />
        </div>
      ))}
      {pickings.value.length === 0 && (
        <SwitchField
          label={t('Each row is its own animation')}
          value={byRows.value}
          onChange={(value) => {
            byRows.value = value;
          }}
        />
      )}
      <Button icon={Plus} onClick={add}>
        {t('Pick an animation')}
      </Button>
    </>
  );
}
