import { type Body, boxShape, type Instance, type Point, type Touch } from '../../runtime/extension';

export const DEVICE = 'touch screen';
export const ROLES = ['jump', 'left', 'right', 'up', 'down', 'nothing'] as const;

export interface ControlSettings {
  size: number;
  colour: string;
  touchOnly: boolean;
  /** A button's role; `stick` for a stick. */
  role: (typeof ROLES)[number] | 'stick';
  label: string;
}

/** A finger may land this far outside, as a share of the radius, since nobody looks at their thumbs. */
const FORGIVENESS = 1.25;
const DEAD_ZONE = 0.15;
const point: Point = { x: 0, y: 0 };

/** A stick or a round button on the screen. */
export class Control implements Body {
  /** How it pushes, from -1 to 1. */
  x = 0;
  y = 0;
  touch: number | undefined = undefined;
  wasHeld = false;

  constructor(
    readonly instance: Instance,
    readonly settings: Readonly<ControlSettings>,
  ) {
    instance.setShape(boxShape(settings.size, settings.size));
  }

  get isHeld(): boolean {
    return this.touch !== undefined;
  }

  get isShown(): boolean {
    return !this.settings.touchOnly || this.instance.scene.game.input.devices.get(DEVICE) === true;
  }

  /** A stick keeps the finger that landed on it. A button takes whichever is over it, so a thumb can roll across. */
  sense(): void {
    const { instance, settings } = this;
    const { touches } = instance.scene.game.input;
    const isStick = settings.role === 'stick';
    const holds = (touch: Touch): boolean => {
      if (touch.ended) return false;
      const isOver = this.reach(touch) <= FORGIVENESS;
      return isStick ? touch.id === this.touch || (this.touch === undefined && touch.started && isOver) : isOver;
    };
    const touch = this.isShown && !instance.hidden && instance.layer.visible ? touches.find(holds) : undefined;
    this.wasHeld = this.isHeld;
    this.touch = touch?.id;
    const lean = touch && isStick ? this.reach(touch) : 0;
    const role = touch ? settings.role : 'nothing';
    this.x = lean > DEAD_ZONE ? point.x / Math.max(1, lean) : Number(role === 'right') - Number(role === 'left');
    this.y = lean > DEAD_ZONE ? point.y / Math.max(1, lean) : Number(role === 'down') - Number(role === 'up');
  }

  /** How far a touch is from the middle, in radii. It leaves the offset in `point`. */
  private reach({ x, y }: Touch): number {
    const { layer, centreX, centreY, width, height } = this.instance;
    layer.camera.toScene(x, y, point);
    point.x = (point.x - centreX) / (width / 2);
    point.y = (point.y - centreY) / (height / 2);
    return Math.hypot(point.x, point.y);
  }
}
