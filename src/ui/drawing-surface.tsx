import { type LucideIcon, Maximize, ZoomIn, ZoomOut } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { Button, IconButton } from './button';
import { t } from './i18n';
import { type Contact, SurfaceGestures, type SurfaceTool } from './surface-gestures';
import { useKeys } from './use-keys';
import './drawing-surface.css';

/** The colour of what is selected on a surface. It stands out on light and dark pictures alike. */
export const HIGHLIGHT = '#7c5cff';
const PADDING = 30;

/** What is on screen, in the units of the content. */
export interface Sight {
  scale: number;
  left: number;
  top: number;
  right: number;
  bottom: number;
}

interface DrawingSurfaceProps extends SurfaceTool {
  label: string;
  /** The size of the content. */
  width: number;
  height: number;
  /** The range of the scale at which it is first shown. Too large a content then shows its corner. */
  leastScale?: number;
  /** Runs after every render and every pointer event, with the context in the units of the content. */
  draw(context: CanvasRenderingContext2D, sight: Sight): void;
}

/** A canvas that pans and zooms by mouse, finger and pen, and hands strokes to its owner. */
export function DrawingSurface(props: DrawingSurfaceProps): JSX.Element {
  const element = useRef<HTMLCanvasElement>(null);
  const latest = useRef(props);
  const gestures = useMemo(() => new SurfaceGestures(), []);
  const frame = useRef(0);
  latest.current = gestures.tool = props;

  const paint = (): void => {
    const canvas = element.current;
    const context = canvas?.getContext('2d');
    if (!canvas || !context) return;
    const { width, height, draw, leastScale = 0.02 } = latest.current;
    const { clientWidth, clientHeight } = canvas;
    if (!gestures.isMoved) {
      const fitting = Math.min(32, (clientWidth - 2 * PADDING) / width, (clientHeight - 2 * PADDING) / height);
      const scale = Math.max(leastScale, fitting > 2 ? Math.floor(fitting) : fitting);
      const place = (room: number, length: number): number => Math.max(8, Math.round((room - length * scale) / 2));
      gestures.view = { scale, x: place(clientWidth, width), y: place(clientHeight, height) };
    }
    const { x, y, scale } = gestures.view;
    const ratio = devicePixelRatio;
    Object.assign(canvas, { width: Math.round(clientWidth * ratio), height: Math.round(clientHeight * ratio) });
    const paper = { left: `${x}px`, top: `${y}px`, width: `${width * scale}px`, height: `${height * scale}px` };
    // Close up, the squares of the paper are the pixels themselves.
    const backgroundSize = scale >= 6 ? `${2 * scale}px ${2 * scale}px` : '';
    Object.assign((canvas.previousElementSibling as HTMLElement).style, paper, { backgroundSize });
    context.setTransform(scale * ratio, 0, 0, scale * ratio, x * ratio, y * ratio);
    context.imageSmoothingEnabled = scale < 1;
    context.lineWidth = 1 / scale;
    draw(context, {
      scale,
      left: -x / scale,
      top: -y / scale,
      right: (clientWidth - x) / scale,
      bottom: (clientHeight - y) / scale,
    });
  };
  const repaint = (): void => {
    cancelAnimationFrame(frame.current);
    frame.current = requestAnimationFrame(paint);
  };
  useLayoutEffect(paint);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(paint);
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);

  const contactOf = ({ clientX, clientY, pointerId, pointerType, button }: PointerEvent): Contact => {
    const { left = 0, top = 0 } = element.current?.getBoundingClientRect() ?? {};
    return { x: clientX - left, y: clientY - top, id: pointerId, type: pointerType, button };
  };
  const onPointer = (event: PointerEvent): void => {
    if (event.type === 'pointerdown') {
      element.current?.setPointerCapture(event.pointerId);
      gestures.down(contactOf(event));
    } else if (event.type === 'pointermove') {
      const finer = event.getCoalescedEvents?.() ?? [];
      for (const each of finer.length > 0 ? finer : [event]) gestures.move(contactOf(each));
    } else if (event.type === 'pointerleave') latest.current.hover?.(undefined);
    else gestures.up(event.pointerId, event.type === 'pointercancel');
    repaint();
  };
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    const { offsetX: x, offsetY: y, deltaX, deltaY } = event;
    if (event.ctrlKey || event.metaKey) gestures.zoom(Math.exp(-Math.max(-30, Math.min(30, deltaY)) / 100), { x, y });
    else gestures.pan(-deltaX, -deltaY);
    repaint();
  };
  const zoom = (factor: number | undefined): void => {
    const { clientWidth = 0, clientHeight = 0 } = element.current ?? {};
    if (factor) gestures.zoom(factor, { x: clientWidth / 2, y: clientHeight / 2 });
    else gestures.isMoved = false;
    paint();
  };
  return (
    <div class="drawing-surface">
      <div class="drawing-paper" />
      <canvas
        ref={element}
        role="img"
        aria-label={props.label}
        onPointerDown={onPointer}
        onPointerMove={onPointer}
        onPointerUp={onPointer}
        onPointerCancel={onPointer}
        onPointerLeave={onPointer}
        onWheel={onWheel}
        // Otherwise a quick stroke counts as a fling, and the browser swallows the next tap to stop it.
        onTouchStart={(event) => event.preventDefault()}
        onContextMenu={(event) => event.preventDefault()}
      />
      <div class="drawing-zoom">
        <IconButton icon={ZoomOut} label={t('Zoom out')} onClick={() => zoom(1 / 1.5)} />
        <IconButton icon={ZoomIn} label={t('Zoom in')} onClick={() => zoom(1.5)} />
        <IconButton icon={Maximize} label={t('Fit')} onClick={() => zoom(undefined)} />
      </div>
    </div>
  );
}

export interface ToolOption<Id extends string> {
  id: Id;
  /** In English. */
  label: string;
  icon: LucideIcon;
  /** The letter that chooses it. */
  key?: string;
}

/** Buttons of which one is chosen. `worded` shows their labels beside the icons. */
export function ToolChoice<Id extends string>(props: {
  options: readonly ToolOption<Id>[];
  value: Id;
  worded?: boolean;
  onChange(id: Id): void;
}): JSX.Element {
  useKeys(Object.fromEntries(props.options.flatMap(({ id, key }) => (key ? [[key, () => props.onChange(id)]] : []))));
  return (
    <div class="tool-choice">
      {props.options.map(({ id, label, icon, key }) => {
        const shared = { icon, pressed: id === props.value, onClick: () => props.onChange(id) };
        return props.worded ? (
          <Button key={id} look="quiet" {...shared}>
            {t(label)}
          </Button>
        ) : (
          <IconButton key={id} label={t(label)} shortcut={key} {...shared} />
        );
      })}
    </div>
  );
}
