import { onScene, parameter, type Scene } from '../../runtime/extension';
import { Party } from './party';
import { Round } from './round';
import { withSharing } from './shared-variables';

const round = ({ game }: Scene): Round => game.state(Round);
const rounds = onScene.under('Multiplayer rounds');
const variables = onScene.under('Multiplayer variables');

type Switch = 'lobbyCanClose' | 'endsWithHost' | 'followsHost' | 'sharesAllVariables';
const access = (field: Switch) => ({
  expression: false as const,
  get: (scene: Scene): boolean => round(scene)[field],
  set: (scene: Scene, value: boolean): void => {
    round(scene)[field] = value;
  },
});

export const roundInstructions = [
  rounds.flag('lobby', {
    name: 'Show the lobby',
    is: 'The lobby is showing',
    sentence: 'Show the lobby: {value}',
    description: 'A ready window in which players host or join a room, and the host starts a round.',
    keywords: 'online waiting room menu',
    expression: false,
    get: (scene) => round(scene).showsLobby,
    set: (scene, shows) => {
      round(scene).showsLobby = shows;
    },
  }),
  rounds.flag('lobbyCanClose', {
    name: 'The lobby can be closed',
    is: 'The lobby can be closed',
    sentence: 'Let players close the lobby: {value}',
    ...access('lobbyCanClose'),
  }),
  rounds.action('quickRound', {
    name: 'Start a round without the lobby',
    sentence: 'Meet in the room {code}, and start a round with {players} players',
    keywords: 'online quick join match',
    parameters: [parameter.text('code'), parameter.number('players', { default: 2 })],
    run: (scene, code, players) => {
      scene.game.state(Party).open('enter', code);
      round(scene).startsWith = Math.max(1, players);
    },
  }),
  rounds.action('startRound', {
    name: 'Start a round',
    sentence: 'Start a round',
    description: 'Only the host can. It closes the lobby for everyone.',
    run: (scene) => round(scene).setRunning(true),
  }),
  rounds.action('endRound', {
    name: 'End the round',
    sentence: 'End the round',
    description: 'Only the host can. Everyone stays in the room.',
    run: (scene) => round(scene).setRunning(false),
  }),
  rounds.condition('roundStarted', {
    name: 'A round started',
    sentence: 'A round has just started',
    description: 'It is also true on joining a round that is under way.',
    run: (scene) => round(scene).justStarted,
  }),
  rounds.condition('roundEnded', {
    name: 'The round ended',
    sentence: 'The round has just ended',
    run: (scene) => round(scene).justEnded,
  }),
  rounds.condition('inRound', {
    name: 'A round is under way',
    sentence: 'A round is under way',
    run: (scene) => round(scene).isRunning,
  }),
  rounds.condition('awaitsRound', {
    name: 'Waiting for enough players',
    sentence: 'I am waiting for enough players',
    run: (scene) => round(scene).startsWith > 0,
  }),
  rounds.flag('endsWithHost', {
    name: 'The round ends when the host leaves',
    is: 'The round ends when the host leaves',
    sentence: 'End the round when the host leaves: {value}',
    ...access('endsWithHost'),
  }),
  rounds.flag('followsHost', {
    name: 'Follow the host’s scene',
    is: 'Players follow the host’s scene',
    sentence: 'During a round, go to whichever scene the host is in: {value}',
    ...access('followsHost'),
  }),

  variables.action('shareVariable', {
    name: 'Share a variable',
    sentence: 'Keep {variable} the same for everyone',
    description: 'For a scene variable or a global one. It starts as the host’s. Every player must run this action.',
    keywords: 'sync score',
    parameters: [parameter.variable(), parameter.boolean('takeable', { label: 'Other players may take it' })],
    run: (scene, variable, takeable) => withSharing(scene, variable, (all, name) => all.choose(name, true, takeable)),
  }),
  variables.action('keepVariable', {
    name: 'Stop sharing a variable',
    sentence: 'Keep {variable} to myself',
    parameters: [parameter.variable()],
    run: (scene, variable) => withSharing(scene, variable, (all, name) => all.choose(name, false)),
  }),
  variables.flag('sharesAllVariables', {
    name: 'Share all variables',
    is: 'All variables are shared',
    sentence: 'During a round, share all scene and global variables: {value}',
    description: 'They start as the host’s, and any player may take one.',
    ...access('sharesAllVariables'),
  }),
  variables.number('variableOwner', {
    name: 'Owner of a variable',
    subject: 'the owner of {variable}',
    description: 'The player whose value the others get, or 0 for whoever is the host.',
    parameters: [parameter.variable()],
    get: (scene, variable) => withSharing(scene, variable, (all, name) => all.ownerOf(name)) ?? 0,
    set: (scene, variable, owner) => withSharing(scene, variable, (all, name) => all.give(name, owner)),
  }),
];
