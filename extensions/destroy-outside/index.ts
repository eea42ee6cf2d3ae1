import {
  Behaviour,
  defineBehaviour,
  defineExtension,
  type Instance,
  onBehaviour,
  property,
} from '../../runtime/extension';

class DeleteOutside extends Behaviour {
  private hasBeenSeen = false;

  constructor(
    instance: Instance,
    public margin: number,
    public unseenMargin: number,
  ) {
    super(instance);
  }

  override afterEvents(): void {
    const { instance } = this;
    const { camera } = instance.layer;
    const radius = Math.hypot(instance.width, instance.height) / 2;
    const beyondX = Math.abs(instance.centreX - camera.x) - camera.width / 2;
    const beyondY = Math.abs(instance.centreY - camera.y) - camera.height / 2;
    const beyond = Math.max(beyondX, beyondY) - radius;
    if (beyond <= this.margin) this.hasBeenSeen = true;
    else if (this.hasBeenSeen || beyond > this.unseenMargin) instance.scene.delete(instance);
  }
}

const type = defineBehaviour({
  id: 'destroy-outside.outside',
  name: 'Delete when off screen',
  description: 'Cleans up bullets and the like once they have left the view.',
  icon: 'square-arrow-out-up-right',
  properties: {
    margin: property.number(100, { label: 'Distance beyond the view', unit: 'px' }),
    unseenMargin: property.number(10_000, {
      label: 'Distance before it has been seen',
      min: 0,
      unit: 'px',
      advanced: true,
    }),
  },
  create: (instance, { margin, unseenMargin }) => new DeleteOutside(instance, margin, unseenMargin),
});

export default defineExtension({
  id: 'destroy-outside',
  name: 'Delete when off screen',
  description: 'Remove objects that have left the view.',
  icon: 'square-arrow-out-up-right',
  behaviours: [type],
  instructions: [
    onBehaviour<DeleteOutside>(type.id).fields({
      margin: 'Distance beyond the view',
      unseenMargin: 'Distance before it has been seen',
    }),
  ],
});
