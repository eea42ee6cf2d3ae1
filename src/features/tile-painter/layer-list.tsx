import { ArrowDown, ArrowUp, Eye, EyeOff, Layers, Plus, Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { MAX_SIDE, type TileLayer } from '../../../extensions/tile-map/map-data';
import { useSession } from '../../app/session';
import { IconButton } from '../../ui/button';
import { NumberField, SelectField, TextField } from '../../ui/fields';
import { t } from '../../ui/i18n';
import { ListRow } from '../../ui/list-row';
import { Section } from '../../ui/section';
import { type MapEditing, Paints } from './map-editing';

export function LayerList({ editing }: { editing: MapEditing }): JSX.Element {
  const paints = useSession().state(Paints);
  const { map, layer: current } = editing;
  const nameOf = (layer: TileLayer): string =>
    layer.name || t('Layer {{number}}', { number: map.layers.indexOf(layer) + 1 });
  const side = (label: string, key: 'columns' | 'rows'): JSX.Element => (
    <NumberField
      label={label}
      integer
      min={1}
      max={MAX_SIDE}
      value={map[key]}
      onChange={(value, gesture) => editing.writeLayers('Resize a map', [[key, value]], gesture)}
    />
  );
  return (
    <div class="tile-layers">
      <Section
        title={t('Tile layers')}
        look="list"
        actions={
          <IconButton
            icon={Plus}
            label={t('Add a tile layer')}
            disabled={!editing.canAddLayer}
            onClick={() => editing.addLayer()}
          />
        }
      >
        {map.layers.toReversed().map((layer) => (
          <ListRow
            key={layer.key}
            label={nameOf(layer)}
            picture={<Layers size={16} />}
            selected={layer === current}
            onClick={() => {
              paints.layer.value = layer.key;
            }}
            menu={() => [
              {
                label: t('Move up'),
                icon: ArrowUp,
                disabled: layer === map.layers.at(-1),
                run: () => editing.moveLayer(layer, 1),
              },
              {
                label: t('Move down'),
                icon: ArrowDown,
                disabled: layer === map.layers[0],
                run: () => editing.moveLayer(layer, -1),
              },
              {
                label: t('Delete'),
                icon: Trash2,
                danger: true,
                disabled: map.layers.length === 1,
                run: () => editing.removeLayer(layer),
              },
            ]}
          >
            <IconButton
              icon={layer.hidden ? EyeOff : Eye}
              label={t(layer.hidden ? 'Show {{name}}' : 'Hide {{name}}', { name: nameOf(layer) })}
              onClick={() => editing.changeLayer(layer, { hidden: !layer.hidden })}
            />
          </ListRow>
        ))}
      </Section>
      <Section title={t('This layer')}>
        <TextField
          label={t('Layer name')}
          lazy
          value={nameOf(current)}
          onChange={(name) => editing.changeLayer(current, { name: name.trim() })}
        />
        <SelectField
          label={t('Collisions')}
          value={current.solid}
          options={[
            { value: 'tiles', label: t('Solid tiles') },
            { value: 'all', label: t('Every tile') },
            { value: 'none', label: t('None') },
          ]}
          onChange={(solid) => editing.changeLayer(current, { solid })}
        />
        <NumberField
          label={t('Opacity')}
          unit="%"
          min={0}
          max={100}
          value={current.opacity * 100}
          onChange={(value, gesture) => editing.changeLayer(current, { opacity: value / 100 }, gesture)}
        />
      </Section>
      {editing.holder !== editing.object && (
        <Section title={t('Size')}>
          {side(t('Columns'), 'columns')}
          {side(t('Rows'), 'rows')}
        </Section>
      )}
    </div>
  );
}
