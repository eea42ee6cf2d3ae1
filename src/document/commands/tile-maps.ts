import type { Tileset } from '../../../extensions/tile-map/map-data';
import { readStoredMap, storeMap } from '../../../extensions/tile-map/stored-map';
import type { Json, Placement } from '../../../runtime/project/types';
import type { Level, LevelThing } from '../../formats/maps/level';
import type { Edit } from '../edit';
import type { ProjectDocument } from '../project-document';
import { freeName } from './nodes';
import { addInstance, addObject, identifierFrom } from './objects';
import { SPRITE } from './sprites';

export const TILE_MAP = 'tile-map.map';
const MARKER_SIDE = 16;

/** An empty map that fills the game's window, placed in a scene. */
export function addTileMap(doc: ProjectDocument, edit: Edit, scene: string, name: string): string {
  const object = addObject(doc, edit, scene, { name, type: TILE_MAP });
  addInstance(doc, edit, scene, { object, x: 0, y: 0, z: 0 });
  return object;
}

/** Gives a map more tiles, and returns the number of the first. The first tile set also sets the size of the cells. */
export function addTileset(doc: ProjectDocument, edit: Edit, object: string, tileset: Omit<Tileset, 'first'>): number {
  const properties = doc.get('object', object)?.properties ?? {};
  const { tilesets } = readStoredMap(properties, {});
  const first = Math.max(1, ...tilesets.map((each) => each.first + each.count));
  const set = (key: string, value: unknown): void => edit.setEntry(object, 'properties', key, value as Json);
  set('tilesets', [...tilesets, { ...tileset, first }]);
  if (tilesets.length > 0) return first;
  set('tileWidth', tileset.tileWidth);
  set('tileHeight', tileset.tileHeight);
  set('columns', properties.columns ?? Math.ceil(doc.settings.width / tileset.tileWidth));
  set('rows', properties.rows ?? Math.ceil(doc.settings.height / tileset.tileHeight));
  return first;
}

/** Makes one object for things of a kind, with an animation for each picture among them, and places them. */
function addThings(
  doc: ProjectDocument,
  edit: Edit,
  scene: string,
  things: LevelThing[],
  assets: ReadonlyMap<string, string>,
  depthOf: (thing: LevelThing) => number,
): void {
  const [{ kind, text }] = things;
  const looks = [
    ...new Map(things.flatMap(({ picture }) => (picture ? [[JSON.stringify(picture), picture] as const] : []))),
  ];
  const animations = looks.map(([, { image, region }], index) => ({
    name: `Look ${index + 1}`,
    frames: [{ image: assets.get(image) ?? '', duration: 0.1, ...(region && { region }) }],
  }));
  const declared = new Map(things.toReversed().flatMap(({ values }) => Object.entries(values)));
  const blank = (value: unknown): never =>
    ({ number: 0, boolean: false, string: '' })[typeof value as 'number'] as never;
  const variables = [...declared].map(([name, value]) => ({
    name,
    value: blank(value) ?? (Array.isArray(value) ? [] : {}),
  }));
  const name = identifierFrom(kind, 'Thing');
  const isMarker = !text && looks.length === 0;
  const marker = [{ name: 'Marker', frames: [{ image: assets.get('') ?? '', duration: 0.1 }] }];
  const type = text
    ? { type: 'text.text', properties: text }
    : { type: SPRITE, animations: isMarker ? marker : animations };
  const object = addObject(doc, edit, scene, { name, variables, ...type });
  const ids = new Map(doc.children('variable', object, 'variables').map((variable) => [variable.name, variable.id]));
  const placements = things.map((thing): Partial<Placement> => {
    const { x, y, width, height, angle, flipX, flipY, hidden, picture, values } = thing;
    const animation = looks.findIndex(([key]) => key === JSON.stringify(picture));
    return {
      object,
      x,
      y,
      angle,
      z: depthOf(thing),
      ...(!text && { width: width || MARKER_SIDE, height: height || MARKER_SIDE }),
      ...(flipX && { flipX }),
      ...(flipY && { flipY }),
      ...((hidden || isMarker) && { hidden: true }),
      properties: animation > 0 ? { animation } : {},
      values: Object.fromEntries(Object.entries(values).map(([key, value]) => [ids.get(key) ?? key, value])),
    };
  });
  edit.addAll('instance', { parent: scene, list: 'instances' }, placements);
}

/**
 * Puts a level into a scene, or else into a new one, and returns the scene. `assets` gives the asset of each picture, and
 * under an empty key the one for markers.
 */
export function importLevel(
  doc: ProjectDocument,
  edit: Edit,
  level: Level,
  assets: ReadonlyMap<string, string>,
  into?: string,
): string {
  const position = { parent: doc.id, list: 'scenes' };
  const scene =
    into ?? edit.add('scene', position, { name: freeName(doc, position, level.name), layers: [{ name: '' }] });
  if (level.background) edit.set('scene', scene, { background: level.background });
  const tilesets = level.map.tilesets.map((tileset) => ({
    ...tileset,
    image: tileset.image && (assets.get(tileset.image) ?? ''),
  }));
  const object = addObject(doc, edit, scene, {
    name: identifierFrom(level.name, 'Map'),
    type: TILE_MAP,
    properties: storeMap({ ...level.map, tilesets }),
  });
  addInstance(doc, edit, scene, { object, x: level.x, y: level.y, z: 0 });
  const depths = new Map(
    level.things.map((thing, index) => [thing, thing.behind ? index - level.things.length : index + 1]),
  );
  const kinds = new Map<string, LevelThing[]>();
  for (const thing of level.things) {
    const key = JSON.stringify([thing.kind, thing.text, Boolean(thing.picture)]);
    kinds
      .set(key, kinds.get(key) ?? [])
      .get(key)
      ?.push(thing);
  }
  for (const things of kinds.values()) addThings(doc, edit, scene, things, assets, (thing) => depths.get(thing) ?? 0);
  return scene;
}
