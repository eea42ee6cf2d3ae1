import { Container, Mesh, MeshGeometry } from 'pixi.js';
import type { AssetLibrary } from '../../runtime/extension/view';
import type { MapBody } from './map-body';
import { FLIP_DIAGONAL, FLIP_X, FLIP_Y, TILE_BITS, type Tileset, tileCorner, tilesetOf } from './map-data';
import { type TileTexture, tileTexture } from './tile-texture';

/** Cells a side. */
export const VIEW_CHUNK = 32;
const CORNERS = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

/** The tile that an animation shows at a time. `rate`, in frames a second, replaces its own timing unless it is 0. */
function frameAt(frames: [number, number][], time: number, rate: number): number {
  if (rate > 0) return frames.at(Math.floor(time * rate) % frames.length)?.[0] ?? 0;
  const total = frames.reduce((sum, [, seconds]) => sum + seconds, 0);
  let left = ((time % total) + total) % total;
  for (const [tile, seconds] of frames) {
    left -= seconds;
    if (left < 0) return tile;
  }
  return frames[0][0];
}

/** A square of one layer, as one mesh for each tile set. All chunks share the map's coordinates, so their edges meet exactly. */
export class ChunkView {
  readonly node = new Container();
  private readonly cells = new Uint32Array(VIEW_CHUNK * VIEW_CHUNK);
  /** The animated tiles in it, and the frame that each shows. */
  private readonly animated = new Map<number, number>();
  private revision = -1;

  constructor(
    private readonly body: MapBody,
    private readonly layer: number,
    private readonly left: number,
    private readonly top: number,
  ) {}

  update(assets: AssetLibrary, rate: number): void {
    const { body, cells, animated } = this;
    let isStale = false;
    for (let at = 0; this.revision !== body.revision && at < cells.length; at++) {
      const cell = body.cell(this.layer, this.left + (at % VIEW_CHUNK), this.top + Math.floor(at / VIEW_CHUNK));
      if (cell === cells[at]) continue;
      isStale = true;
      cells[at] = cell;
      if (body.map.tiles.get(cell & TILE_BITS)?.frames) animated.set(cell & TILE_BITS, 0);
    }
    this.revision = body.revision;
    for (const [tile, shown] of animated) {
      const frame = frameAt(body.map.tiles.get(tile)?.frames ?? [], body.time, rate);
      isStale ||= frame !== shown;
      animated.set(tile, frame);
    }
    if (isStale) this.build(assets);
  }

  clear(): void {
    for (const mesh of this.node.removeChildren() as Mesh[]) {
      const { geometry } = mesh;
      mesh.destroy();
      geometry.destroy(true);
    }
  }

  private build(assets: AssetLibrary): void {
    const { map } = this.body;
    const groups = new Map<Tileset, TileTexture & { positions: number[]; uvs: number[] }>();
    for (const [at, cell] of this.cells.entries()) {
      const tile = this.animated.get(cell & TILE_BITS) ?? cell & TILE_BITS;
      const tileset = tile > 0 && tilesetOf(map, tile);
      if (!tileset) continue;
      const group = groups.get(tileset) ?? { ...tileTexture(tileset, assets), positions: [], uvs: [] };
      groups.set(tileset, group);
      const { texture, layout, inset } = group;
      const [u, v] = tileCorner(layout, tile);
      const [width, height] =
        cell & FLIP_DIAGONAL ? [tileset.tileHeight, tileset.tileWidth] : [tileset.tileWidth, tileset.tileHeight];
      const x = (this.left + (at % VIEW_CHUNK)) * map.tileWidth + (tileset.offsetX ?? 0);
      const y = (this.top + Math.floor(at / VIEW_CHUNK) + 1) * map.tileHeight - height + (tileset.offsetY ?? 0);
      for (const [across, down] of CORNERS) {
        const flipped = [cell & FLIP_X ? 1 - across : across, cell & FLIP_Y ? 1 - down : down];
        if (cell & FLIP_DIAGONAL) flipped.reverse();
        group.positions.push(x + across * width, y + down * height);
        group.uvs.push(
          (u + inset + flipped[0] * (layout.tileWidth - 2 * inset)) / texture.width,
          (v + inset + flipped[1] * (layout.tileHeight - 2 * inset)) / texture.height,
        );
      }
    }
    this.clear();
    for (const { texture, positions, uvs } of groups.values()) {
      const indices = Uint32Array.from(
        { length: (positions.length / 8) * 6 },
        (_, at) => Math.floor(at / 6) * 4 + [0, 1, 2, 0, 2, 3][at % 6],
      );
      const geometry = new MeshGeometry({
        positions: new Float32Array(positions),
        uvs: new Float32Array(uvs),
        indices,
      });
      // A batch would transform its corners on the processor, which rounds differently from the chunk beside it.
      geometry.batchMode = 'no-batch';
      this.node.addChild(new Mesh({ geometry, texture }));
    }
  }
}
