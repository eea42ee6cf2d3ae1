import { Container, Graphics, Matrix, Point } from 'pixi.js';
import { defineView, type InstanceView, type ObjectView, type ViewContext } from '../../runtime/extension/view';
import { ChunkView, VIEW_CHUNK } from './chunk-view';
import type { MapBody } from './map-body';
import type { TileMap } from './map-data';
import { overhang } from './solid-tiles';

/** Chunks that are out of sight are dropped once a layer holds this many. */
const KEPT_CHUNKS = 96;
const transform = new Matrix();
const corner = new Point();

class MapView implements InstanceView {
  readonly node = new Container();
  private layers: { node: Container; chunks: Map<number, ChunkView> }[] = [];
  private map: TileMap | undefined;
  private loaded = -1;
  private reach = 0;
  /** The chunks on screen, first to last. */
  private readonly range = { left: 0, top: 0, right: 0, bottom: 0 };

  constructor(
    private readonly body: MapBody,
    private readonly context: ViewContext,
  ) {
    // Only by then is the node in its layer, under the camera that decides which chunks are seen.
    this.node.onRender = () => this.showChunks();
  }

  update(): void {
    if (this.body.map !== this.map || this.context.assets.revision !== this.loaded) this.reset();
  }

  private showChunks(): void {
    const { body, range } = this;
    const { assets } = this.context;
    this.measure();
    for (let index = 0; index < this.layers.length; index++) {
      const { node, chunks } = this.layers[index];
      node.visible = body.isShown(index);
      if (!node.visible) continue;
      for (const [key, chunk] of chunks) {
        const column = key & 0xffff;
        const row = key >> 16;
        chunk.node.visible = column >= range.left && column <= range.right && row >= range.top && row <= range.bottom;
        if (chunk.node.visible || chunks.size <= KEPT_CHUNKS) continue;
        chunk.clear();
        chunk.node.destroy();
        chunks.delete(key);
      }
      for (let row = range.top; row <= range.bottom; row++) {
        for (let column = range.left; column <= range.right; column++) {
          const key = (row << 16) | column;
          let chunk = chunks.get(key);
          if (!chunk) {
            chunk = new ChunkView(body, index, column * VIEW_CHUNK, row * VIEW_CHUNK);
            chunk.node.zIndex = key;
            chunks.set(key, chunk);
            node.addChild(chunk.node);
          }
          chunk.update(assets, body.animationRate);
        }
      }
    }
  }

  destroy(): void {
    for (const { chunks } of this.layers) for (const chunk of chunks.values()) chunk.clear();
  }

  private reset(): void {
    const { map, instance } = this.body;
    this.destroy();
    for (const child of this.node.removeChildren()) child.destroy({ children: true });
    this.map = map;
    this.loaded = this.context.assets.revision;
    const offsets = map.layers.map(({ offsetX, offsetY }) =>
      Math.max(Math.abs(offsetX) / map.tileWidth, Math.abs(offsetY) / map.tileHeight),
    );
    this.reach = overhang(map) + Math.max(0, ...offsets) + 1;
    this.layers = map.layers.map(({ offsetX: x, offsetY: y, opacity: alpha }) => ({
      node: this.node.addChild(new Container({ x, y, alpha, sortableChildren: true })),
      chunks: new Map(),
    }));
    if (!this.context.editing) return;
    // Shows where a map is before anything is painted on it.
    const outline = new Graphics().rect(0, 0, instance.shape.width, instance.shape.height);
    this.node.addChild(outline.stroke({ color: 0x8f8da6, alpha: 0.7, pixelLine: true }));
  }

  private measure(): void {
    const { body, range, reach } = this;
    // `renderer.screen` goes stale when the game's size changes and the canvas's does not.
    const { canvas, resolution } = this.context.renderer;
    const width = canvas.width / resolution;
    const height = canvas.height / resolution;
    this.node.getGlobalTransform(transform, false);
    let minX = Infinity;
    let minY = Infinity;
    let maxX = -Infinity;
    let maxY = -Infinity;
    for (let index = 0; index < 4; index++) {
      transform.applyInverse(corner.set(index & 1 ? width : 0, index & 2 ? height : 0), corner);
      minX = Math.min(minX, corner.x / body.map.tileWidth);
      minY = Math.min(minY, corner.y / body.map.tileHeight);
      maxX = Math.max(maxX, corner.x / body.map.tileWidth);
      maxY = Math.max(maxY, corner.y / body.map.tileHeight);
    }
    range.left = Math.max(0, Math.floor((minX - reach) / VIEW_CHUNK));
    range.top = Math.max(0, Math.floor((minY - reach) / VIEW_CHUNK));
    range.right = Math.floor(Math.min(body.columns - 1, maxX + reach) / VIEW_CHUNK);
    range.bottom = Math.floor(Math.min(body.rows - 1, maxY + reach) / VIEW_CHUNK);
  }
}

const mapView: ObjectView<MapBody> = { space: 'shape', create: (body, context) => new MapView(body, context) };

export default defineView({ objects: { 'tile-map.map': mapView, 'tile-map.file': mapView } });
