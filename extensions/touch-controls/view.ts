import { formatColour, parseColour } from '../../runtime/extension';
import { CanvasPicture, cssFont, defineView, type ObjectView } from '../../runtime/extension/view';
import { type Control, DEVICE } from './controls';

const INK = '#1f2433';
const ARROW_ANGLES: Record<string, number> = { right: 0, down: 90, left: 180, up: 270, jump: 270 };

function disc(context: CanvasRenderingContext2D, x: number, y: number, radius: number, opacity: number): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.globalAlpha = opacity;
  context.fill();
  context.globalAlpha = 0.35;
  context.stroke();
}

function paint(context: CanvasRenderingContext2D, { settings, isHeld, x, y }: Control): void {
  const { size, role, label, colour } = settings;
  const radius = size / 2 - 1;
  context.translate(size / 2, size / 2);
  Object.assign(context, {
    fillStyle: formatColour(parseColour(colour)),
    strokeStyle: INK,
    lineWidth: 2,
    lineCap: 'round',
    lineJoin: 'round',
  });
  disc(context, 0, 0, radius, role === 'stick' ? 0.3 : isHeld ? 0.9 : 0.55);
  if (role === 'stick') disc(context, x * radius * 0.55, y * radius * 0.55, radius * 0.45, isHeld ? 0.95 : 0.75);
  Object.assign(context, {
    globalAlpha: 0.8,
    fillStyle: INK,
    lineWidth: size / 12,
    textAlign: 'center',
    textBaseline: 'middle',
  });
  context.font = cssFont({ font: '', size: size * 0.42, bold: true, italic: false });
  if (label) context.fillText(label, 0, size * 0.02, size * 0.8);
  else if (role in ARROW_ANGLES) {
    context.rotate((ARROW_ANGLES[role] * Math.PI) / 180);
    context.stroke(new Path2D(`M${-size * 0.07} ${-size * 0.17}L${size * 0.11} 0L${-size * 0.07} ${size * 0.17}`));
  }
}

const controlView: ObjectView<Control> = {
  space: 'shape',
  create(control, view) {
    const picture = new CanvasPicture(control.instance, view);
    return {
      node: picture.node,
      destroy: () => picture.destroy(),
      update() {
        picture.node.visible = view.editing || control.isShown;
        picture.update(`${control.isHeld} ${control.x.toFixed(2)} ${control.y.toFixed(2)}`, 2, (context) =>
          paint(context, control),
        );
      },
    };
  },
};

export default defineView({
  objects: { 'touch-controls.stick': controlView, 'touch-controls.button': controlView },
  connect(shell) {
    shell.send({ type: 'device', name: DEVICE, value: navigator.maxTouchPoints > 0 });
    return {};
  },
});
