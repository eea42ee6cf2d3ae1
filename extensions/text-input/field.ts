import { type Body, boxShape, type Instance, type PropertyValues, property } from '../../runtime/extension';

export const FIELD = 'text-input.field';
export const TYPIST = 'text-input.typist';

const opacity = { min: 0, max: 255, advanced: true };

export const fieldProperties = {
  text: property.string('', { label: 'Starting text' }),
  placeholder: property.string('Type here', { label: 'Hint' }),
  kind: property.choice(['text', 'paragraph', 'number', 'email', 'password', 'telephone', 'address', 'search'], {
    description: 'Chooses the keyboard that a tablet shows.',
  }),
  size: property.number(20, { label: 'Font size', min: 1, max: 1000, unit: 'px' }),
  font: property.resource('font'),
  colour: property.colour('#1f2433', { label: 'Text colour' }),
  fillColour: property.colour('#ffffff'),
  fillOpacity: property.number(255, opacity),
  borderColour: property.colour('#5f5e78', { advanced: true }),
  borderOpacity: property.number(255, opacity),
  borderWidth: property.number(1, { min: 0, unit: 'px', advanced: true }),
  paddingX: property.number(8, { min: 0, unit: 'px', advanced: true }),
  paddingY: property.number(2, { min: 0, unit: 'px', advanced: true }),
  align: property.choice(['left', 'centre', 'right'], { label: 'Alignment', advanced: true }),
  maxLength: property.number(0, { label: 'Most letters (0 for any)', min: 0, integer: true, advanced: true }),
  readOnly: property.boolean(false, { advanced: true }),
  disabled: property.boolean(false, { advanced: true }),
  spellCheck: property.boolean(false, { advanced: true }),
};

/** What the page reports of a field, as an input event, so that a replay types the same. */
export interface FieldReading {
  /** Differs from that of the reading before. */
  serial: number;
  /** Absent unless the player has typed. */
  text?: string;
  focused: boolean;
  submitted: boolean;
}

export const deviceName = ({ uid }: Instance): string => `text-input ${uid}`;

const SHAPE = boxShape(300, 30);

export class Field implements Body {
  readonly settings: PropertyValues<typeof fieldProperties>;
  focused = false;
  /** Enter was pressed in this step. */
  submitted = false;
  /** These count what events have asked for, which the page then follows. */
  rewrites = 0;
  focusRequests = 0;
  private serial = 0;

  constructor(
    readonly instance: Instance,
    settings: PropertyValues<typeof fieldProperties>,
  ) {
    this.settings = { ...settings };
    instance.setShape(SHAPE);
    instance.stepping = true;
  }

  get text(): string {
    return this.settings.text;
  }

  set text(text: string) {
    if (text === this.text) return;
    this.settings.text = text;
    this.rewrites++;
  }

  change(key: string, value: unknown): void {
    Object.assign(this.settings, { [key]: value });
  }

  placed({ text, placeholder }: Record<string, unknown>): void {
    if (text) this.text = String(text);
    if (placeholder) this.settings.placeholder = String(placeholder);
  }

  step(): void {
    const reading = this.instance.scene.game.input.devices.get(deviceName(this.instance)) as FieldReading | undefined;
    this.submitted = false;
    if (!reading || reading.serial === this.serial) return;
    this.serial = reading.serial;
    this.settings.text = reading.text ?? this.text;
    this.focused = reading.focused;
    this.submitted = reading.submitted;
  }

  describe(): Record<string, unknown> {
    return { text: this.text };
  }
}

/** The letters typed since the step before, with `\b` for Backspace. */
export interface Keystrokes {
  serial: number;
  typed: string;
}

/** Collects what is typed anywhere, and shows nothing. */
export class Typist implements Body {
  text = '';
  listening = true;
  private serial: number | undefined;

  constructor(readonly instance: Instance) {
    instance.stepping = true;
    this.serial = this.latest?.serial;
  }

  step(): void {
    const { latest } = this;
    if (!latest || latest.serial === this.serial) return;
    this.serial = latest.serial;
    if (!this.listening) return;
    for (const letter of latest.typed)
      this.text = letter === '\b' ? [...this.text].slice(0, -1).join('') : this.text + letter;
  }

  private get latest(): Keystrokes | undefined {
    return this.instance.scene.game.input.devices.get(TYPIST) as Keystrokes | undefined;
  }
}
