import {
  type Body,
  boxShape,
  containsPoint,
  defineExtension,
  defineObject,
  type Instance,
  onBody,
  type Point,
  type PropertyValues,
  property,
  settingInstructions,
} from '../../runtime/extension';

const properties = {
  text: property.string('Play', { label: 'Label' }),
  colour: property.colour('#6349e0', { label: 'Button colour' }),
  labelColour: property.colour('#ffffff'),
  size: property.number(26, { label: 'Label size', min: 1, max: 500, unit: 'px' }),
  font: property.resource('font'),
  rounding: property.number(14, { min: 0, unit: 'px', advanced: true }),
  enabled: property.boolean(true, { advanced: true }),
};
const SHAPE = boxShape(200, 64);
const point: Point = { x: 0, y: 0 };

/** A click is a press and a release that are both on the button, as everywhere else on a screen. */
export class ButtonBody implements Body {
  isHovered = false;
  isPressed = false;
  wasClicked = false;
  private touch: number | undefined = undefined;

  constructor(
    readonly instance: Instance,
    readonly settings: PropertyValues<typeof properties>,
  ) {
    instance.setShape(SHAPE);
    instance.stepping = true;
  }

  get text(): string {
    return this.settings.text;
  }

  set text(text: string) {
    this.settings.text = text;
  }

  /** Its corners and its label keep their size. */
  resize(width: number, height: number): void {
    this.instance.setShape(boxShape(Math.max(1, width), Math.max(1, height)));
    this.instance.setScale(1, 1);
  }

  step(): void {
    const { instance } = this;
    const { input } = instance.scene.game;
    const isLive = this.settings.enabled && !instance.hidden && instance.layer.visible;
    const covers = (x: number, y: number): boolean =>
      isLive && containsPoint(instance, instance.layer.camera.toScene(x, y, point).x, point.y);
    this.touch ??= input.touches.find(({ started, x, y }) => started && covers(x, y))?.id;
    const touch = this.touch === undefined ? undefined : input.touch(this.touch);
    const isOn = touch !== undefined && covers(touch.x, touch.y);
    this.isPressed = isOn && !touch.ended;
    this.wasClicked = isOn && touch.ended;
    this.isHovered = input.mouseInside && covers(input.mouseX, input.mouseY);
    if (!touch || touch.ended) this.touch = undefined;
  }

  describe(): Record<string, unknown> {
    return { text: this.text };
  }
}

const type = defineObject({
  id: 'button.button',
  name: 'Button',
  description: 'A ready button for menus, with a label.',
  icon: 'square-mouse-pointer',
  traits: ['text'],
  properties,
  prepare: (values) => (instance) => new ButtonBody(instance, { ...values }),
});

const on = onBody<ButtonBody>(type.id);

export default defineExtension({
  id: 'button',
  name: 'Button',
  description: 'Buttons for menus.',
  icon: 'square-mouse-pointer',
  objects: [type],
  instructions: [
    on.condition('wasClicked', {
      name: 'A button was clicked',
      sentence: '{object} was clicked',
      keywords: 'tap press',
      run: (it) => it.wasClicked,
    }),
    on.condition('isPressed', {
      name: 'A button is held down',
      sentence: '{object} is held down',
      run: (it) => it.isPressed,
    }),
    on.condition('isHovered', {
      name: 'The mouse is over a button',
      sentence: 'The mouse is over {object}',
      run: (it) => it.isHovered,
    }),
    settingInstructions(on, properties, ['enabled', 'colour', 'labelColour']),
  ],
});
