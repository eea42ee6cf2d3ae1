import {
  type Body,
  type Instance,
  lerp,
  type PropertyValues,
  property,
  RADIANS,
  Random,
  STEP,
} from '../../runtime/extension';

const opacity = { min: 0, max: 255, advanced: true };

export const emitterProperties = {
  shape: property.choice(['circle', 'line', 'picture'], { description: 'A picture with no file is a rectangle.' }),
  image: property.resource('image', { label: 'Picture' }),
  width: property.number(8, { label: 'Particle width', min: 0, unit: 'px' }),
  height: property.number(2, { label: 'Particle height', min: 0, unit: 'px', advanced: true }),
  startColour: property.colour('#ffc933'),
  endColour: property.colour('#ff4d2e'),
  flow: property.number(60, { min: -1, unit: '/s', description: 'Particles a second, or -1 for all at once.' }),
  tank: property.number(-1, { label: 'Supply', min: -1, description: 'How many particles in all, or -1 for no end.' }),
  spread: property.number(360, { min: 0, unit: '°', description: 'The width of the cone around the object’s angle.' }),
  minSpeed: property.number(40, { unit: 'px/s' }),
  maxSpeed: property.number(120, { unit: 'px/s' }),
  minLife: property.number(0.5, { min: 0, step: 0.1, unit: 's' }),
  maxLife: property.number(1, { min: 0, step: 0.1, unit: 's' }),
  gravityX: property.number(0, { unit: 'px/s²', advanced: true }),
  gravityY: property.number(0, { unit: 'px/s²' }),
  startOpacity: property.number(255, opacity),
  endOpacity: property.number(0, opacity),
  startSize: property.number(100, { min: 0, unit: '%', advanced: true }),
  endSize: property.number(50, { min: 0, unit: '%', advanced: true }),
  minSpin: property.number(0, { unit: '°/s', advanced: true }),
  maxSpin: property.number(0, { unit: '°/s', advanced: true }),
  radius: property.number(0, { label: 'Radius of the source', min: 0, unit: 'px', advanced: true }),
  maxParticles: property.number(500, { label: 'Most particles at once', min: 0, max: 20_000, advanced: true }),
  headStart: property.number(0, {
    min: 0,
    max: 60,
    unit: 's',
    advanced: true,
    description: 'It starts as if it had run this long.',
  }),
  additive: property.boolean(false, { label: 'Glows (adds light)', advanced: true }),
  deleteWhenDone: property.boolean(true, { label: 'Delete when the last particle is gone', advanced: true }),
};

export type EmitterSettings = PropertyValues<typeof emitterProperties>;

/** Where each number of a particle is, in its `STRIDE` numbers. Angles are in radians. */
export const [X, Y, SPEED_X, SPEED_Y, ANGLE, SPIN, AGE, LIFE, STRIDE] = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const MAX_SKIP = 60;

export class Emitter implements Body {
  readonly settings: EmitterSettings;
  /** In scene coordinates, oldest first. */
  readonly particles: number[] = [];
  emitting = true;
  emitted = 0;
  /** Its own, so that sparks never change the game's dice. */
  private readonly random: Random;
  /** Particles that are due. The first comes at once. */
  private owed = 1;
  private started = false;

  constructor(
    readonly instance: Instance,
    settings: EmitterSettings,
  ) {
    this.settings = { ...settings };
    this.random = new Random(Math.imul(instance.uid, 0x2c1b3c6d));
    instance.stepping = true;
    instance.blend = settings.additive ? 'add' : 'normal';
  }

  get count(): number {
    return this.particles.length / STRIDE;
  }

  /** No particle is left, and none will come. */
  get isSpent(): boolean {
    const { tank, flow } = this.settings;
    const isEmpty = tank >= 0 ? this.emitted >= Math.floor(tank) : false;
    return this.count === 0 && (isEmpty || !this.emitting || flow === 0);
  }

  change(key: string, value: unknown): void {
    if (this.settings[key as keyof EmitterSettings] === value) return;
    Object.assign(this.settings, { [key]: value });
    if (key === 'additive') this.instance.blend = value ? 'add' : 'normal';
    if (key === 'tank') this.emitted = 0;
  }

  restart(): void {
    this.particles.length = this.emitted = 0;
    this.owed = 1;
    this.emitting = true;
  }

  skip(seconds: number): void {
    for (let left = Math.min(seconds, MAX_SKIP); left > 0; left -= STEP) this.simulate(Math.min(left, STEP));
  }

  step(seconds: number): void {
    if (!this.started) this.skip(this.settings.headStart);
    this.started = true;
    this.simulate(seconds);
    if (this.settings.deleteWhenDone && this.emitted > 0 && this.isSpent) this.instance.scene.delete(this.instance);
  }

  private simulate(seconds: number): void {
    const { particles, settings } = this;
    let length = 0;
    for (let at = 0; at < particles.length; at += STRIDE) {
      if (!this.move(at, seconds)) continue;
      if (length !== at) for (let field = 0; field < STRIDE; field++) particles[length + field] = particles[at + field];
      length += STRIDE;
    }
    particles.length = length;
    if (!this.emitting || seconds <= 0 || settings.flow === 0) return;
    const supply = settings.tank < 0 ? Infinity : Math.floor(settings.tank) - this.emitted;
    this.owed = settings.flow < 0 ? Math.min(supply, settings.maxParticles) : this.owed + settings.flow * seconds;
    const due = Math.min(supply, Math.floor(this.owed + 1e-9));
    this.owed = Math.max(0, ((this.owed + 1e-9) % 1) - 1e-9);
    // What finds no room is lost, so that a supply lasts the same time however crowded it is.
    this.emitted += settings.flow < 0 && supply < Infinity ? supply : due;
    const born = Math.min(due, Math.floor(settings.maxParticles) - this.count);
    // Births are spread over the step, so that a fast stream shows no bands.
    for (let index = 0; index < born; index++) this.emit(settings.flow < 0 ? 0 : (seconds * (born - 1 - index)) / born);
  }

  /** Says whether the particle still lives. */
  private move(at: number, seconds: number): boolean {
    const { particles } = this;
    const { gravityX, gravityY } = this.settings;
    particles[at + X] += (particles[at + SPEED_X] + (gravityX * seconds) / 2) * seconds;
    particles[at + Y] += (particles[at + SPEED_Y] + (gravityY * seconds) / 2) * seconds;
    particles[at + SPEED_X] += gravityX * seconds;
    particles[at + SPEED_Y] += gravityY * seconds;
    particles[at + ANGLE] += particles[at + SPIN] * seconds;
    particles[at + AGE] += seconds;
    return particles[at + AGE] < particles[at + LIFE];
  }

  private emit(age: number): void {
    const { settings, instance, random } = this;
    const direction = (instance.angle + (random.next() - 0.5) * settings.spread) * RADIANS;
    const speed = lerp(settings.minSpeed, settings.maxSpeed, random.next());
    const around = random.next() * 2 * Math.PI;
    const distance = random.next() * settings.radius;
    this.particles.push(
      instance.x + Math.cos(around) * distance,
      instance.y + Math.sin(around) * distance,
      Math.cos(direction) * speed,
      Math.sin(direction) * speed,
      direction,
      lerp(settings.minSpin, settings.maxSpin, random.next()) * RADIANS,
      0,
      lerp(settings.minLife, settings.maxLife, random.next()),
    );
    this.move(this.particles.length - STRIDE, age);
  }
}
