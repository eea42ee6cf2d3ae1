import {
  Behaviour,
  defineBehaviour,
  defineExtension,
  type Instance,
  onScene,
  parameter,
  property,
} from '../../runtime/extension';
import { BUTTONS, Pads } from './pads';

class PadControls extends Behaviour {
  constructor(
    instance: Instance,
    readonly player: number,
    private readonly jump: string,
  ) {
    super(instance);
  }

  drive(pads: Pads): void {
    const { player } = this;
    const cross = (less: string, more: string): number =>
      Number(pads.isDown(player, more)) - Number(pads.isDown(player, less));
    const x = cross('Left', 'Right') || pads.axis(player, 'left', 0);
    const y = cross('Up', 'Down') || pads.axis(player, 'left', 1);
    for (const behaviour of this.instance.behaviours) behaviour.steer?.(x, y, pads.isDown(player, this.jump), false);
  }
}

const controlsType = defineBehaviour({
  id: 'gamepad.controls',
  name: 'Gamepad controls',
  description: 'A gamepad moves this platformer or top-down character, with no events.',
  icon: 'gamepad-2',
  properties: {
    player: property.number(1, { label: 'Gamepad', min: 1, max: 4, integer: true }),
    jump: property.choice(BUTTONS, { label: 'Jump button' }),
  },
  create: (instance, { player, jump }) => new PadControls(instance, player, jump),
});

const player = parameter.number('player', { label: 'Gamepad (1 to 4)', default: 1 });
const button = parameter.choice('button', [...BUTTONS, 'Any']);
const stick = parameter.choice('stick', ['left', 'right']);

export default defineExtension({
  id: 'gamepad',
  name: 'Gamepad',
  description: 'Play with up to four gamepads.',
  icon: 'gamepad-2',
  behaviours: [controlsType],
  beforeObjects({ game, kinds }) {
    const pads = game.state(Pads);
    pads.advance();
    for (const kind of kinds) {
      const slot = kind.behaviours.findIndex(({ type }) => type === controlsType.id);
      for (const { behaviours } of slot < 0 ? [] : kind.live())
        if (behaviours[slot].active) (behaviours[slot] as PadControls).drive(pads);
    }
  },
  instructions: [
    onScene.condition('isDown', {
      name: 'A gamepad button is held down',
      sentence: 'The gamepad button {button} is held down',
      keywords: 'controller joystick',
      parameters: [button, player],
      run: ({ game }, name, number) => game.state(Pads).isDown(number, name),
    }),
    onScene.condition('wasPressed', {
      name: 'A gamepad button was just pressed',
      sentence: 'The gamepad button {button} was just pressed',
      parameters: [button, player],
      run: ({ game }, name, number) =>
        game.state(Pads).isDown(number, name) && !game.state(Pads).isDown(number, name, 'before'),
    }),
    onScene.condition('wasReleased', {
      name: 'A gamepad button was just released',
      sentence: 'The gamepad button {button} was just released',
      parameters: [button, player],
      run: ({ game }, name, number) =>
        !game.state(Pads).isDown(number, name) && game.state(Pads).isDown(number, name, 'before'),
    }),
    onScene.condition('isConnected', {
      name: 'A gamepad is connected',
      sentence: 'Gamepad {player} is connected',
      description: 'Browsers show a gamepad only after one of its buttons has been pressed.',
      parameters: [player],
      run: ({ game }, number) => game.state(Pads).isConnected(number),
    }),
    ...(['X', 'Y'] as const).map((axis) =>
      onScene.number(`gamepad${axis}`, {
        name: `Gamepad stick ${axis}`,
        subject: `the ${axis} of the {stick} stick`,
        description: 'From -1 to 1.',
        parameters: [stick, player],
        get: ({ game }, side, number) => game.state(Pads).axis(number, side, axis === 'X' ? 0 : 1),
      }),
    ),
    onScene.action('rumble', {
      name: 'Rumble a gamepad',
      sentence: 'Rumble the gamepad for {seconds} seconds',
      keywords: 'vibrate',
      parameters: [
        parameter.number('seconds', { default: 0.2 }),
        parameter.number('strength', { label: 'Strength (0 to 1)', default: 1 }),
        player,
      ],
      run: ({ game }, seconds, strength, number) => {
        const pads = game.state(Pads);
        pads.rumbles = [
          ...pads.rumbles.filter((each) => each.player !== number),
          { player: number, seconds, strength },
        ];
      },
    }),
  ],
});
