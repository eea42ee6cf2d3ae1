import {
  BrickWall,
  Film,
  ImagePlus,
  LibraryBig,
  Plus,
  Square,
  SquareDashed,
  Trash2,
  TriangleRight,
  WandSparkles,
} from 'lucide-preact';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { TILE_BITS } from '../../../extensions/tile-map/map-data';
import type { Point, Rectangle } from '../../../runtime/project/types';
import { useSession } from '../../app/session';
import { isTerrainBlock } from '../../formats/maps/terrain';
import { cellOf, spanning } from '../../formats/pixels/raster';
import { Button, IconButton } from '../../ui/button';
import { DrawingSurface, HIGHLIGHT, type Sight } from '../../ui/drawing-surface';
import { SelectField } from '../../ui/fields';
import { chooseFiles } from '../../ui/files';
import { t } from '../../ui/i18n';
import { MenuButton, type MenuItems, showMenu } from '../../ui/menu';
import type { Stroke } from '../../ui/surface-gestures';
import { drawTile, type Images } from './draw-tiles';
import { type MapEditing, Paints } from './map-editing';

/** The tiles to choose from, and what can be done to those chosen. */
export function TilePalette({ editing, images }: { editing: MapEditing; images: Images }): JSX.Element {
  const session = useSession();
  const paints = session.state(Paints);
  const { map, object } = editing;
  const [shown, setShown] = useState(0);
  const dragged = useRef<Rectangle | undefined>(undefined);
  const tileset = map.tilesets[shown] ?? map.tilesets[0];
  const { first, count, columns, tileWidth, tileHeight, offsetX = 0, offsetY = 0 } = tileset;
  const rows = Math.max(1, Math.ceil(count / columns));
  const stamp = paints.stamp.value;
  const terrain = map.terrains[paints.terrain.value];
  const chosen = [...new Set((terrain?.tiles ?? stamp.cells).map((cell) => cell & TILE_BITS))].filter(Boolean);

  const begin = (press: Point): Stroke => {
    const cellAt = ({ x, y }: Point): Point =>
      cellOf({
        x: Math.max(0, Math.min(columns - 1, x / tileWidth)),
        y: Math.max(0, Math.min(rows - 1, y / tileHeight)),
      });
    let area = spanning(cellAt(press), cellAt(press));
    const cancel = (): void => {
      dragged.current = undefined;
    };
    return {
      cancel,
      move(point) {
        area = dragged.current = spanning(cellAt(press), cellAt(point));
      },
      end() {
        const { x, y, width, height } = area;
        const indexes = Array.from(
          { length: width * height },
          (_, at) => (y + Math.floor(at / width)) * columns + x + (at % width),
        );
        cancel();
        paints.choose({ width, height, cells: indexes.map((index) => (index < count ? first + index : 0)) });
      },
    };
  };
  const draw = (context: CanvasRenderingContext2D, { scale, top, bottom }: Sight): void => {
    const marked = new Set(dragged.current ? [] : chosen);
    Object.assign(context, { strokeStyle: HIGHLIGHT, lineWidth: 2.5 / scale });
    for (const pass of ['tiles', 'marks']) {
      for (
        let index = Math.max(0, Math.floor(top / tileHeight)) * columns;
        index < Math.min(count, (bottom / tileHeight + 1) * columns);
        index++
      ) {
        const [x, y, tile] = [(index % columns) * tileWidth, Math.floor(index / columns) * tileHeight, first + index];
        if (pass === 'tiles') drawTile(context, map, images, tile, x - offsetX, y + tileHeight - offsetY);
        else if (paints.showsSolids.peek())
          drawTile(context, map, images, tile, x - offsetX, y + tileHeight - offsetY, 'tiles');
        if (pass === 'marks' && marked.has(tile)) context.strokeRect(x, y, tileWidth, tileHeight);
      }
    }
    const area = dragged.current;
    if (area)
      context.strokeRect(area.x * tileWidth, area.y * tileHeight, area.width * tileWidth, area.height * tileHeight);
  };
  const solidity = (label: string, icon: typeof Square, solid: true | number[][] | undefined): MenuItems[number] => ({
    label,
    icon,
    run() {
      editing.setSolid(chosen, solid);
      paints.showsSolids.value = true;
    },
  });
  const [width, height] = [tileWidth, tileHeight];
  const solidities = [
    solidity(t('Solid'), Square, true),
    solidity(t('Slope up to the right'), TriangleRight, [[0, height, width, 0, width, height]]),
    solidity(t('Slope up to the left'), TriangleRight, [[0, 0, width, height, 0, height]]),
    solidity(t('Top half'), Square, [[0, 0, width, 0, width, height / 2, 0, height / 2]]),
    solidity(t('Not solid'), SquareDashed, undefined),
  ];
  const isBlock = !terrain && isTerrainBlock(stamp.width, stamp.height) && chosen.length === stamp.cells.length;
  const more = (): MenuItems => [
    {
      label: t('Make auto-tiles'),
      detail: t('Choose a block of 3 × 3 or 4 × 4 tiles first. Two more columns can hold the inner corners.'),
      icon: WandSparkles,
      disabled: !isBlock,
      run: () => editing.addTerrain(chosen, stamp.width),
    },
    chosen.length === 1 && map.tiles.get(chosen[0])?.frames
      ? { label: t('Stop animating this tile'), icon: Film, run: () => editing.animate(chosen) }
      : {
          label: t('Animate'),
          detail: t('The first chosen tile plays through them all.'),
          icon: Film,
          disabled: Boolean(terrain) || chosen.length < 2,
          run: () => editing.animate(chosen),
        },
    terrain && {
      label: t('Remove these auto-tiles'),
      icon: Trash2,
      run: () => editing.setTerrains(map.terrains.filter((each) => each !== terrain)),
    },
  ];
  const additions = [
    { label: t('From the library'), icon: LibraryBig, run: () => session.run('library.open', object) },
    {
      label: t('From a picture'),
      icon: ImagePlus,
      run: () => session.importFiles(chooseFiles({ accept: 'image/*' }), object),
    },
  ];
  const solidCount = chosen.filter((tile) => map.tiles.get(tile)?.solid).length;
  return (
    <section class="tile-palette" aria-label={t('Tiles')}>
      <div class="tool-strip">
        <SelectField
          label={t('Tile set')}
          layout="bare"
          value={String(map.tilesets.indexOf(tileset))}
          options={map.tilesets.map(({ image }, index) => ({
            value: String(index),
            label: session.doc.nameOf(image) || t('Colours'),
          }))}
          onChange={(index) => setShown(Number(index))}
        />
        <div class="tool-choice">
          <IconButton
            icon={Plus}
            label={t('Add tiles')}
            onClick={({ currentTarget }) => showMenu(currentTarget, additions)}
          />
          <Button look="quiet" icon={BrickWall} onClick={({ currentTarget }) => showMenu(currentTarget, solidities)}>
            {solidCount === 0 ? t('Not solid') : solidCount === chosen.length ? t('Solid') : t('Partly solid')}
          </Button>
          <MenuButton label={t('More for these tiles')} items={more} />
        </div>
        {chosen.length === 1 && <p class="hint">{t('Tile {{number}}', { number: chosen[0] - 1 })}</p>}
      </div>
      <div class="tile-choices">
        {map.terrains.length > 0 && (
          <div class="tile-terrains">
            {map.terrains.map(({ name, tiles }, index) => (
              <Button
                key={index}
                icon={WandSparkles}
                pressed={paints.terrain.value === index}
                onClick={() => {
                  paints.terrain.value = index;
                  paints.takeBrush();
                  setShown(map.tilesets.findLastIndex((each) => each.first <= (tiles[0] & TILE_BITS)));
                }}
              >
                {name}
              </Button>
            ))}
          </div>
        )}
        <DrawingSurface
          key={first}
          label={t('The tiles to paint with')}
          width={columns * tileWidth}
          height={rows * tileHeight}
          leastScale={28 / tileWidth}
          {...{ draw, begin }}
        />
      </div>
    </section>
  );
}
