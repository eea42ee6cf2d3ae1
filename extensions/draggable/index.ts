import {
  Behaviour,
  containsPoint,
  defineBehaviour,
  defineExtension,
  type Instance,
  onBehaviour,
  type Point,
  property,
  type Touch,
} from '../../runtime/extension';

const point: Point = { x: 0, y: 0 };

/** Which behaviour each finger is dragging, by touch id. */
class Grips {
  readonly holders = new Map<number, Draggable>();
}

class Draggable extends Behaviour {
  touch: number | undefined = undefined;
  justDropped = false;
  private offsetX = 0;
  private offsetY = 0;

  constructor(
    instance: Instance,
    private readonly usesMask: boolean,
  ) {
    super(instance);
  }

  override beforeEvents(): void {
    const { instance } = this;
    const { input } = instance.scene.game;
    this.justDropped = false;
    for (const touch of input.touches) if (touch.started && this.touch === undefined) this.tryGrab(touch);
    if (this.touch === undefined) return;
    const touch = input.touch(this.touch);
    if (!touch || touch.ended) {
      this.release();
      this.justDropped = true;
      return;
    }
    instance.layer.camera.toScene(touch.x, touch.y, point);
    instance.moveTo(point.x - this.offsetX, point.y - this.offsetY);
  }

  override deactivated(): void {
    this.release();
  }

  override destroyed(): void {
    this.release();
  }

  private release(): void {
    if (this.touch !== undefined) this.instance.scene.state(Grips).holders.delete(this.touch);
    this.touch = undefined;
  }

  private isInFrontOf({ instance: other }: Draggable): boolean {
    const { layer, z, uid, scene } = this.instance;
    return (scene.layers.indexOf(layer) - scene.layers.indexOf(other.layer) || z - other.z || uid - other.uid) > 0;
  }

  private tryGrab({ id, x, y }: Touch): void {
    const { instance } = this;
    const { left, top, right, bottom } = instance.boundingBox();
    instance.layer.camera.toScene(x, y, point);
    if (point.x < left || point.x > right || point.y < top || point.y > bottom) return;
    if (this.usesMask && !containsPoint(instance, point.x, point.y)) return;
    const { holders } = instance.scene.state(Grips);
    const rival = holders.get(id);
    if (rival && !this.isInFrontOf(rival)) return;
    rival?.release();
    holders.set(id, this);
    this.touch = id;
    this.offsetX = point.x - instance.x;
    this.offsetY = point.y - instance.y;
  }
}

const draggableType = defineBehaviour({
  id: 'draggable.draggable',
  name: 'Draggable',
  description: 'The player can move it with a finger or the mouse.',
  icon: 'hand',
  properties: {
    usesMask: property.boolean(true, { label: 'Grab only inside the collision mask' }),
  },
  create: (instance, { usesMask }) => new Draggable(instance, usesMask),
});

const on = onBehaviour<Draggable>(draggableType.id);

export default defineExtension({
  id: 'draggable',
  name: 'Draggable',
  description: 'Drag and drop objects.',
  icon: 'hand',
  behaviours: [draggableType],
  instructions: [
    on.condition('isDragged', {
      name: 'Is being dragged',
      sentence: '{object} is being dragged',
      run: (it) => it.touch !== undefined,
    }),
    on.condition('wasDropped', {
      name: 'Was just dropped',
      sentence: '{object} was just dropped',
      run: (it) => it.justDropped,
    }),
  ],
});
