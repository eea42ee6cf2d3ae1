import {
  type LdtkLayer,
  type LdtkLevel,
  type LdtkProject,
  ldtkLevels,
  ldtkTiles,
  readLdtkLevel,
} from '../../../extensions/tile-map/ldtk';
import { baseName, type FileSet, type SourceFile } from '../files';
import { cropPixels } from '../pixels/pixels';
import { decodePng, encodePng } from '../pixels/png';
import { isAsepriteFile } from '../sheets/aseprite-file';
import { readAseprite } from '../sheets/aseprite-sheet';
import { parseJson } from '../text';
import { findCompanion, type LevelThing, type MapFile, readMapPicture, variableValues } from './level';

type FindPicture = (path: string) => string;

function entitiesOf(project: LdtkProject, layer: LdtkLayer, picture: FindPicture): LevelThing[] {
  return (layer.entityInstances ?? []).map(
    ({ __identifier: kind, __pivot = [0, 0], __tile: tile, px, width, height, fieldInstances = [] }) => {
      const path = project.defs.tilesets?.find(({ uid }) => uid === tile?.tilesetUid)?.relPath;
      return {
        kind,
        x: px[0] - __pivot[0] * width + (layer.__pxTotalOffsetX ?? 0),
        y: px[1] - __pivot[1] * height + (layer.__pxTotalOffsetY ?? 0),
        width,
        height,
        angle: 0,
        ...(tile &&
          path && {
            picture: { image: picture(path), region: { x: tile.x, y: tile.y, width: tile.w, height: tile.h } },
          }),
        values: variableValues(fieldInstances.map(({ __identifier, __value }) => [__identifier, __value])),
      };
    },
  );
}

function backdropOf({ bgRelPath, __bgPos }: LdtkLevel, picture: FindPicture): LevelThing[] {
  if (!bgRelPath || !__bgPos) return [];
  const { topLeftPx, scale, cropRect } = __bgPos;
  const [x, y, width, height] = cropRect.map(Math.round);
  const place = { x: topLeftPx[0], y: topLeftPx[1], width: width * scale[0], height: height * scale[1], angle: 0 };
  return [
    {
      kind: 'Backdrop',
      ...place,
      behind: true,
      picture: { image: picture(bgRelPath), region: { x, y, width, height } },
      values: {},
    },
  ];
}

function summariseLayer(layer: LdtkLayer): Record<string, unknown> {
  const tiles = ldtkTiles(layer);
  return {
    name: layer.__identifier,
    type: layer.__type,
    size: [layer.__cWid, layer.__cHei],
    gridSize: layer.__gridSize,
    tiles: tiles.length,
    nonEmptyTiles: new Set(tiles.map(({ px }) => px.join())).size,
    flippedTiles: tiles.filter(({ f }) => f).length,
    intGridCells: layer.intGridCsv?.filter(Boolean).length ?? 0,
    entities: layer.entityInstances?.length ?? 0,
  };
}

/** An LDtk project, with the levels that it keeps in files of their own. */
export async function readLdtkFile(file: SourceFile, files: FileSet): Promise<MapFile> {
  const name = baseName(file.path);
  const project = parseJson(await file.read(), name) as LdtkProject & { jsonVersion?: string };
  const sources: LdtkLevel[] = [];
  for (const level of ldtkLevels(project)) {
    const apart = !level.layerInstances && level.externalRelPath && findCompanion(files, file, level.externalRelPath);
    sources.push(apart ? (parseJson(await apart.read(), baseName(apart.path)) as LdtkLevel) : level);
  }
  const needed = new Set<SourceFile>();
  const picture: FindPicture = (path) => {
    const found = findCompanion(files, file, path);
    needed.add(found);
    return found.path;
  };
  const levels = sources.map((level) => ({
    name: level.identifier,
    background: level.__bgColor,
    x: 0,
    y: 0,
    map: readLdtkLevel(project, level, picture),
    things: [
      ...backdropOf(level, picture),
      ...(level.layerInstances ?? []).toReversed().flatMap((layer) => entitiesOf(project, layer, picture)),
    ],
  }));
  const pictures = new Map<string, Uint8Array>();
  for (const each of needed) {
    const bytes = await each.read();
    // LDtk can use an Aseprite file as a tile set.
    const flattened = isAsepriteFile(bytes) ? readAseprite(bytes, baseName(each.path)) : undefined;
    const first =
      flattened && encodePng(cropPixels(decodePng(flattened.pages[0].bytes, each.path), flattened.frames[0].region));
    pictures.set(each.path, first ?? (await readMapPicture(each)).bytes);
  }
  const described = sources.map(({ identifier, pxWid, pxHei, layerInstances }) => ({
    name: identifier,
    pixelSize: [pxWid, pxHei],
    layers: (layerInstances ?? []).map(summariseLayer),
  }));
  return { name, levels, pictures, summary: { format: 'ldtk', jsonVersion: project.jsonVersion, levels: described } };
}
