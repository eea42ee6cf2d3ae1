import { Behaviour, type Instance, type PropertyValues, property } from '../../runtime/extension';

export const speakerProperties = {
  role: property.choice(['its owner', 'the listener', 'another player'], {
    label: 'Stands for',
    description: '“Its owner” needs the behaviour “Shared with other players”.',
  }),
  player: property.number(0, { label: 'Number of the other player', min: 0, integer: true, advanced: true }),
  height: property.number(0, { label: 'Height above the ground', unit: 'px' }),
};

/** Marks where a player speaks and listens. */
export class Speaker extends Behaviour {
  role: PropertyValues<typeof speakerProperties>['role'];
  player: number;
  height: number;

  constructor(instance: Instance, { role, player, height }: PropertyValues<typeof speakerProperties>) {
    super(instance);
    this.role = role;
    this.player = player;
    this.height = height;
  }
}
