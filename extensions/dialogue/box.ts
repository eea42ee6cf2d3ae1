import {
  type Body,
  boxShape,
  defineObject,
  type Instance,
  type Point,
  type PropertyValues,
  property,
  type Rectangle,
} from '../../runtime/extension';
import { Dialogue } from './dialogue';

const properties = {
  startAt: property.string('Start', {
    label: 'Node to start at',
    description: 'Played as soon as the box appears. Leave it empty to start dialogue from events.',
  }),
  speed: property.number(40, { label: 'Letters a second (0 for all at once)', min: 0, max: 1000 }),
  size: property.number(26, { label: 'Text size', min: 6, max: 200, unit: 'px' }),
  font: property.resource('font'),
  colour: property.colour('#ffffff', { label: 'Text colour' }),
  background: property.colour('#26204a'),
  accent: property.colour('#ffc94d', { label: 'Highlight colour' }),
};
const SHAPE = boxShape(760, 150);
const point: Point = { x: 0, y: 0 };
/** In the order of a gamepad's standard layout. */
const PAD = { confirm: 1 << 0, up: 1 << 12, down: 1 << 13 };
const KEYS = { confirm: ['Space', 'Enter', 'NumpadEnter'], up: ['Up'], down: ['Down'] };

/** Shows the game's dialogue while one runs, and takes the player's keys, gamepad and touches. */
export class DialogueBox implements Body {
  private hasStarted = false;
  /** The part of a letter that is due. */
  private due = 0;
  private pad = 0;
  /** What started the dialogue must not also skip its first line. */
  private wasRunning = false;

  constructor(
    readonly instance: Instance,
    readonly settings: PropertyValues<typeof properties>,
  ) {
    instance.setShape(SHAPE);
    instance.stepping = true;
  }

  get dialogue(): Dialogue {
    return this.instance.scene.game.state(Dialogue);
  }

  resize(width: number, height: number): void {
    this.instance.setShape(boxShape(Math.max(1, width), Math.max(1, height)));
    this.instance.setScale(1, 1);
  }

  /** Options are stacked above the box. This is in the box's own pixels. */
  optionArea(index: number): Rectangle {
    const { width } = this.instance.shape;
    const height = Math.round(this.settings.size * 1.85);
    const y = -(this.dialogue.options.length - index) * (height + Math.round(height / 6));
    return { x: width * 0.3, y, width: width * 0.7, height };
  }

  step(): void {
    const { dialogue, instance, settings } = this;
    const { scene } = instance;
    // Of several boxes, only the first takes the input.
    if (instance.hidden || !instance.layer.visible || dialogue.isBoxed) return;
    dialogue.isBoxed = true;
    try {
      const isNew = !this.hasStarted;
      this.hasStarted = true;
      if (isNew && settings.startAt && !dialogue.stage) dialogue.start(settings.startAt.trim());
      const pressed = this.readButtons();
      if (this.wasRunning) this.control(pressed);
      this.type(scene.elapsed);
    } catch (error) {
      scene.game.fault(instance.kind.definition.id, error);
    }
    this.wasRunning = dialogue.stage !== '';
  }

  describe(): Record<string, unknown> {
    const { dialogue } = this;
    return { text: dialogue.typedText, options: dialogue.options.map(({ label }) => dialogue.show(label).text) };
  }

  private type(seconds: number): void {
    const { dialogue } = this;
    this.due = Math.min(this.due + (this.settings.speed || Infinity) * (seconds || 1e-9), 100_000);
    // The speaker's name stands apart, and is not typed.
    dialogue.type(dialogue.shown.speechStart - dialogue.typed);
    dialogue.type(this.due);
    this.due %= 1;
    if (dialogue.stage === 'options' && dialogue.selected < 0) dialogue.select(0);
  }

  private readButtons(): (button: keyof typeof PAD) => boolean {
    const { input } = this.instance.scene.game;
    const before = this.pad;
    const pads = input.devices.get('gamepads') as ({ buttons: number; axes: number[] } | null)[] | undefined;
    const tilt = (lean = 0): number => (lean < -0.6 ? PAD.up : lean > 0.6 ? PAD.down : 0);
    this.pad = pads?.reduce((all, pad) => all | (pad?.buttons ?? 0) | tilt(pad?.axes[1]), 0) ?? before;
    return (button) => (this.pad & ~before & PAD[button]) !== 0 || KEYS[button].some((key) => input.wasKeyPressed(key));
  }

  private control(pressed: (button: keyof typeof PAD) => boolean): void {
    const { dialogue } = this;
    const tap = this.instance.scene.game.input.touches.find(({ started }) => started);
    if (dialogue.stage !== 'options') {
      if (!tap && !pressed('confirm')) return;
      if (dialogue.isTyped) dialogue.next();
      else dialogue.finishTyping();
    } else if (tap) dialogue.choose(this.optionAt(tap));
    else if (pressed('confirm')) dialogue.choose(dialogue.selected);
    else if (pressed('up') || pressed('down')) dialogue.moveSelection(pressed('up') ? -1 : 1);
  }

  private optionAt({ x, y }: Point): number {
    const { instance } = this;
    instance.layer.camera.toScene(x, y, point);
    const [across, down] = [(point.x - instance.x) / instance.scaleX, (point.y - instance.y) / instance.scaleY];
    return this.dialogue.options.findIndex((_, index) => {
      const area = this.optionArea(index);
      return across >= area.x && across <= area.x + area.width && down >= area.y && down <= area.y + area.height;
    });
  }
}

export const boxType = defineObject({
  id: 'dialogue.box',
  name: 'Dialogue box',
  description: 'Plays your dialogue, with no events: by key, gamepad or touch.',
  icon: 'message-square-text',
  properties,
  prepare: (values) => (instance) => new DialogueBox(instance, { ...values }),
});
