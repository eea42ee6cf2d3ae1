import { formatColour, parseColour } from '../../runtime/extension';
import { cssFont, type Device, type Shell } from '../../runtime/extension/view';
import { deviceName, FIELD, type Field, type FieldReading, TYPIST } from './field';

const INPUT_TYPES: Record<string, string> = { telephone: 'tel', address: 'url' };
let lastSerial = 0;

export function css(colour: string, opacity = 255): string {
  return formatColour(parseColour(colour)) + Math.round(opacity).toString(16).padStart(2, '0');
}

/** The real input element over the canvas, which is what raises a tablet's keyboard. */
class FieldElement {
  readonly element: HTMLInputElement | HTMLTextAreaElement;
  private unsent: Partial<FieldReading> | undefined;
  private rewrites = -1;
  private focusRequests = 0;
  private shown = '';

  constructor(
    private readonly field: Field,
    private readonly shell: Shell,
  ) {
    const element = document.createElement(field.settings.kind === 'paragraph' ? 'textarea' : 'input');
    this.element = shell.overlay.appendChild(element);
    const note = (change: Partial<FieldReading>): void => {
      this.unsent = { ...this.unsent, ...change };
    };
    element.oninput = () => note({ text: element.value });
    element.onfocus = element.onblur = () => note({});
    element.onkeydown = ({ key, isComposing }) => {
      if (key === 'Enter' && !isComposing && element instanceof HTMLInputElement) note({ submitted: true });
    };
  }

  get fits(): boolean {
    return (this.field.settings.kind === 'paragraph') === this.element instanceof HTMLTextAreaElement;
  }

  report(): void {
    if (!this.unsent) return;
    const value: FieldReading = {
      serial: ++lastSerial,
      focused: document.activeElement === this.element,
      submitted: false,
      ...this.unsent,
    };
    this.shell.send({ type: 'device', name: deviceName(this.field.instance), value });
    this.unsent = undefined;
  }

  /** `zoom` is the page's pixels for each pixel of the game's view. */
  sync(zoom: number): void {
    const { element, field } = this;
    const { instance, settings } = field;
    const { camera } = instance.layer;
    const { x, y } = camera.toView(instance.centreX, instance.centreY, { x: 0, y: 0 });
    const style = `position:absolute;left:0;top:0;box-sizing:border-box;margin:0;resize:none;border-radius:0;pointer-events:auto;
      user-select:text;-webkit-user-select:text;display:${instance.hidden || !instance.layer.visible ? 'none' : 'block'};
      width:${instance.width}px;height:${instance.height}px;opacity:${instance.opacity / 255};
      transform:translate(${x * zoom - instance.width / 2}px,${y * zoom - instance.height / 2}px) rotate(${instance.angle - camera.angle}deg) scale(${zoom * camera.zoom});
      font:${cssFont({ ...settings, bold: false, italic: false })};color:${css(settings.colour)};
      text-align:${settings.align === 'centre' ? 'center' : settings.align};padding:${settings.paddingY}px ${settings.paddingX}px;
      background:${css(settings.fillColour, settings.fillOpacity)};border:${settings.borderWidth}px solid ${css(settings.borderColour, settings.borderOpacity)}`;
    const { kind, placeholder, readOnly, disabled, spellCheck, maxLength } = settings;
    const key = [style, kind, placeholder, readOnly, disabled, spellCheck, maxLength].join();
    if (key !== this.shown) {
      this.shown = key;
      element.style.cssText = style;
      Object.assign(element, {
        placeholder,
        readOnly,
        disabled,
        spellcheck: spellCheck,
        ariaLabel: placeholder || instance.kind.name,
      });
      if (element instanceof HTMLInputElement) element.type = INPUT_TYPES[kind] ?? kind;
      if (maxLength > 0) element.maxLength = maxLength;
      else element.removeAttribute('maxlength');
    }
    if (this.rewrites !== field.rewrites) element.value = field.text;
    if (this.focusRequests < field.focusRequests) element.focus({ preventScroll: true });
    this.rewrites = field.rewrites;
    this.focusRequests = field.focusRequests;
  }
}

export function connectFields(shell: Shell): Device {
  const elements = new Map<Field, FieldElement>();
  let typed = '';
  window.addEventListener('keydown', ({ key, target, ctrlKey, altKey, metaKey }) => {
    if (shell.overlay.contains(target as Node) || metaKey || (ctrlKey && !altKey)) return;
    if (key === 'Backspace') typed += '\b';
    else if ([...key].length === 1) typed += key;
  });
  // The game keeps presses on its canvas to itself, so the browser would leave the keyboard up.
  shell.canvas.addEventListener('pointerdown', () => {
    for (const { element } of elements.values()) element.blur();
  });
  return {
    beforeStep() {
      for (const element of elements.values()) element.report();
      if (typed) shell.send({ type: 'device', name: TYPIST, value: { serial: ++lastSerial, typed } });
      typed = '';
    },
    sync() {
      const { scene, width } = shell.game;
      for (const [field, shown] of elements) {
        if (field.instance.alive && field.instance.scene === scene && field.instance.body === field && shown.fits)
          continue;
        shown.element.remove();
        elements.delete(field);
      }
      for (const kind of scene.kinds) {
        if (kind.definition.type !== FIELD) continue;
        for (const { body } of kind.live()) {
          const element = elements.get(body as Field) ?? new FieldElement(body as Field, shell);
          elements.set(body as Field, element);
          element.sync(shell.overlay.clientWidth / width);
        }
      }
    },
  };
}
