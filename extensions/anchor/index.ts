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
  left: property.choice(HORIZONTAL, { label: 'Left edge follows the window’s' }),
  right: property.choice(HORIZONTAL, { label: 'Right edge follows the window’s' }),
  top: property.choice(VERTICAL, { label: 'Top edge follows the window’s' }),
  bottom: property.choice(VERTICAL, { label: 'Bottom edge follows the window’s' }),
  fromDesignSize: property.boolean(true, { label: 'Measure in the window size of the project', advanced: true }),
  farEdgesResize: property.boolean(false, { label: 'The right and bottom edges always resize', advanced: true }),
};

/** Where an edge that was at `position` in a window of size `before` belongs in one of size `now`. */
function follow(anchoring: Anchoring, position: number, before: number, now: number): number {
  if (anchoring === 'proportional') return (position / before) * now;
  if (anchoring === 'centre') return position + (now - before) / 2;
  return anchoring === 'right' || anchoring === 'bottom' ? position + now - before : position;
}

const near: Point = { x: 0, y: 0 };
const far: Point = { x: 0, y: 0 };

class Anchor extends Behaviour {
  /** Its edges in the window, and the window's size, when it was measured. */
  private start:
    | { left: number; top: number; right: number; bottom: number; width: number; height: number }
    | undefined;

  constructor(
    instance: Instance,
    private readonly settings: Readonly<PropertyValues<typeof properties>>,
  ) {
    super(instance);
  }

  override activated(): void {
    this.start = undefined;
  }

  override beforeEvents(): void {
    const { instance, settings } = this;
    const { game } = instance.scene;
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
      instance.setY((hasTop ? near.y : far.y - instance.height) + instance.y - instance.drawnTop);
    }
    this.start = this.measure(game);
  }

  /** Events may have moved it, and then it keeps its new distance from the edges. */
  override afterEvents(): void {
    const { game } = this.instance.scene;
    if (this.start?.width === game.width && this.start.height === game.height) this.start = this.measure(game);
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
      description: 'Stays at an edge of the window when the window changes shape.',
      icon: 'anchor',
      properties,
      create: (instance, settings) => new Anchor(instance, settings),
    }),
  ],
});
