/** The parts of Tiled's JSON format that are read. */

export interface TiledProperty {
  name: string;
  type?: string;
  value: unknown;
}

interface Classed {
  name?: string;
  class?: string;
  type?: string;
  /** Before Tiled 1.2, a table. */
  properties?: TiledProperty[] | Record<string, unknown>;
}

export interface TiledObject extends Classed {
  x?: number;
  y?: number;
  width?: number;
  height?: number;
  rotation?: number;
  gid?: number;
  visible?: boolean;
  ellipse?: boolean;
  point?: boolean;
  polygon?: { x: number; y: number }[];
  polyline?: { x: number; y: number }[];
  text?: { text?: string; color?: string; pixelsize?: number };
  template?: string;
}

export interface TiledChunk {
  x?: number;
  y?: number;
  width?: number;
  height?: number;
  data?: string | ArrayLike<number>;
}

export interface TiledLayer extends Classed, TiledChunk {
  id?: number;
  visible?: boolean;
  opacity?: number;
  offsetx?: number;
  offsety?: number;
  compression?: string;
  chunks?: TiledChunk[];
  layers?: TiledLayer[];
  objects?: TiledObject[];
  image?: string;
}

export interface TiledTile extends Classed {
  id: number;
  image?: string;
  imagewidth?: number;
  imageheight?: number;
  animation?: { tileid: number; duration: number }[];
  objectgroup?: { objects?: TiledObject[] };
}

export interface TiledTileset {
  firstgid?: number;
  source?: string;
  name?: string;
  image?: string;
  imagewidth?: number;
  imageheight?: number;
  tilewidth?: number;
  tileheight?: number;
  tilecount?: number;
  columns?: number;
  margin?: number;
  spacing?: number;
  transparentcolor?: string;
  objectalignment?: string;
  tileoffset?: { x?: number; y?: number };
  /** Before Tiled 1.2, a table by id. */
  tiles?: TiledTile[] | Record<string, Omit<TiledTile, 'id'>>;
}

export interface TiledMap {
  orientation?: string;
  infinite?: boolean;
  width: number;
  height: number;
  tilewidth: number;
  tileheight: number;
  backgroundcolor?: string;
  layers: TiledLayer[];
  tilesets?: TiledTileset[];
}
