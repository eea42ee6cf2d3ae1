import { signal } from '@preact/signals';
import {
  blankLayer,
  type LayerSettings,
  MAX_CELLS,
  type Terrain,
  type TileLayer,
  type TileMap,
} from '../../../extensions/tile-map/map-data';
import { layerEntry } from '../../../extensions/tile-map/stored-map';
import { newId, uniqueName } from '../../../runtime/project/ids';
import type { Json, Properties } from '../../../runtime/project/types';
import type { Session } from '../../app/session';
import { terrainTiles } from '../../formats/maps/terrain';
import { t } from '../../ui/i18n';
import type { PaintTool, Stamp } from './map-stroke';

/** What the user paints with. It outlives the tab. */
export class Paints {
  readonly tool = signal<PaintTool | 'copy' | 'pan'>('stamp');
  readonly stamp = signal<Stamp>({ width: 1, height: 1, cells: [1] });
  /** The index of the terrain to paint instead of the stamp, or -1. */
  readonly terrain = signal(0);
  readonly layer = signal('');
  readonly showsSolids = signal(false);

  choose(stamp: Stamp): void {
    this.stamp.value = stamp;
    this.terrain.value = -1;
    this.takeBrush();
  }

  takeBrush(): void {
    if (!['rectangle', 'fill'].includes(this.tool.value)) this.tool.value = 'stamp';
  }
}

type Entries = [string, unknown][];

/** The commands on one map. Tiles belong to `object`; layers and cells to `holder`, which may be an instance. */
export class MapEditing {
  constructor(
    private readonly session: Session,
    readonly object: string,
    readonly holder: string,
    readonly map: TileMap,
  ) {}

  get layer(): TileLayer {
    const chosen = this.session.state(Paints).layer.value;
    return (
      this.map.layers.find(({ key }) => key === chosen) ??
      this.map.layers.findLast(({ hidden }) => !hidden) ??
      this.map.layers[0]
    );
  }

  /** The properties that hold the layers and their cells. */
  get stored(): Properties {
    const { doc } = this.session;
    return (doc.get('object', this.holder) ?? doc.get('instance', this.holder))?.properties ?? {};
  }

  get canAddLayer(): boolean {
    return (this.map.layers.length + 1) * this.map.columns * this.map.rows <= MAX_CELLS;
  }

  /** The first layer is implied until it is stored, which must happen before there is another. */
  writeLayers(name: string, entries: Entries, gesture?: object): void {
    const implied = Object.entries(layerEntry(this.map.layers[0])).filter(([key]) => !(key in this.stored));
    this.write(name, this.holder, [...implied, ...entries], gesture);
  }

  addLayer(): void {
    const { layers } = this.map;
    const name = uniqueName(
      t('Layer {{number}}', { number: layers.length + 1 }),
      layers.map((layer) => layer.name),
      ' ',
    );
    const layer = blankLayer(newId().slice(-6), 0, { name, order: layers[layers.length - 1].order + 1 });
    this.writeLayers('Add a tile layer', Object.entries(layerEntry(layer)));
    this.session.state(Paints).layer.value = layer.key;
  }

  changeLayer(layer: TileLayer, changes: Partial<LayerSettings>, gesture?: object): void {
    this.writeLayers('Change a tile layer', Object.entries(layerEntry({ ...layer, ...changes })), gesture);
  }

  moveLayer(layer: TileLayer, direction: 1 | -1): void {
    const from = this.map.layers.indexOf(layer);
    const layers = this.map.layers.toSpliced(from, 1).toSpliced(from + direction, 0, layer);
    this.writeLayers(
      'Move a tile layer',
      layers.flatMap((each, order) => Object.entries(layerEntry({ ...each, order }))),
    );
  }

  removeLayer({ key }: TileLayer): void {
    const owned = Object.keys(this.stored).filter(
      (each) => each === `layer/${key}` || each.startsWith(`chunk/${key}/`),
    );
    this.write(
      'Delete a tile layer',
      this.holder,
      owned.map((each) => [each, undefined]),
    );
  }

  /** `solid` is the whole tile, polygons, or nothing. */
  setSolid(tiles: readonly number[], solid: true | number[][] | undefined): void {
    const entries = tiles.map((tile): [string, unknown] => {
      const { frames } = this.map.tiles.get(tile) ?? {};
      return [`tile/${tile}`, (solid || frames) && { ...(solid && { solid }), ...(frames && { frames }) }];
    });
    this.write('Change solid tiles', this.object, entries);
  }

  /** Makes the first of some tiles play through all of them, or, given one tile, stand still. */
  animate(tiles: readonly number[]): void {
    const { solid } = this.map.tiles.get(tiles[0]) ?? {};
    const frames = tiles.length > 1 && tiles.map((tile) => [tile, 0.15]);
    this.write('Animate a tile', this.object, [
      [`tile/${tiles[0]}`, { ...(solid && { solid }), ...(frames && { frames }) }],
    ]);
  }

  addTerrain(block: readonly number[], width: number): void {
    const { terrains } = this.map;
    const name = uniqueName(
      t('Ground'),
      terrains.map((terrain) => terrain.name),
      ' ',
    );
    this.setTerrains([...terrains, { name, tiles: terrainTiles(block, width) }]);
    this.session.state(Paints).terrain.value = terrains.length;
  }

  setTerrains(terrains: Terrain[]): void {
    this.write('Change auto-tiles', this.object, [['terrains', terrains]]);
  }

  private write(name: string, id: string, entries: Entries, gesture?: object): void {
    const { doc } = this.session;
    const kind = id === this.object ? 'object' : 'instance';
    const merged = Object.entries({ ...doc.get(kind, id)?.properties, ...Object.fromEntries(entries) });
    const properties = Object.fromEntries(merged.filter(([, value]) => value !== undefined)) as Record<string, Json>;
    this.session.edit(name, (edit) => edit.set(kind, id, { properties }), gesture);
  }
}
