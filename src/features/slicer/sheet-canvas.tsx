import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Rectangle } from '../../../runtime/project/types';
import { t } from '../../ui/i18n';

/** The canvas is at most this many pixels a side, however large the sheet and the zoom. */
const MAX_SIDE = 4096;

interface SheetCanvasProps {
  image: HTMLImageElement;
  cells: Rectangle[];
  skipped: ReadonlySet<number>;
  scale: number;
  onTap(cell: number): void;
}

/** The sheet with its cells outlined. Those left out are dimmed. */
export function SheetCanvas({ image, cells, skipped, scale, onTap }: SheetCanvasProps): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const density = Math.min(scale * devicePixelRatio, MAX_SIDE / Math.max(image.width, image.height));
  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    context.reset();
    context.scale(density, density);
    context.imageSmoothingEnabled = density < 1;
    context.drawImage(image, 0, 0);
    context.lineWidth = 1.5 / scale;
    context.strokeStyle = '#6349e0';
    context.fillStyle = '#77758fb0';
    for (const [index, { x, y, width, height }] of cells.entries()) {
      if (skipped.has(index)) context.fillRect(x, y, width, height);
      context.strokeRect(x, y, width, height);
    }
  });
  const tap = ({ offsetX, offsetY }: MouseEvent): void => {
    const [x, y] = [offsetX / scale, offsetY / scale];
    const index = cells.findIndex(
      (cell) => x >= cell.x && x < cell.x + cell.width && y >= cell.y && y < cell.y + cell.height,
    );
    if (index >= 0) onTap(index);
  };
  return (
    <canvas
      ref={canvas}
      role="img"
      aria-label={t('The sheet and its cells')}
      width={Math.ceil(image.width * density)}
      height={Math.ceil(image.height * density)}
      style={{ inlineSize: `${image.width * scale}px`, blockSize: `${image.height * scale}px` }}
      onClick={tap}
    />
  );
}

export function AnimationPreview({
  image,
  frames,
  rate,
}: {
  image: HTMLImageElement;
  frames: Rectangle[];
  rate: number;
}): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    let shown = 0;
    const draw = (): void => {
      const context = canvas.current?.getContext('2d');
      const frame = frames[shown++ % frames.length];
      context?.reset();
      if (!context || !frame) return;
      const { x, y, width, height } = frame;
      const side = context.canvas.width;
      const scale = side / Math.max(width, height);
      context.imageSmoothingEnabled = scale < 1;
      context.drawImage(
        image,
        x,
        y,
        width,
        height,
        (side - width * scale) / 2,
        (side - height * scale) / 2,
        width * scale,
        height * scale,
      );
    };
    draw();
    const timer = setInterval(draw, 1000 / rate);
    return () => clearInterval(timer);
  }, [image, frames, rate]);
  return (
    <canvas
      ref={canvas}
      class="slicer-preview"
      role="img"
      aria-label={t('Preview of the animation')}
      width={192}
      height={192}
    />
  );
}
