import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Point, Rectangle } from '../../../runtime/project/types';
import { useSession } from '../../app/session';
import { cellOf, spanning } from '../../formats/pixels/raster';
import { DrawingSurface, HIGHLIGHT, type Sight } from '../../ui/drawing-surface';
import { t } from '../../ui/i18n';
import type { Stroke } from '../../ui/surface-gestures';
import { drawLayer, drawTile, type Images } from './draw-tiles';
import { type MapEditing, Paints } from './map-editing';
import { MapStroke } from './map-stroke';

/** Grid lines show once a cell is this many pixels wide. */
const GRID_FROM = 10;

export function MapSurface({ editing, images }: { editing: MapEditing; images: Images }): JSX.Element {
  const session = useSession();
  const paints = session.state(Paints);
  const background = session.doc.get('scene', session.scene.value ?? '')?.background ?? '#ffffff';
  const { map, layer } = editing;
  const { columns, rows, tileWidth, tileHeight } = map;
  const [tool, stamp, showsSolids] = [paints.tool.value, paints.stamp.value, paints.showsSolids.value];
  const terrain = map.terrains[paints.terrain.value];
  const cursor = useRef<{ hovered?: Point; copying?: Rectangle }>({}).current;
  const cellAt = ({ x, y }: Point): Point =>
    cellOf({ x: (x - layer.offsetX) / tileWidth, y: (y - layer.offsetY) / tileHeight });

  const copy = (start: Point): Stroke => {
    const inside = ({ x, y }: Point): Point => ({
      x: Math.max(0, Math.min(columns - 1, x)),
      y: Math.max(0, Math.min(rows - 1, y)),
    });
    let area = spanning(inside(start), inside(start));
    const cancel = (): void => {
      cursor.copying = undefined;
    };
    return {
      cancel,
      move(point) {
        area = cursor.copying = spanning(inside(start), inside(cellAt(point)));
      },
      end() {
        const { x, y, width, height } = area;
        const cells = Array.from(
          { length: width * height },
          (_, at) => layer.cells[(y + Math.floor(at / width)) * columns + x + (at % width)],
        );
        cancel();
        if (cells.some(Boolean)) paints.choose({ width, height, cells });
      },
    };
  };
  const begin = (press: Point): Stroke | undefined => {
    if (tool === 'pan') return undefined;
    if (tool === 'copy') return copy(cellAt(press));
    const stroke = new MapStroke(map, layer, tool, terrain ?? stamp, cellAt(press));
    return {
      move: (point) => stroke.moveTo(cellAt(point)),
      cancel: () => stroke.revert(),
      end() {
        const entries = stroke.entries(editing.stored);
        if (entries.length > 0) editing.writeLayers('Paint tiles', entries);
      },
    };
  };
  const draw = (context: CanvasRenderingContext2D, sight: Sight): void => {
    const { scale } = sight;
    context.fillStyle = background;
    context.fillRect(0, 0, columns * tileWidth, rows * tileHeight);
    for (const each of map.layers) {
      context.globalAlpha = each.hidden ? 0.5 : each.opacity;
      if (!each.hidden || each === layer) drawLayer(context, map, each, images, sight, false);
    }
    context.globalAlpha = 1;
    for (const each of map.layers)
      if (showsSolids && each.solid !== 'none') drawLayer(context, map, each, images, sight, true);
    context.translate(layer.offsetX, layer.offsetY);
    context.fillStyle = '#8f8da640';
    for (let x = 1; tileWidth * scale >= GRID_FROM && x < columns; x++)
      context.fillRect(x * tileWidth, 0, 1 / scale, rows * tileHeight);
    for (let y = 1; tileWidth * scale >= GRID_FROM && y < rows; y++)
      context.fillRect(0, y * tileHeight, columns * tileWidth, 1 / scale);
    const { hovered, copying } = cursor;
    const ghost = tool === 'stamp' && !terrain ? stamp : { width: 1, height: 1, cells: [] };
    const box = copying ?? (hovered && tool !== 'pan' && { ...ghost, ...hovered });
    if (!box) return;
    context.globalAlpha = 0.6;
    for (const [at, cell] of ghost.cells.entries())
      drawTile(
        context,
        map,
        images,
        cell,
        (box.x + (at % ghost.width)) * tileWidth,
        (box.y + Math.floor(at / ghost.width) + 1) * tileHeight,
      );
    Object.assign(context, { globalAlpha: 1, strokeStyle: HIGHLIGHT, lineWidth: 2 / scale });
    context.strokeRect(box.x * tileWidth, box.y * tileHeight, box.width * tileWidth, box.height * tileHeight);
  };
  const hover = (point: Point | undefined): void => {
    cursor.hovered = point && cellAt(point);
  };
  return (
    <DrawingSurface
      label={t('The map')}
      width={columns * tileWidth}
      height={rows * tileHeight}
      leastScale={8 / tileWidth}
      {...{ draw, begin, hover }}
    />
  );
}
