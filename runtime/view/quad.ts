import type { TextureSource } from 'pixi.js';
import type { Picture } from '../world/picture';
import type { AssetLibrary } from './asset-library';

/** A picture as the batch needs it. */
export class Quad {
  readonly source: TextureSource;
  /** The corners of its pixels in the texture, from 0 to 1. */
  readonly u0: number = 0;
  readonly v0: number = 0;
  readonly u1: number = 1;
  readonly v1: number = 1;
  /** 0 upright, 1 stored clockwise, 2 stored anticlockwise. */
  readonly turn: number = 0;
  /** Where its pixels go, in the units of the shape and from the shape's centre. */
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly revision: number;

  constructor({ frame, shape }: Picture, assets: AssetLibrary) {
    const { region, trim, rotation, resolution = 1 } = frame;
    const texture = assets.texture(frame.image);
    this.source = texture.source;
    this.revision = assets.revision;
    this.left = (trim?.x ?? 0) / resolution - shape.centreX;
    this.top = (trim?.y ?? 0) / resolution - shape.centreY;
    this.width = region ? region.width / resolution : shape.width;
    this.height = region ? region.height / resolution : shape.height;
    if (!region || texture === assets.placeholder) return;
    this.u0 = region.x / texture.width;
    this.v0 = region.y / texture.height;
    this.u1 = (region.x + (rotation ? region.height : region.width)) / texture.width;
    this.v1 = (region.y + (rotation ? region.width : region.height)) / texture.height;
    this.turn = rotation === 90 ? 1 : rotation === 270 ? 2 : 0;
  }
}

export function quadOf(picture: Picture, assets: AssetLibrary): Quad {
  const known = picture.drawn as Quad | undefined;
  if (known !== undefined && known.revision === assets.revision) return known;
  const quad = new Quad(picture, assets);
  picture.drawn = quad;
  return quad;
}
