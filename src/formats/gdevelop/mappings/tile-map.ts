import { blankLayer, checkMapSize, TILE_BITS, type TileMap } from '../../../../extensions/tile-map/map-data';
import { readStoredMap, storeLayers } from '../../../../extensions/tile-map/stored-map';
import type { Properties } from '../../../../runtime/project/types';
import { copyProperties, defineMappings, type MappingContext } from '../mapping';
import { Raw } from '../raw';

const SIMPLE = 'TileMap::SimpleTileMap';
const FILE = 'TileMap::TileMap';
const MASK = 'TileMap::CollisionMask';

/** Old projects keep an object's settings beside its name. */
function contentOf(raw: Raw): Raw {
  return raw.has('content') ? raw.at('content') : raw;
}

function tilesOf(content: Raw, context: MappingContext): Properties {
  const [side, columns] = [content.number('tileSize', 8), content.number('columnCount', 1)];
  const image = context.asset(content.text('atlasImage'), 'image');
  const count = columns * content.number('rowCount', 1);
  const solid = content.text('tilesWithHitBox').match(/\d+/g) ?? [];
  return {
    columns: 1,
    rows: 1,
    tileWidth: side,
    tileHeight: side,
    tilesets: [{ image, first: 1, count, columns, tileWidth: side, tileHeight: side, margin: 0, spacing: 0 }],
    ...Object.fromEntries(solid.map((tile) => [`tile/${Number(tile) + 1}`, { solid: true }])),
  };
}

/** An instance's tiles are JSON in a text. They count from 0, with -1 for none and the flips in the top bits. */
function paintedTiles(text: string, name: string, context: MappingContext): Properties {
  try {
    const saved = new Raw(JSON.parse(text));
    const [columns, rows] = [saved.number('dimX'), saved.number('dimY')];
    checkMapSize(name, columns, rows, saved.list('layers').length);
    const layers = saved.list('layers').map((source, order) => {
      const layer = blankLayer(String(order), columns * rows, { order, opacity: source.number('alpha', 1) });
      const tiles = source.data.tiles as number[][];
      for (let at = 0; at < layer.cells.length; at++) {
        const tile = tiles[Math.floor(at / columns)]?.[at % columns] ?? -1;
        if (tile !== -1) layer.cells[at] = (tile & ~TILE_BITS) | ((tile & TILE_BITS) + 1);
      }
      return layer;
    });
    const map: TileMap = { ...readStoredMap({}), columns, rows, layers };
    return storeLayers(map);
  } catch {
    context.note('The tiles of a “{{name}}” could not be read, so it is empty.', { name });
    return { unreadTiles: text };
  }
}

function filesOf(content: Raw, context: MappingContext): Properties {
  return {
    file: context.asset(content.text('tilemapJsonFile'), 'json'),
    tilesetFile: context.asset(content.text('tilesetJsonFile'), 'json'),
    ...copyProperties(content, { layerIndex: ['layerIndex', 0], level: ['levelIndex', 0] }),
  };
}

export default defineMappings({
  objects: {
    [SIMPLE]: {
      type: 'tile-map.map',
      convert: (raw, context) => ({ properties: tilesOf(contentOf(raw), context) }),
      instance: (properties, object, context) =>
        properties.text('tilemap') ? paintedTiles(properties.text('tilemap'), object.text('name'), context) : {},
    },
    [FILE]: {
      type: 'tile-map.file',
      convert: (raw, context) => ({
        properties: {
          ...filesOf(contentOf(raw), context),
          image: context.asset(contentOf(raw).text('tilemapAtlasImage'), 'image'),
          ...copyProperties(contentOf(raw), {
            display: ['displayMode', 'visible'],
            animationSpeed: ['animationSpeedScale', 1],
            animationRate: ['animationFps', 4],
          }),
        },
      }),
    },
    [MASK]: {
      type: 'tile-map.file',
      convert: (raw, context) => ({
        properties: {
          ...filesOf(contentOf(raw), context),
          role: 'collisions',
          solidClass: contentOf(raw).text('collisionMaskTag'),
          display: contentOf(raw).boolean('useAllLayers', true) ? 'all' : 'index',
        },
      }),
    },
  },
  values: {
    [`${SIMPLE}::TileIdAtGrid / ${SIMPLE}::SetTileIdAtGrid / *.TileIdAtGrid`]: 'tile-map.tile(object, *, column, row)',
    [`${SIMPLE}::TileIdAtPosition / ${SIMPLE}::SetTileIdAtPosition / *.TileIdAtPosition`]:
      'tile-map.tileAtPoint(object, *, x, y)',
    [`${SIMPLE}::GridColumnCount / ${SIMPLE}::SetGridColumnCount / *.GridColumnCount`]: 'tile-map.columns(object)',
    [`${SIMPLE}::GridRowCount / ${SIMPLE}::SetGridRowCount / *.GridRowCount`]: 'tile-map.rows(object)',
    [`TileMap::LayerIndex / TileMap::SetLayerIndex / ${FILE}.LayerIndex`]: 'tile-map.layerIndex(object)',
    [`${FILE}::LevelIndex / ${FILE}::SetLevelIndex / ${FILE}.LevelIndex`]: 'tile-map.level(object)',
    [`TileMap::AnimationFps / TileMap::SetAnimationFps / ${FILE}.AnimationFps`]: 'tile-map.animationRate(object)',
    [`TileMap::AnimationSpeedScale / TileMap::SetAnimationSpeedScale / ${FILE}.AnimationSpeedScale`]:
      'tile-map.tileAnimationSpeed(object)',
    [`/ TileMap::Width ${MASK}::Width`]: 'instances.width(object)',
    [`/ TileMap::Height ${MASK}::Height`]: 'instances.height(object)',
    [`/ TileMap::Scale ${MASK}::Scale`]: 'instances.scale(object)',
    [`${FILE}::ScaleX ${MASK}::ScaleX / ${FILE}::SetScaleX ${MASK}::SetScaleX`]: 'instances.scaleX(object)',
    [`${FILE}::ScaleY ${MASK}::ScaleY / ${FILE}::SetScaleY ${MASK}::SetScaleY`]: 'instances.scaleY(object)',
  },
  conditions: {
    'TileMap::DisplayMode': 'tile-map.display(object, display)',
    [`TileMap::TilemapJsonFile ${MASK}::TilemapJsonFile`]: 'tile-map.file(object, file)',
    [`TileMap::TilesetJsonFile ${MASK}::TilesetJsonFile`]: 'tile-map.tilesetFile(object, file)',
    'TileMap::IsTileFlippedOnXAtGridCoordinates': 'tile-map.tileFlippedX(object, column, row)',
    'TileMap::IsTileFlippedOnYAtGridCoordinates': 'tile-map.tileFlippedY(object, column, row)',
    'TileMap::IsTileFlippedOnXAtPosition': 'tile-map.tileFlippedXAtPoint(object, x, y)',
    'TileMap::IsTileFlippedOnYAtPosition': 'tile-map.tileFlippedYAtPoint(object, x, y)',
  },
  actions: {
    'TileMap::SetDisplayMode': 'tile-map.display(object, display)',
    [`TileMap::SetTilemapJsonFile ${MASK}::SetTilemapJsonFile`]: 'tile-map.file(object, file)',
    [`TileMap::SetTilesetJsonFile ${MASK}::SetTilesetJsonFile`]: 'tile-map.tilesetFile(object, file)',
    'TileMap::FlipTileOnXAtGridCoordinates': 'tile-map.tileFlippedX(object, column, row, value)',
    'TileMap::FlipTileOnYAtGridCoordinates': 'tile-map.tileFlippedY(object, column, row, value)',
    'TileMap::FlipTileOnXAtPosition': 'tile-map.tileFlippedXAtPoint(object, x, y, value)',
    'TileMap::FlipTileOnYAtPosition': 'tile-map.tileFlippedYAtPoint(object, x, y, value)',
    'TileMap::RemoveTileAtGridCoordinates': 'tile-map.removeTile(object, column, row)',
    'TileMap::RemoveTileAtPosition': 'tile-map.removeTileAtPoint(object, x, y)',
  },
  expressions: {
    '*.GridX': 'tile-map.columnAt',
    '*.GridY': 'tile-map.rowAt',
    '*.TileCenterX': 'tile-map.cellX',
    '*.TileCenterY': 'tile-map.cellY',
    '*.TilesetColumnCount': 'tile-map.tilesetColumns',
    '*.TilesetRowCount': 'tile-map.tilesetRows',
  },
});
