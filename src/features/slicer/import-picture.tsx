import { UserError } from '../../../runtime/project/message';
import { attempt } from '../../app/attempt';
import { inBackground } from '../../app/background';
import type { ImportOptions } from '../../app/feature';
import type { Session } from '../../app/session';
import { identifierFrom } from '../../document/commands/objects';
import { importAnimations, type NewAnimation } from '../../document/commands/sprites';
import { addTileMap, addTileset, TILE_MAP } from '../../document/commands/tile-maps';
import { type AssetFile, describeAsset, kindOfName } from '../../formats/asset-file';
import { baseName, type SourceFile, withoutExtension } from '../../formats/files';
import { cellCount, type Grid, gridCells } from '../../formats/grid';
import { readImageHeader } from '../../formats/image-header';
import { blankPixels, copyPixels, MAX_PIXELS, type Pixels } from '../../formats/pixels/pixels';
import { t } from '../../ui/i18n';
import { readAssetFile } from '../../widgets/asset-field';
import { imageFromBytes, pixelsOf } from '../../widgets/frame-drawing';
import { showSessionOverlay } from '../../widgets/session-overlay';
import { Slicer, type SlicerChoices } from './slicer';
import { Slicing } from './slicing';
import { likelyTarget } from './target-field';

async function pngFile(name: string, pixels: Pixels, signal: AbortSignal): Promise<AssetFile> {
  return describeAsset(`${withoutExtension(name)}.png`, await inBackground('encodePng', pixels, signal));
}

async function addSprite(
  session: Session,
  file: AssetFile,
  slicing: Slicing,
  { name, target, rate }: SlicerChoices,
): Promise<void> {
  const { doc } = session;
  const cut = slicing.animations(target.kind === 'add' || target.kind === 'separate' ? name : t('Idle'));
  const object = await session.addAssets('Add a sprite', [file], (edit, [image]) => {
    const animations = cut.map(({ name: title, regions }): NewAnimation => {
      const [width, height] = (['width', 'height'] as const).map((side) =>
        Math.max(...regions.map((region) => region[side])),
      );
      const old = doc
        .children('animation', target.kind === 'update' ? (target.id ?? '') : '', 'animations')
        .find((each) => each.name === title);
      const frames = regions.map((region, index) => ({
        image,
        region,
        duration: old?.frames[index]?.duration ?? 1 / rate,
        // Boxes of different sizes share a middle and a floor, so that the sprite does not jump about.
        ...((region.width < width || region.height < height) && {
          trim: { x: (width - region.width) >> 1, y: height - region.height, width, height },
        }),
      }));
      return { name: title, frames, loop: true, direction: old?.direction ?? 'forward' };
    });
    return importAnimations(doc, edit, session.scene.peek() ?? doc.id, { name, target, animations });
  });
  session.inspect(object);
}

/** A tile set has one margin and one spacing, so a grid that differs between its axes is laid out again without any. */
function evenTiles(pixels: Pixels, grid: Grid): Pixels | undefined {
  if (grid.x.margin === grid.y.margin && grid.x.spacing === grid.y.spacing) return undefined;
  const columns = cellCount(grid.x, pixels.width);
  const result = blankPixels(columns * grid.x.cell, cellCount(grid.y, pixels.height) * grid.y.cell);
  for (const [index, cell] of gridCells(grid, pixels.width, pixels.height).entries())
    copyPixels(pixels, cell, result, (index % columns) * cell.width, Math.floor(index / columns) * cell.height);
  return result;
}

async function addTiles(
  session: Session,
  given: AssetFile,
  slicing: Slicing,
  name: string,
  map: string | undefined,
  signal: AbortSignal,
): Promise<void> {
  const { doc } = session;
  const [{ x, y }, pixels] = [slicing.grid.value, slicing.pixels.value];
  const relaid = evenTiles(pixels, { x, y });
  const file = relaid ? await pngFile(given.fields.name, relaid, signal) : given;
  const columns = cellCount(x, pixels.width);
  const layout = { columns, count: columns * cellCount(y, pixels.height), tileWidth: x.cell, tileHeight: y.cell };
  const object = await session.addAssets('Add tiles', [file], (edit, [image]) => {
    const id = map ?? addTileMap(doc, edit, session.scene.peek() ?? doc.id, name || 'Map');
    addTileset(doc, edit, id, { image, ...layout, margin: relaid ? 0 : x.margin, spacing: relaid ? 0 : x.spacing });
    return id;
  });
  if (session.tabs.current.peek()?.editor !== 'tiles' || !map) session.run('tiles.paint', object);
}

/** Starts from the way that a sprite was cut before, if all of that still lies inside the picture. */
function resume(session: Session, slicing: Slicing, object: string, picture: string): void {
  const { doc } = session;
  const { width, height } = slicing.pixels.value;
  const cuts = doc.children('animation', object, 'animations').map(({ name, frames }) => ({
    name,
    regions: frames.flatMap(({ image, region, rotation }) =>
      region && !rotation && doc.nameOf(image) === picture ? [region] : [],
    ),
  }));
  const regions = cuts.flatMap((cut) => cut.regions);
  if (
    regions.length === 0 ||
    regions.some((region) => region.x + region.width > width || region.y + region.height > height)
  )
    return;
  const indexOf = (region: (typeof regions)[number]): number =>
    slicing.cells.value.findIndex(
      (cell) =>
        cell.x === region.x && cell.y === region.y && cell.width === region.width && cell.height === region.height,
    );
  if (regions.some((region) => indexOf(region) < 0))
    slicing.setBoxes([...new Map(regions.map((region) => [JSON.stringify(region), region])).values()]);
  slicing.pickings.value = cuts
    .filter((cut) => cut.regions.length > 0)
    .map(({ name, regions: own }) => ({ name, cells: own.map(indexOf) }));
}

/** Opens the slicer for a single picture. False for any other file. */
export async function importPicture(
  session: Session,
  source: SourceFile,
  { object, signal }: ImportOptions,
): Promise<boolean> {
  const { doc } = session;
  const name = baseName(source.path).normalize('NFC');
  const bytes = await source.read();
  const header = readImageHeader(bytes);
  const isMissed = doc.children('asset', doc.id, 'assets').some((asset) => asset.name === name && !asset.hash);
  if (isMissed || (!header && kindOfName(name) !== 'image')) return false;
  await describeAsset(name, bytes);
  if (header && header.width * header.height > MAX_PIXELS)
    throw new UserError('“{{name}}” has more than {{limit}} million pixels, which is too many to cut. Split it up.', {
      name,
      limit: Math.floor(MAX_PIXELS / 1e6),
    });
  const file = await readAssetFile(name, bytes);
  const image = await imageFromBytes(bytes, file.fields.mime).catch(() => {
    throw new UserError('“{{name}}” is damaged or cut off, or this browser cannot read its format.', { name });
  });
  const original = pixelsOf(image);
  const { grid, background } = await inBackground('studyPicture', original, signal);
  const slicing = new Slicing(original, grid);
  const map = doc.get('object', object ?? '')?.type === TILE_MAP ? object : undefined;
  const target = likelyTarget(session, [name], object);
  if (target.kind === 'update' && target.id) resume(session, slicing, target.id, name);
  showSessionOverlay(session, (close) => {
    const finish = (add: (keyed: AssetFile, work: AbortSignal) => Promise<void>): void => {
      close();
      attempt(t('Adding the picture…'), async (work) =>
        add(slicing.pixels.value === original ? file : await pngFile(name, slicing.pixels.value, work), work),
      );
    };
    return (
      <Slicer
        {...{ slicing, original, background }}
        choices={{ name: identifierFrom(name, 'Sprite'), target, rate: 10 }}
        forTiles={map !== undefined}
        onSprite={(choices) => finish((keyed) => addSprite(session, keyed, slicing, choices))}
        onTiles={(title) => finish((keyed, work) => addTiles(session, keyed, slicing, title, map, work))}
        onClose={close}
      />
    );
  });
  return true;
}
