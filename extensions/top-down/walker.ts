import { Behaviour, DEGREES, type Instance, type PropertyValues, property, RADIANS } from '../../runtime/extension';

export const walkerProperties = {
  maxSpeed: property.number(220, { label: 'Speed', min: 0, unit: 'px/s' }),
  acceleration: property.number(1200, { min: 0, unit: 'px/s²' }),
  deceleration: property.number(1200, { min: 0, unit: 'px/s²' }),
  diagonals: property.boolean(true, { label: 'Can move diagonally' }),
  rotates: property.boolean(false, { label: 'Turns to face where it goes' }),
  defaultControls: property.boolean(true, { label: 'Move with the arrow keys' }),
  turnSpeed: property.number(360, { min: 0, unit: '°/s', advanced: true }),
  angleOffset: property.number(0, { label: 'Angle added when turning', unit: '°', advanced: true }),
  movementOffset: property.number(0, { label: 'Angle added to movement', unit: '°', advanced: true }),
  isometricAngle: property.number(0, {
    label: 'Isometric angle (0 for none)',
    min: 0,
    max: 44,
    unit: '°',
    advanced: true,
  }),
  slowTurnBack: property.boolean(false, { label: 'Turn back without braking, as in older games', advanced: true }),
};

export type WalkerSettings = PropertyValues<typeof walkerProperties>;
export const DIRECTIONS = ['left', 'right', 'up', 'down'] as const;
const KEYS = ['Left', 'Right', 'Up', 'Down'];

/** Moves in eight directions, or where a stick points. */
export class Walker extends Behaviour {
  readonly settings: WalkerSettings;
  velocityX = 0;
  velocityY = 0;
  /** Where it last moved, in degrees. */
  heading = 0;
  /** For each of `DIRECTIONS`: pressed for the coming step, and for how many steps it has been held. */
  readonly pressed = [false, false, false, false];
  readonly held = [0, 0, 0, 0];
  stickAngle = 0;
  stickForce = 0;
  usedStick = false;

  constructor(instance: Instance, settings: WalkerSettings) {
    super(instance);
    this.settings = { ...settings };
  }

  override steer(x: number, y: number, _jump: boolean, ifListening: boolean): void {
    if ((ifListening && !this.settings.defaultControls) || (x === 0 && y === 0)) return;
    this.stickAngle = (Math.atan2(y, x) * DEGREES + 360) % 360;
    this.stickForce = Math.min(1, Math.hypot(x, y));
  }

  override beforeEvents(seconds: number): void {
    const { settings, velocityX, velocityY } = this;
    let angle = this.readDirections();
    let target = settings.maxSpeed;
    this.usedStick = angle === undefined && this.stickForce !== 0;
    if (this.usedStick) {
      if (!settings.diagonals) this.stickAngle = 90 * Math.floor((this.stickAngle + 45) / 90);
      angle = this.stickAngle;
      target *= this.stickForce;
    }
    this.stickForce = 0;
    if (angle === undefined) target = 0;
    const direction =
      angle === undefined ? Math.atan2(velocityY, velocityX) * DEGREES : angle + settings.movementOffset;
    const cos = Math.abs(direction % 180) === 90 ? 0 : Math.cos(direction * RADIANS);
    const sin = direction % 180 === 0 ? 0 : Math.sin(direction * RADIANS);
    const along = velocityX * cos + velocityY * sin;
    const speed = this.approach(along < 0 ? along : Math.hypot(velocityX, velocityY), target, seconds);
    this.velocityX = speed * cos;
    this.velocityY = speed * sin;
    this.move(((velocityX + this.velocityX) / 2) * seconds, ((velocityY + this.velocityY) / 2) * seconds);
    if (speed === 0) return;
    this.heading = direction;
    if (settings.rotates) this.instance.turnTowards(direction + settings.angleOffset, settings.turnSpeed);
  }

  /** The angle that the pressed directions ask for. Without diagonals, the one pressed last wins. */
  private readDirections(): number | undefined {
    const { pressed, held, settings } = this;
    const { down } = this.instance.scene.game.input.keys;
    for (let index = 0; index < 4; index++) {
      held[index] = pressed[index] || (settings.defaultControls && down.has(KEYS[index])) ? held[index] + 1 : 0;
      pressed[index] = false;
    }
    let x = Math.sign(held[1]) - Math.sign(held[0]);
    let y = Math.sign(held[3]) - Math.sign(held[2]);
    if (x !== 0 && y !== 0 && !settings.diagonals) {
      if (held[0] + held[1] < held[2] + held[3]) y = 0;
      else x = 0;
    }
    return x === 0 && y === 0 ? undefined : (Math.round(Math.atan2(y, x) * DEGREES) + 360) % 360;
  }

  /** `speed` is negative while it still moves against the wanted direction. */
  private approach(speed: number, target: number, seconds: number): number {
    const { acceleration, deceleration, slowTurnBack, maxSpeed } = this.settings;
    if (speed > target) return Math.min(maxSpeed, Math.max(target, speed - deceleration * seconds));
    const rate = speed < 0 && !slowTurnBack ? Math.max(acceleration, deceleration) : acceleration;
    return Math.min(target, speed + rate * seconds);
  }

  private move(x: number, y: number): void {
    const { instance } = this;
    const { isometricAngle } = this.settings;
    if (isometricAngle === 0) instance.moveTo(instance.x + x, instance.y + y);
    else {
      const squash = Math.tan(isometricAngle * RADIANS);
      instance.moveTo(instance.x + (x - y) * Math.SQRT1_2, instance.y + (x + y) * Math.SQRT1_2 * squash);
    }
  }
}
