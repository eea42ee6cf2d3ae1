import {
  BrickWall,
  Eraser,
  FlipHorizontal2,
  FlipVertical2,
  Grid3x3,
  Hand,
  ImagePlus,
  LibraryBig,
  PaintBucket,
  Pipette,
  RotateCw,
  Square,
  Stamp,
} from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { readStoredMap } from '../../../extensions/tile-map/stored-map';
import type { BehaviourType } from '../../../runtime/extension/definitions';
import { useSession } from '../../app/session';
import { addBehaviour } from '../../document/commands/objects';
import { Button, IconButton } from '../../ui/button';
import { ToolChoice } from '../../ui/drawing-surface';
import { chooseFiles } from '../../ui/files';
import { t } from '../../ui/i18n';
import { EmptyState } from '../../ui/section';
import { showToast } from '../../ui/toast';
import { assetImage } from '../../widgets/frame-drawing';
import { LayerList } from './layer-list';
import { MapEditing, Paints } from './map-editing';
import { flipStamp, turnStamp } from './map-stroke';
import { MapSurface } from './map-surface';
import { TilePalette } from './tile-palette';
import './tile-painter.css';

const TOOLS = [
  { id: 'stamp', label: 'Stamp', icon: Stamp, key: 'B' },
  { id: 'rectangle', label: 'Rectangle', icon: Square, key: 'U' },
  { id: 'fill', label: 'Fill', icon: PaintBucket, key: 'G' },
  { id: 'erase', label: 'Erase', icon: Eraser, key: 'E' },
  { id: 'copy', label: 'Pick up tiles from the map', icon: Pipette, key: 'I' },
  { id: 'pan', label: 'Move the view', icon: Hand, key: 'H' },
] as const;

/** `id` is a tile-map object, or an instance with a map of its own. */
export function TilePainter({ id }: { id: string }): JSX.Element {
  const session = useSession();
  const { doc, registry } = session;
  const paints = session.state(Paints);
  const instance = doc.get('instance', id);
  const object = instance?.object ?? id;
  const properties = doc.get('object', object)?.properties;
  const map = useMemo(() => readStoredMap(properties ?? {}, instance?.properties), [properties, instance?.properties]);
  if (map.tilesets.length === 0) {
    return (
      <EmptyState icon={Grid3x3} title={t('Choose some tiles to paint with')}>
        <Button look="primary" icon={LibraryBig} onClick={() => session.run('library.open', object)}>
          {t('From the library')}
        </Button>
        <Button icon={ImagePlus} onClick={() => session.importFiles(chooseFiles({ accept: 'image/*' }), object)}>
          {t('From a picture')}
        </Button>
      </EmptyState>
    );
  }
  const editing = new MapEditing(session, object, id, map);
  const images = new Map(map.tilesets.map(({ image }) => [image, assetImage(doc.get('asset', image))]));
  const platform = registry.behaviours.get('platformer.platform');
  const isInert = doc.childIds(object, 'behaviours').length === 0;
  const { stamp, showsSolids } = paints;
  const isAuto = map.terrains[paints.terrain.value] !== undefined;
  const makePlatform = (type: BehaviourType): void => {
    const gesture = {};
    session.edit('Add a behaviour', (edit) => addBehaviour(doc, edit, object, type), gesture);
    if ([...map.tiles.values()].some(({ solid }) => solid) || map.layers.some(({ solid }) => solid === 'all')) return;
    editing.changeLayer(editing.layer, { solid: 'all' }, gesture);
    showsSolids.value = true;
    showToast({ text: t('No tile was solid, so every tile of this layer now is.') });
  };
  return (
    <div class="tile-painter">
      <div class="tool-strip">
        <ToolChoice
          options={TOOLS}
          value={paints.tool.value}
          onChange={(tool) => {
            paints.tool.value = tool;
          }}
        />
        <div class="tool-choice">
          <IconButton
            icon={FlipHorizontal2}
            label={t('Flip sideways')}
            disabled={isAuto}
            onClick={() => paints.choose(flipStamp(stamp.value, 'x'))}
          />
          <IconButton
            icon={FlipVertical2}
            label={t('Flip upside down')}
            disabled={isAuto}
            onClick={() => paints.choose(flipStamp(stamp.value, 'y'))}
          />
          <IconButton
            icon={RotateCw}
            label={t('Turn')}
            disabled={isAuto}
            onClick={() => paints.choose(turnStamp(stamp.value))}
          />
          <IconButton
            icon={BrickWall}
            label={t('Show what is solid')}
            pressed={showsSolids.value}
            onClick={() => {
              showsSolids.value = !showsSolids.value;
            }}
          />
        </div>
        {platform && isInert && (
          <Button onClick={() => makePlatform(platform)}>{t('Let characters stand on it')}</Button>
        )}
      </div>
      <MapSurface editing={editing} images={images} />
      <div class="tile-drawer">
        <TilePalette editing={editing} images={images} />
        <LayerList editing={editing} />
      </div>
    </div>
  );
}
