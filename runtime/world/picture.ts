import type { Asset, Frame } from '../project/types';
import { boxShape, type Shape } from './shape';

/** The side of the placeholder that stands in for a missing image. */
const PLACEHOLDER_SIZE = 48;

/** The untrimmed size of a frame, in image pixels. */
export function frameSize(frame: Frame, image: Asset | undefined): { width: number; height: number } {
  const { width = PLACEHOLDER_SIZE, height = PLACEHOLDER_SIZE } = frame.trim ?? frame.region ?? image ?? {};
  return { width, height };
}

/** A frame that is ready to show. All the instances of an object share it. */
export class Picture {
  readonly shape: Shape;
  /** Belongs to the view. */
  drawn: unknown = undefined;

  constructor(
    readonly frame: Frame,
    readonly image: Asset | undefined,
  ) {
    const { origin, centre, mask, resolution = 1 } = frame;
    const { width, height } = frameSize(frame, image);
    this.shape = Object.freeze(
      boxShape(width / resolution, height / resolution, {
        originX: origin && origin.x / resolution,
        originY: origin && origin.y / resolution,
        centreX: centre && centre.x / resolution,
        centreY: centre && centre.y / resolution,
        mask: mask?.map((polygon) => polygon.map((coordinate) => coordinate / resolution)),
      }),
    );
  }
}
