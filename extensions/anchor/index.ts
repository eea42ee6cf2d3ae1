import {
  Behaviour,
  defineBehaviour,
  defineExtension,
  type Instance,
  type Point,
  type PropertyValues,
  property,
} from '../../runtime/extension';

const HORIZONTAL = ['none', 'left', 'right', 'centre', 'proportional'] as const;
const VERTICAL = ['none', 'top', 'bottom', 'centre', 'proportional'] as const;
type Anchoring = (typeof HORIZONTAL)[number] | (typeof VERTICAL)[number];

const properties = {
  left: property.choice(HORIZONTAL, { label: 'Left edge follows' }),
  right: property.choice(HORIZONTAL, { label: 'Right edge follows' }),
  top: property.choice(VERTICAL, { label: 'Top edge follows' }),
  bottom: property.choice(VERTICAL, { label: 'Bottom edge follows' }),
  fromDesignSize: property.boolean(true, { label: 'Measure in the window size of the project', advanced: true }),
  farEdgesResize: property.boolean(false, { label: 'The right and bottom edges always resize', advanced: true }),
};

/** Where an edge that was at `position` in a window of size `before` belongs in one of size `now`. */
function follow(anchoring: Anchoring, position: number, before: number, now: number): number {
  if (anchoring === 'proportional') return before > 0 ? (position / before) * now : position;
  if (anchoring === 'centre') return position + (now - before) / 2;
  return anchoring === 'right' || anchoring === 'bottom' ? position + now - before : position;
}

type Area = Readonly<Point & { width: number; height: number }>;

/** A part on one axis: its edges from the start of an area of size `within`, and where following that has left it. */
interface Held {
  near: number;
  far: number;
  within: number;
  position: number;
  size: number;
}

/** It is measured again only if events have changed it, so that shrinking the whole to nothing loses no distance. */
function hold(held: Held | undefined, position: number, size: number, start: number, within: number): Held {
  if (held && (within === 0 || (held.position === position && held.size === size))) return held;
  return { near: position - start, far: position + size - start, within, position, size };
}

const near: Point = { x: 0, y: 0 };
const far: Point = { x: 0, y: 0 };

class Anchor extends Behaviour {
  /** Its edges in the window, and the window's size, when it was measured. */
  private start:
    | { left: number; top: number; right: number; bottom: number; width: number; height: number }
    | undefined;
  /** For a part of a custom object: the area that it last followed, and its place in that. */
  private area: Area | undefined;
  private across: Held | undefined;
  private down: Held | undefined;

  constructor(
    instance: Instance,
    private readonly settings: Readonly<PropertyValues<typeof properties>>,
  ) {
    super(instance);
  }

  override activated(): void {
    this.start = this.area = this.across = this.down = undefined;
  }

  override beforeEvents(): void {
    const { instance, settings } = this;
    const { game, whole } = instance.scene;
    if (whole) {
      this.followWhole();
      return;
    }
    const { camera } = instance.layer;
    this.start ??= this.measure(settings.fromDesignSize ? game.project : game);
    const { left, top, right, bottom, width, height } = this.start;
    if (width === game.width && height === game.height) return;
    camera.toScene(
      follow(settings.left, left, width, game.width),
      follow(settings.top, top, height, game.height),
      near,
    );
    camera.toScene(
      follow(settings.right, right, width, game.width),
      follow(settings.bottom, bottom, height, game.height),
      far,
    );
    this.fit();
    this.start = this.measure(game);
  }

  override followWhole(): void {
    const { instance, settings } = this;
    const { area, designed = area } = instance.scene.whole ?? {};
    if (!area || !designed) return;
    const before = this.area ?? (settings.fromDesignSize ? designed : area);
    const isResized = before.width !== area.width || before.height !== area.height;
    if (isResized || !this.area) this.area = { ...area };
    if (!isResized) return;
    const across = hold(this.across, instance.drawnLeft, instance.width, before.x, before.width);
    const down = hold(this.down, instance.drawnTop, instance.height, before.y, before.height);
    near.x = area.x + follow(settings.left, across.near, across.within, area.width);
    far.x = area.x + follow(settings.right, across.far, across.within, area.width);
    near.y = area.y + follow(settings.top, down.near, down.within, area.height);
    far.y = area.y + follow(settings.bottom, down.far, down.within, area.height);
    this.fit();
    this.across = { ...across, position: instance.drawnLeft, size: instance.width };
    this.down = { ...down, position: instance.drawnTop, size: instance.height };
  }

  /** Events may have moved it, and then it keeps its new distance from the edges. */
  override afterEvents(): void {
    const { game } = this.instance.scene;
    if (this.start?.width === game.width && this.start.height === game.height) this.start = this.measure(game);
  }

  /** Brings its anchored edges to `near` and `far`. */
  private fit(): void {
    const { instance, settings } = this;
    const [hasLeft, hasTop] = [settings.left !== 'none', settings.top !== 'none'];
    const [hasRight, hasBottom] = [settings.right !== 'none', settings.bottom !== 'none'];
    const stretchesX = hasRight && (hasLeft || settings.farEdgesResize);
    const stretchesY = hasBottom && (hasTop || settings.farEdgesResize);
    if (stretchesX) instance.setSize(far.x - (hasLeft ? near.x : instance.drawnLeft), instance.height);
    if (stretchesY) instance.setSize(instance.width, far.y - (hasTop ? near.y : instance.drawnTop));
    if (hasLeft || (hasRight && !stretchesX)) {
      instance.setX((hasLeft ? near.x : far.x - instance.width) + instance.x - instance.drawnLeft);
    }
    if (hasTop || (hasBottom && !stretchesY)) {
      // A text keeps its own height, and its vertical alignment places it in the room that is left.
      const room = stretchesY && instance.height > 0 ? (far.y - near.y) / instance.height : 1;
      instance.setY((hasTop ? near.y : far.y - instance.height) + (instance.y - instance.drawnTop) * room);
    }
  }

  private measure(window: { width: number; height: number }): NonNullable<Anchor['start']> {
    const { drawnLeft, drawnTop, width, height, layer } = this.instance;
    layer.camera.toView(drawnLeft, drawnTop, near);
    layer.camera.toView(drawnLeft + width, drawnTop + height, far);
    return { left: near.x, top: near.y, right: far.x, bottom: far.y, width: window.width, height: window.height };
  }
}

export default defineExtension({
  id: 'anchor',
  name: 'Anchor',
  description: 'Keep objects at the edges of the window.',
  icon: 'anchor',
  behaviours: [
    defineBehaviour({
      id: 'anchor.anchor',
      name: 'Anchor',
      description: 'Follows the edges of the window, or of the custom object that it is a part of.',
      icon: 'anchor',
      properties,
      create: (instance, settings) => new Anchor(instance, settings),
    }),
  ],
});
