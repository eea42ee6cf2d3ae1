import {
  clamp,
  defineExtension,
  type InstructionDefinition,
  onScene,
  parameter,
  property,
  STEP,
} from '../../runtime/extension';
import { Mixer, type Track } from './mixer';
import { placedInstructions } from './placed';

const file = parameter.asset('sound', 'audio');
const channel = parameter.number('channel', { default: 1 });
const sceneProperties = { stopOnStart: property.boolean(true, { label: 'Stop all sound when this scene starts' }) };

/** Sound effects and music have separate channels, with the same instructions. */
function trackInstructions(track: Track): InstructionDefinition[][] {
  const title = track === 'sound' ? 'Sound' : 'Music';
  const on = onScene.under(title);
  const it = `the ${track} on channel {channel}`;
  const settings = [
    parameter.boolean('loop', { label: 'Repeat', default: track === 'music' }),
    parameter.number('volume', { label: 'Volume (0 to 100)', default: 100 }),
    parameter.number('pitch', { label: 'Pitch (1 is normal)', default: 1 }),
  ] as const;
  const value = (field: 'volume' | 'pitch' | 'position', silent: number): InstructionDefinition[] =>
    on.number(`${track}${field[0].toUpperCase()}${field.slice(1)}`, {
      subject: `the ${field} of ${it}`,
      parameters: [channel],
      get: ({ game }, number) => game.state(Mixer).on(track, number)?.[field] ?? silent,
      set: ({ game }, number, amount) => {
        const voice = game.state(Mixer).on(track, number);
        if (!voice) return;
        voice[field] = clamp(amount, 0, field === 'volume' ? 100 : Infinity);
        if (field === 'volume') voice.fade = undefined;
        if (field === 'position') voice.seeks++;
      },
    });
  return [
    on.action(`play${title}`, {
      name: track === 'sound' ? 'Play a sound' : 'Play music',
      sentence: `Play the ${track} {sound}`,
      keywords: 'audio',
      parameters: [file, ...settings],
      run: ({ game }, asset, loop, volume, pitch) =>
        game.state(Mixer).play(asset, track, undefined, loop, volume, pitch),
    }),
    on.action(`play${title}OnChannel`, {
      sentence: `Play the ${track} {sound} on channel {channel}`,
      description: 'A channel plays one thing at a time, and lets you pause, stop or change it.',
      parameters: [file, channel, ...settings],
      run: ({ game }, asset, number, loop, volume, pitch) =>
        game.state(Mixer).play(asset, track, number, loop, volume, pitch),
    }),
    on.action(`stop${title}`, {
      sentence: `Stop ${it}`,
      parameters: [channel],
      run: ({ game }, number) => game.state(Mixer).stop(game.state(Mixer).on(track, number)),
    }),
    on.flag(`${track}Paused`, {
      is: `T${it.slice(1)} is paused`,
      sentence: `Pause ${it}: {value}`,
      parameters: [channel],
      get: ({ game }, number) => game.state(Mixer).on(track, number)?.paused ?? false,
      set: ({ game }, number, paused) => {
        const voice = game.state(Mixer).on(track, number);
        if (voice) voice.paused = paused;
      },
    }),
    on.condition(`${track}Playing`, {
      sentence: `T${it.slice(1)} is playing`,
      parameters: [channel],
      run: ({ game }, number) => game.state(Mixer).on(track, number)?.paused === false,
    }),
    on.condition(`${track}Stopped`, {
      sentence: `T${it.slice(1)} has stopped`,
      parameters: [channel],
      run: ({ game }, number) => !game.state(Mixer).on(track, number),
    }),
    on.condition(`${track}Finished`, {
      name: `${title} has just finished`,
      sentence: `T${it.slice(1)} has just finished`,
      keywords: 'ended',
      parameters: [channel],
      run: ({ game }, number) =>
        game.state(Mixer).finished.some((voice) => voice.track === track && voice.channel === number),
    }),
    on.action(`fade${title}`, {
      sentence: `Fade ${it} to volume {volume} in {seconds} seconds`,
      parameters: [channel, parameter.number('volume', { default: 0 }), parameter.number('seconds', { default: 1 })],
      run: ({ game }, number, volume, seconds) => {
        const voice = game.state(Mixer).on(track, number);
        const to = clamp(volume, 0, 100);
        if (voice) voice.fade = { to, rate: Math.abs(to - voice.volume) / Math.max(seconds, STEP) };
      },
    }),
    value('volume', 100),
    value('pitch', 1),
    value('position', 0),
  ];
}

export default defineExtension({
  id: 'audio',
  name: 'Sound',
  description: 'Play sound effects and music.',
  icon: 'volume-2',
  sceneProperties,
  saved: { mixer: Mixer },
  sceneStarted(scene) {
    if (scene.properties('audio', sceneProperties).stopOnStart) scene.game.state(Mixer).voices = [];
  },
  beforeObjects: ({ game }) => game.state(Mixer).advance(STEP),
  instructions: [
    ...trackInstructions('sound'),
    ...trackInstructions('music'),
    onScene.number('gameVolume', {
      description: 'From 0 to 100.',
      keywords: 'mute',
      get: ({ game }) => game.state(Mixer).volume,
      set: ({ game }, volume) => {
        game.state(Mixer).volume = clamp(volume, 0, 100);
      },
    }),
    ...placedInstructions,
    onScene.flag('muted', {
      name: 'Mute',
      is: 'The game is muted',
      sentence: 'Mute the game: {value}',
      get: ({ game }) => game.state(Mixer).muted,
      set: ({ game }, muted) => {
        game.state(Mixer).muted = muted;
      },
    }),
    onScene.action('stopAll', {
      name: 'Stop all sound',
      sentence: 'Stop all sounds and music',
      run: ({ game }) => {
        game.state(Mixer).voices = [];
      },
    }),
  ],
});
