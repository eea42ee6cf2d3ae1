import { type Game, type Instance, type Polygon, type PropertyValues, property } from '../../runtime/extension';
import { type LdtkProject, ldtkLevels, readLdtkLevel } from './ldtk';
import { MapBody } from './map-body';
import type { TileMap } from './map-data';
import { readTiledMap } from './tiled';
import type { TiledMap, TiledTileset } from './tiled-types';

export const DISPLAYS = ['visible', 'all', 'index'] as const;

export const fileProperties = {
  file: property.resource('json', { label: 'Map file', description: 'A Tiled map in JSON, or an LDtk project.' }),
  tilesetFile: property.resource('json', {
    label: 'Tile set file',
    description: 'For a Tiled map that keeps its tile set apart.',
  }),
  image: property.resource('image', {
    label: 'Picture',
    description: 'Used instead of the picture that the file names.',
  }),
  level: property.number(0, { label: 'LDtk level', min: 0, integer: true }),
  display: property.choice(DISPLAYS, { label: 'Layers to use' }),
  layerIndex: property.number(0, { label: 'Layer number', integer: true }),
  role: property.choice(['picture', 'collisions', 'both'], { description: 'A picture collides as one box.' }),
  solidClass: property.string('', {
    label: 'Class of solid tiles',
    description: 'Leave it empty for all collision shapes.',
    advanced: true,
  }),
  animationSpeed: property.number(1, { step: 0.1, advanced: true }),
  animationRate: property.number(0, {
    label: 'Frames a second',
    description: '0 keeps the timing in the file.',
    min: 0,
    advanced: true,
  }),
};

export type FileSettings = PropertyValues<typeof fileProperties>;

const NO_MAP: TileMap = {
  columns: 1,
  rows: 1,
  tileWidth: 32,
  tileHeight: 32,
  tilesets: [],
  tiles: new Map(),
  terrains: [],
  layers: [],
};
const cache = new WeakMap<Game, Map<string, TileMap>>();

function plainName(path: string): string {
  return path
    .slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
    .normalize('NFC')
    .toLowerCase();
}

function readFile(
  game: Game,
  { file, tilesetFile, image, level, role, solidClass }: FileSettings,
): TileMap | undefined {
  const named = (path: string): string =>
    game.project.assets.find(({ name }) => plainName(name) === plainName(path))?.id ?? '';
  const json = (id: string): unknown => JSON.parse(game.host.assetText(id) ?? 'null');
  const raw = json(file) as TiledMap | LdtkProject | null;
  if (!raw) return undefined;
  if ('defs' in raw) {
    const found = ldtkLevels(raw)[level];
    const whole = found?.externalRelPath ? (json(named(found.externalRelPath)) as typeof found | null) : found;
    return whole ? readLdtkLevel(raw, whole, (path) => named(path) || image) : undefined;
  }
  const tilesets = (raw.tilesets ?? []).map((tileset, index) => {
    const apart = (index === 0 && tilesetFile) || (tileset.source && named(tileset.source));
    return apart ? { ...(json(apart) as TiledTileset), firstgid: tileset.firstgid } : tileset;
  });
  const pick = (path: string): string => (tilesets.length === 1 ? image || named(path) : named(path) || image);
  const options = {
    name: game.asset(file)?.name ?? '',
    image: pick,
    solidClass: role === 'picture' ? '' : solidClass || undefined,
  };
  return readTiledMap({ ...raw, tilesets }, options).map;
}

function mapFor(game: Game, settings: FileSettings): TileMap {
  const { file, tilesetFile, image, level, role, solidClass } = settings;
  const key = JSON.stringify([file, tilesetFile, image, level, role, solidClass]);
  const known = cache.get(game) ?? new Map<string, TileMap>();
  cache.set(game, known);
  try {
    const map = known.get(key) ?? readFile(game, settings);
    if (map) known.set(key, map);
  } catch (error) {
    game.host.log(`${game.asset(file)?.name}: ${error instanceof Error ? error.message : error}`, 'error');
    known.set(key, NO_MAP);
  }
  return known.get(key) ?? NO_MAP;
}

/** A map that is read from a file while the game runs. */
export class FileBody extends MapBody {
  constructor(
    instance: Instance,
    public settings: FileSettings,
  ) {
    super(instance, mapFor(instance.scene.game, settings));
    this.animationSpeed = settings.animationSpeed;
  }

  change(changes: Partial<FileSettings>): void {
    this.settings = { ...this.settings, ...changes };
    const map = mapFor(this.instance.scene.game, this.settings);
    if (map !== this.map) this.use(map);
    this.revision++;
  }

  override get animationRate(): number {
    return this.settings.animationRate;
  }

  override isShown(layer: number): boolean {
    const { role, display } = this.settings;
    return role !== 'collisions' && (display === 'visible' ? super.isShown(layer) : this.isChosen(layer));
  }

  override collides(layer: number): boolean {
    return super.collides(layer) && this.isChosen(layer);
  }

  override polygonsWithin(left: number, top: number, right: number, bottom: number): readonly Polygon[] {
    return this.settings.role === 'picture' ? this.instance.polygons() : super.polygonsWithin(left, top, right, bottom);
  }

  /** A layer's key starts with its number in the file. */
  private isChosen(layer: number): boolean {
    const { display, layerIndex } = this.settings;
    return display !== 'index' || Number.parseInt(this.map.layers[layer].key, 10) === layerIndex;
  }
}
