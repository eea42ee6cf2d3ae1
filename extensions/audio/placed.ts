import { type Game, onInstance, onScene, parameter } from '../../runtime/extension';
import { Mixer, type Voice } from './mixer';

const GROUP = 'Sound in space';
const range = parameter.number('range', { label: 'Heard up to (pixels)', default: 800 });
const point = [parameter.number('x'), parameter.number('y')] as const;

function place(game: Game, voice: Voice | undefined, where: Voice['place']): void {
  if (!voice) return;
  voice.place = where;
  game.state(Mixer).locate(voice);
}

export const placedInstructions = [
  onInstance.under(GROUP).action('playFrom', {
    name: 'Play a sound from an object',
    sentence: 'Play {sound} from {object}',
    description: 'It is quieter further from the listener, and comes from the left or the right.',
    keywords: 'positional spatial audio',
    parameters: [
      parameter.asset('sound', 'audio'),
      range,
      parameter.boolean('loop', { label: 'Repeat until it is deleted' }),
      parameter.number('volume', { label: 'Volume (0 to 100)', default: 100 }),
    ],
    run: (instance, sound, reach, loop, volume) => {
      const { game } = instance.scene;
      place(game, game.state(Mixer).play(sound, 'sound', undefined, loop, volume, 1), {
        instance,
        x: 0,
        y: 0,
        range: reach,
      });
    },
  }),
  onScene.under(GROUP).action('placeSound', {
    name: 'Put a sound at a point',
    sentence: 'Let the sound on channel {channel} come from {x}, {y}',
    parameters: [parameter.number('channel', { default: 1 }), ...point, range],
    run: ({ game }, channel, x, y, reach) =>
      place(game, game.state(Mixer).on('sound', channel), { x, y, range: reach }),
  }),
  onInstance.under(GROUP).action('listenFrom', {
    name: 'Listen from an object',
    sentence: 'Hear sounds from where {object} is',
    description: 'Until then, sounds are heard from the middle of the camera.',
    keywords: 'listener',
    run: (instance) => {
      instance.scene.game.state(Mixer).listener = { instance, x: 0, y: 0 };
    },
  }),
  onScene.under(GROUP).action('listenAt', {
    name: 'Listen from a point',
    sentence: 'Hear sounds from {x}, {y}',
    parameters: point,
    run: ({ game }, x, y) => {
      game.state(Mixer).listener = { x, y };
    },
  }),
];
