import type { Signal } from '@preact/signals';
import {
  Circle,
  ClipboardCopy,
  ClipboardPaste,
  Columns2,
  Eraser,
  FlipHorizontal2,
  FlipVertical2,
  Layers2,
  type LucideIcon,
  PaintBucket,
  Pencil,
  Pipette,
  Scaling,
  Scissors,
  Slash,
  Square,
  SquareDashed,
  Trash2,
} from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useSession } from '../../../app/session';
import { Button, IconButton } from '../../../ui/button';
import { Dialog } from '../../../ui/dialog';
import { DrawingSurface, HIGHLIGHT, type Sight, ToolChoice } from '../../../ui/drawing-surface';
import { NumberField, SelectField, SwitchField } from '../../../ui/fields';
import { t } from '../../../ui/i18n';
import { MenuButton, type MenuItems } from '../../../ui/menu';
import { showOverlay } from '../../../ui/overlays';
import { EmptyState } from '../../../ui/section';
import { useKeys } from '../../../ui/use-keys';
import { assetImage, canvasOf, drawFrame } from '../../../widgets/frame-drawing';
import type { ModeProps } from '../studio';
import { Brush, type Easel } from './easel';
import { Palette } from './palette';
import { useEasel } from './use-easel';

const MAX_SIDE = 1024;
const TOOLS = [
  { id: 'pencil', label: 'Pencil', icon: Pencil, key: 'B' },
  { id: 'eraser', label: 'Eraser', icon: Eraser, key: 'E' },
  { id: 'fill', label: 'Fill', icon: PaintBucket, key: 'G' },
  { id: 'line', label: 'Line', icon: Slash, key: 'L' },
  { id: 'rectangle', label: 'Rectangle', icon: Square, key: 'U' },
  { id: 'ellipse', label: 'Ellipse', icon: Circle, key: 'O' },
  { id: 'select', label: 'Select and move', icon: SquareDashed, key: 'M' },
  { id: 'pick', label: 'Pick a colour', icon: Pipette, key: 'I' },
] as const;

function SizeDialog({ easel, onClose }: { easel: Easel; onClose(): void }): JSX.Element {
  const [size, setSize] = useState({ width: easel.pixels.width, height: easel.pixels.height });
  const resize = (): void => {
    easel.resize(size.width, size.height);
    onClose();
  };
  const limits = { integer: true, min: 1, max: MAX_SIDE, unit: 'px' };
  return (
    <Dialog
      title={t('Size of the frame')}
      onClose={onClose}
      footer={
        <Button look="primary" onClick={resize}>
          {t('Resize')}
        </Button>
      }
    >
      <NumberField
        label={t('Width')}
        {...limits}
        value={size.width}
        onChange={(width) => setSize({ ...size, width })}
      />
      <NumberField
        label={t('Height')}
        {...limits}
        value={size.height}
        onChange={(height) => setSize({ ...size, height })}
      />
    </Dialog>
  );
}

function assign<Value>(target: Signal<Value>, value: Value): void {
  target.value = value;
}

function Canvas(props: ModeProps): JSX.Element {
  const session = useSession();
  const { animation, index } = props;
  const brush = session.state(Brush);
  const easel = useEasel(props);
  const { width, height } = easel?.pixels ?? props;
  const mirrors = brush.mirrors.value;
  const neighbours = (brush.showsOnion.value ? [index - 1, index + 1] : []).flatMap((at) => {
    const frame = animation.frames[at];
    const image = frame && assetImage(session.doc.get('asset', frame.image));
    return image ? [{ frame, image, alpha: at < index ? 0.3 : 0.12 }] : [];
  });
  const draw = (context: CanvasRenderingContext2D, { scale }: Sight): void => {
    for (const { frame, image, alpha } of neighbours) {
      context.globalAlpha = alpha;
      drawFrame(context, image, frame);
    }
    context.globalAlpha = 1;
    if (easel) context.drawImage(canvasOf(easel.pixels), 0, 0);
    Object.assign(context, { strokeStyle: HIGHLIGHT, lineWidth: 2 / scale });
    context.setLineDash([6 / scale, 4 / scale]);
    if (mirrors) context.strokeRect(width / 2, 0, 0, height);
    if (easel?.selection)
      context.strokeRect(easel.selection.x, easel.selection.y, easel.selection.width, easel.selection.height);
  };
  const toggle = (icon: LucideIcon, label: string, target: Signal<boolean>): JSX.Element => (
    <IconButton icon={icon} label={label} pressed={target.value} onClick={() => assign(target, !target.value)} />
  );
  const more = (): MenuItems =>
    easel
      ? [
          { label: t('Cut'), icon: Scissors, run: () => easel.cut() },
          { label: t('Copy'), icon: ClipboardCopy, run: () => easel.copy() },
          { label: t('Paste'), icon: ClipboardPaste, disabled: !brush.copied, run: () => easel.paste() },
          { label: t('Flip sideways'), icon: FlipHorizontal2, run: () => easel.flip('x') },
          { label: t('Flip upside down'), icon: FlipVertical2, run: () => easel.flip('y') },
          {
            label: t('Size of the frame'),
            icon: Scaling,
            run: () => showOverlay((close) => <SizeDialog easel={easel} onClose={close} />),
          },
          {
            label: easel.selection ? t('Erase the selection') : t('Erase everything'),
            icon: Trash2,
            run: () => easel.clear(),
          },
        ]
      : [];
  useKeys({
    'Mod+C': () => easel?.copy(),
    'Mod+X': () => easel?.cut(),
    'Mod+V': () => easel?.paste(),
    Delete: () => easel?.selection && easel.clear(),
  });
  const tool = brush.tool.value;
  return (
    <>
      <div class="tool-strip">
        <ToolChoice options={TOOLS} value={tool} onChange={(id) => assign(brush.tool, id)} />
        <div class="tool-choice">
          <SelectField
            label={t('Brush size')}
            layout="bare"
            value={String(brush.size.value)}
            options={[1, 2, 3, 5, 8, 16].map((size) => ({ value: String(size), label: t('{{size}} px', { size }) }))}
            onChange={(size) => assign(brush.size, Number(size))}
          />
          {toggle(Columns2, t('Mirror'), brush.mirrors)}
          {toggle(Layers2, t('Onion skin'), brush.showsOnion)}
          <MenuButton label={t('More drawing tools')} items={more} />
        </div>
        {(tool === 'rectangle' || tool === 'ellipse') && (
          <SwitchField
            label={t('Filled')}
            value={brush.isFilled.value}
            onChange={(value) => assign(brush.isFilled, value)}
          />
        )}
      </div>
      <div class="draw-area">
        {easel && <Palette brush={brush} pixels={easel.pixels} />}
        <DrawingSurface label={t('The drawing')} {...{ width, height, draw }} begin={(press) => easel?.begin(press)} />
      </div>
    </>
  );
}

export function DrawMode(props: ModeProps): JSX.Element {
  if (Math.max(props.width, props.height) <= MAX_SIDE) return <Canvas {...props} />;
  return (
    <EmptyState icon={Pencil} title={t('This frame is too large to draw on')}>
      {t('The pixel editor takes frames of up to {{limit}} pixels a side.', { limit: MAX_SIDE })}
    </EmptyState>
  );
}
