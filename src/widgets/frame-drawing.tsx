import { type Signal, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Asset, Frame } from '../../runtime/project/types';
import type { Pixels } from '../formats/pixels/pixels';
import { assetUrl } from './asset-url';

export type Drawable = HTMLImageElement | HTMLCanvasElement;
export type FrameArea = Pick<Frame, 'region' | 'trim' | 'rotation'>;

const KEPT_IMAGES = 300;
const images = new Map<string, Signal<HTMLImageElement | undefined>>();

/** An asset's decoded picture. It is reactive, and undefined until it has loaded. */
export function assetImage(asset: Pick<Asset, 'hash' | 'mime'> | undefined): HTMLImageElement | undefined {
  const url = assetUrl(asset);
  if (!url) return undefined;
  const known = images.get(url) ?? signal<HTMLImageElement | undefined>(undefined);
  if (!images.delete(url)) {
    const image = Object.assign(new Image(), { src: url });
    image.onload = () => {
      known.value = image;
    };
  }
  images.set(url, known);
  if (images.size > KEPT_IMAGES * 10) for (const old of [...images.keys()].slice(0, KEPT_IMAGES)) images.delete(old);
  return known.value;
}

/** Decodes a picture that is not an asset yet. */
export async function imageFromBytes(bytes: Uint8Array, mime: string): Promise<HTMLImageElement> {
  const blob = new Blob([bytes as Uint8Array<ArrayBuffer>], { type: mime });
  const image = Object.assign(new Image(), { src: URL.createObjectURL(blob) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  return image;
}

export function newCanvas(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  return canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
}

export function canvasOf({ width, height, data }: Pixels): HTMLCanvasElement {
  const context = newCanvas(width, height);
  context.putImageData(new ImageData(data, width, height), 0, 0);
  return context.canvas;
}

/** Draws a frame upright, with the corner of its untrimmed size at 0, 0. */
export function drawFrame(
  context: CanvasRenderingContext2D,
  image: Drawable,
  { region, trim, rotation }: FrameArea,
): void {
  const { x, y, width, height } = region ?? { x: 0, y: 0, width: image.width, height: image.height };
  const [across, down] = rotation ? [height, width] : [width, height];
  context.save();
  context.translate((trim?.x ?? 0) + width / 2, (trim?.y ?? 0) + height / 2);
  if (rotation) context.transform(0, rotation === 90 ? -1 : 1, rotation === 90 ? 1 : -1, 0, 0, 0);
  context.drawImage(image, x, y, across, down, -across / 2, -down / 2, across, down);
  context.restore();
}

/** The upright, untrimmed pixels of a frame. */
export function pixelsOf(image: Drawable, frame: FrameArea = {}): Pixels {
  const size = frame.trim ?? frame.region ?? image;
  const [width, height] = [Math.max(1, Math.ceil(size.width)), Math.max(1, Math.ceil(size.height))];
  const context = newCanvas(width, height);
  drawFrame(context, image, frame);
  return { width, height, data: context.getImageData(0, 0, width, height).data };
}

/** The indexes of frames in the order of playing. */
export function playOrder(count: number, direction: string): number[] {
  const forward = Array.from({ length: count }, (_, index) => index);
  if (direction === 'forward') return forward;
  return direction === 'reverse' ? forward.reverse() : [...forward, ...forward.slice(1, -1).reverse()];
}

export interface PlayedFrame extends FrameArea {
  source: Drawable;
  duration: number;
}

/** Plays frames over and over in a square. */
export function FramePlayer({
  frames,
  direction = 'forward',
  size,
}: {
  frames: readonly PlayedFrame[];
  direction?: string;
  size: number;
}): JSX.Element {
  const element = useRef<HTMLCanvasElement>(null);
  const step = useRef(0);
  const side = size * 2;
  useEffect(() => {
    const context = element.current?.getContext('2d');
    const order = playOrder(frames.length, direction);
    const sizes = frames.map((frame) => frame.trim ?? frame.region ?? frame.source);
    const scale = side / sizes.reduce((most, { width, height }) => Math.max(most, width, height), 1);
    let timer: ReturnType<typeof setTimeout> | undefined;
    const show = (): void => {
      const index = order[step.current % order.length];
      context?.reset();
      if (!context || index === undefined) return;
      context.imageSmoothingEnabled = scale < 2;
      context.setTransform(
        scale,
        0,
        0,
        scale,
        (side - sizes[index].width * scale) / 2,
        (side - sizes[index].height * scale) / 2,
      );
      drawFrame(context, frames[index].source, frames[index]);
      if (order.length === 1) return;
      timer = setTimeout(
        () => {
          step.current++;
          show();
        },
        Math.max(16, frames[index].duration * 1000),
      );
    };
    show();
    return () => clearTimeout(timer);
  }, [frames, direction, side]);
  const style = { flex: 'none', inlineSize: `${size}px`, borderRadius: 'var(--radius)', background: 'var(--checker)' };
  return <canvas ref={element} width={side} height={side} style={style} />;
}
