import { clamp, onBehaviour, onScene, parameter, type Scene } from '../../runtime/extension';
import { Party } from './party';
import type { Speaker } from './speaker';
import { type Earshot, SPEAKER, Voices } from './voices';

const party = ({ game }: Scene): Party => game.state(Party);
const voices = ({ game }: Scene): Voices => game.state(Voices);
const on = onScene.under('Voice chat');
const onSpeaker = onBehaviour<Speaker>(SPEAKER).under('Voice chat');
const player = parameter.number('player', { default: 1 });
const peerOf = (scene: Scene, number: number): string => party(scene).player(number)?.id ?? '';

const switchOf = (key: 'muted' | 'allMuted' | 'proximity' | 'showsDebug') => ({
  expression: false as const,
  get: (scene: Scene): boolean => voices(scene)[key],
  set: (scene: Scene, value: boolean): void => {
    voices(scene)[key] = value;
  },
});

const numberOf = (key: keyof Earshot | 'volume', most = Infinity) => ({
  get: (scene: Scene): number => voices(scene)[key],
  set: (scene: Scene, value: number): void => {
    voices(scene)[key] = clamp(value || 0, 0, most);
  },
});

export const voiceInstructions = [
  on.action('startVoice', {
    name: 'Start voice chat',
    sentence: 'Start voice chat',
    description: 'Needs a room. The player is asked about the microphone, and can listen without it.',
    keywords: 'microphone talk speak proximity',
    run: (scene) => voices(scene).start(),
  }),
  on.action('stopVoice', {
    name: 'Stop voice chat',
    sentence: 'Stop voice chat',
    run: (scene) => voices(scene).stop(),
  }),
  on.condition('voiceConnected', {
    name: 'Voice chat is connected',
    sentence: 'Voice chat is connected to another player',
    run: (scene) =>
      voices(scene).isStarted &&
      party(scene).players.some(({ direct, number }) => direct && number !== party(scene).me),
  }),
  on.condition('microphoneLive', {
    name: 'The microphone is on',
    sentence: 'The microphone is on',
    run: (scene) => party(scene).microphone === 'live',
  }),
  on.condition('microphoneUnavailable', {
    name: 'The microphone is refused or missing',
    sentence: 'The microphone is refused or missing',
    run: (scene) => ['refused', 'missing'].includes(party(scene).microphone),
  }),
  on.textExpression('microphoneState', { name: 'State of the microphone', run: (scene) => party(scene).microphone }),
  on.flag('muted', { name: 'Mute myself', is: 'I am muted', sentence: 'Mute myself: {value}', ...switchOf('muted') }),
  on.flag('allMuted', {
    name: 'Mute all the others',
    is: 'All the others are muted',
    sentence: 'Mute all the others: {value}',
    ...switchOf('allMuted'),
  }),
  on.flag('playerMuted', {
    name: 'Mute a player',
    is: 'Player {player} is muted',
    sentence: 'Mute player {player}: {value}',
    expression: false,
    parameters: [player],
    get: (scene, number) => voices(scene).mutedPeers.has(peerOf(scene, number)),
    set: (scene, number, value) => {
      const peer = peerOf(scene, number);
      if (peer) voices(scene).mutedPeers[value ? 'add' : 'delete'](peer);
    },
  }),
  on.flag('proximity', {
    name: 'Voices fade with distance',
    is: 'Voices fade with distance',
    sentence: 'Voices fade with distance: {value}',
    keywords: 'proximity flat',
    ...switchOf('proximity'),
  }),
  on.condition('isSpeaking', {
    name: 'A player is speaking',
    sentence: 'Player {player} is speaking',
    parameters: [player],
    run: (scene, number) => voices(scene).isSpeaking(number),
  }),
  on.numberExpression('voiceLevel', {
    name: 'Loudness of a player (0 to 1)',
    parameters: [player],
    run: (scene, number) => voices(scene).levelOf(number),
  }),
  on.number('voiceVolume', {
    name: 'Volume of voices (0 to 2)',
    subject: 'the volume of voices',
    ...numberOf('volume', 2),
  }),
  on.number('voiceReferenceDistance', {
    name: 'Distance within which voices are loudest',
    keywords: 'reference',
    ...numberOf('referenceDistance'),
  }),
  on.number('voiceMaximumDistance', {
    name: 'Distance beyond which voices are silent',
    keywords: 'maximum',
    ...numberOf('maximumDistance'),
  }),
  on.number('voiceRollOff', { name: 'Voice roll-off', ...numberOf('rollOff') }),
  on.flag('voiceDebug', {
    name: 'Show details of voice chat',
    is: 'Details of voice chat are shown',
    sentence: 'Show details of voice chat: {value}',
    keywords: 'debug',
    ...switchOf('showsDebug'),
  }),
  onSpeaker.action('listenHere', {
    name: 'Make it the listener',
    sentence: 'Listen and speak from {object}',
    run: (speaker) => {
      speaker.role = 'the listener';
    },
  }),
  onSpeaker.action('speakFor', {
    name: 'Make it a player’s voice',
    sentence: 'Make {object} the voice of player {player}',
    parameters: [player],
    run: (speaker, number) => {
      speaker.role = 'another player';
      speaker.player = number;
    },
  }),
  onSpeaker.number('voiceHeight', {
    name: 'Height above the ground',
    get: ({ height }) => height,
    set: (speaker, height) => {
      speaker.height = height;
    },
  }),
];
