import { CanvasSource, Texture, type TextureSource } from 'pixi.js';
import type { AssetLibrary } from '../../runtime/extension/view';
import type { Tileset } from './map-data';

/** A tile set as it is sampled: where its tiles are in a texture. */
export interface TileTexture {
  texture: Texture;
  layout: Tileset;
  /** How far inside its edges a tile is sampled, in pixels. */
  inset: number;
}

const BORDER = 2;
const made = new WeakMap<object, Map<string, TileTexture>>();

function blankCanvas(width: number, height: number): CanvasRenderingContext2D {
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext(
    '2d',
  ) as CanvasRenderingContext2D;
  context.imageSmoothingEnabled = false;
  return context;
}

/** A copy of the tiles in which each has its edge repeated around it, so that no zoom can sample a neighbour. */
function extruded(source: TextureSource, tileset: Tileset, width: number, height: number): HTMLCanvasElement {
  const { columns, count, margin, spacing, tileWidth, tileHeight } = tileset;
  const strips = (side: number, index: number): number[][] => {
    const [from, to] = [margin + index * (side + spacing), index * (side + 2 * BORDER)];
    return [
      [from, 1, to, BORDER],
      [from, side, to + BORDER, side],
      [from + side - 1, 1, to + BORDER + side, BORDER],
    ];
  };
  const spread = blankCanvas(width, source.height);
  for (let column = 0; column < columns; column++) {
    for (const [from, length, to, size] of strips(tileWidth, column))
      spread.drawImage(source.resource, from, 0, length, source.height, to, 0, size, source.height);
  }
  const result = blankCanvas(width, height);
  for (let row = 0; row < count / columns; row++) {
    for (const [from, length, to, size] of strips(tileHeight, row))
      result.drawImage(spread.canvas, 0, from, width, length, 0, to, width, size);
  }
  return result.canvas;
}

function colourTexture(tileset: Tileset, colours: string[]): TileTexture {
  const context = blankCanvas(Math.max(1, colours.length), 1);
  for (const [index, colour] of colours.entries()) {
    context.fillStyle = colour;
    context.fillRect(index, 0, 1, 1);
  }
  const texture = new Texture({ source: new CanvasSource({ resource: context.canvas, scaleMode: 'nearest' }) });
  return {
    texture,
    inset: 0.4,
    layout: { ...tileset, columns: context.canvas.width, tileWidth: 1, tileHeight: 1, margin: 0, spacing: 0 },
  };
}

function makeTexture(tileset: Tileset, whole: Texture, assets: AssetLibrary): TileTexture {
  if (tileset.colours) return colourTexture(tileset, tileset.colours);
  if (whole === assets.placeholder) return colourTexture(tileset, Array(Math.min(tileset.count, 4096)).fill('#d946ef'));
  const { source } = whole;
  const width = tileset.columns * (tileset.tileWidth + 2 * BORDER);
  const height = Math.ceil(tileset.count / tileset.columns) * (tileset.tileHeight + 2 * BORDER);
  if (Math.max(width, height) > assets.maxTextureSize || source.resolution !== 1)
    return { texture: whole, layout: tileset, inset: 0.5 / source.resolution };
  const resource = extruded(source, tileset, width, height);
  const texture = new Texture({ source: new CanvasSource({ resource, scaleMode: source.scaleMode }) });
  return { texture, inset: 0, layout: { ...tileset, margin: BORDER, spacing: 2 * BORDER } };
}

export function tileTexture(tileset: Tileset, assets: AssetLibrary): TileTexture {
  const whole = assets.texture(tileset.image);
  const known = made.get(whole) ?? new Map<string, TileTexture>();
  const key = JSON.stringify(tileset);
  const result = known.get(key) ?? makeTexture(tileset, whole, assets);
  made.set(whole, known.set(key, result));
  return result;
}
