import { clamp, onScene, parameter, type Scene, Variable } from '../../runtime/extension';
import { Party } from './party';
import { LIMITS } from './protocol';

const party = ({ game }: Scene): Party => game.state(Party);
const rooms = onScene.under('Multiplayer rooms');
const players = onScene.under('Multiplayer players');
const messages = onScene.under('Multiplayer messages');
const servers = onScene.under('Multiplayer servers');

const code = parameter.text('code');
const player = parameter.number('player', { default: 1 });
const name = parameter.text('name');
const receiver = parameter.number('player', { label: 'Only to this player (0 for all the others)', default: 0 });
const contentOf = (scene: Scene, message: string): Variable =>
  new Variable(party(scene).latest.get(message)?.value ?? '');

export const roomInstructions = [
  rooms.action('host', {
    name: 'Host a room',
    sentence: 'Host a room',
    description: 'Friends join with its code or its link.',
    keywords: 'online lobby create network p2p',
    parameters: [parameter.text('code', { label: 'Code (empty for a new one)', default: '' })],
    run: (scene, wanted) => party(scene).open('host', wanted),
  }),
  rooms.action('join', {
    name: 'Join a room',
    sentence: 'Join the room {code}',
    keywords: 'online lobby connect network p2p',
    parameters: [code],
    run: (scene, wanted) => party(scene).open('join', wanted),
  }),
  rooms.action('enter', {
    name: 'Join or host a room',
    sentence: 'Join the room {code}, or host it if no one is there',
    parameters: [code],
    run: (scene, wanted) => party(scene).open('enter', wanted),
  }),
  rooms.action('leave', { name: 'Leave the room', sentence: 'Leave the room', run: (scene) => party(scene).leave() }),
  rooms.action('rename', {
    name: 'Rename the room',
    sentence: 'Change the code of the room to {code}',
    description: 'Only the host can. Everyone stays, and the old code stops working.',
    parameters: [code],
    run: (scene, wanted) => party(scene).command({ type: 'rename', code: wanted.trim().slice(0, LIMITS.codeLength) }),
  }),
  rooms.flag('locked', {
    name: 'Lock the room',
    is: 'The room is locked',
    sentence: 'Lock the room: {value}',
    description: 'Only the host can. Newcomers are told that it is full.',
    expression: false,
    get: (scene) => party(scene).isLocked,
    set: (scene, isLocked) => isLocked !== party(scene).isLocked && party(scene).command({ type: 'lock', isLocked }),
  }),
  rooms.number('sendRate', {
    name: 'Updates a second',
    description: 'How often shared instances and variables are sent, from 1 to 60.',
    get: (scene) => party(scene).rate,
    set: (scene, rate) => {
      party(scene).rate = clamp(rate || 1, 1, 60);
    },
  }),
  rooms.action('copyInvitation', {
    name: 'Copy the invitation',
    sentence: 'Copy the link to the room',
    description: 'A preview has no link, so there the code is copied.',
    run: (scene) => party(scene).command({ type: 'copyInvitation' }),
  }),
  rooms.flag('inRoom', { name: 'In a room', is: 'I am in a room', get: (scene) => party(scene).state === 'in' }),
  rooms.condition('isConnecting', {
    name: 'Looking for a room',
    sentence: 'I am looking for a room',
    run: (scene) => party(scene).state === 'connecting',
  }),
  rooms.condition('entered', {
    name: 'Just entered a room',
    sentence: 'I have just entered a room',
    run: (scene) => party(scene).just.entered,
  }),
  rooms.condition('failed', {
    name: 'Could not enter a room',
    sentence: 'Entering a room has just failed',
    run: (scene) => party(scene).just.failed,
  }),
  rooms.text('roomError', {
    name: 'Why entering failed',
    subject: 'the reason why entering failed',
    value: parameter.choice('value', [
      'not found',
      'full',
      'no broker',
      'broker unreachable',
      'not allowed',
      'removed',
    ]),
    get: (scene) => party(scene).failure,
  }),
  rooms.text('roomCode', { name: 'Room code', get: (scene) => party(scene).code }),
  rooms.textExpression('roomLink', { name: 'Link to the room', run: (scene) => party(scene).link }),

  players.flag('isHost', { name: 'I am the host', is: 'I am the host', get: (scene) => party(scene).isHost }),
  players.condition('hostChanged', {
    name: 'The host changed',
    sentence: 'Another player has just become the host',
    run: (scene) => party(scene).just.hostChanged,
  }),
  players.condition('playerJoined', {
    name: 'A player joined',
    sentence: 'A player has just joined',
    description: 'On entering a room, it is also true once for each player who is already there.',
    run: (scene) => party(scene).just.joined !== 0,
  }),
  players.condition('playerLeft', {
    name: 'A player left',
    sentence: 'A player has just left',
    run: (scene) => party(scene).just.departed !== 0,
  }),
  players.condition('isPresent', {
    name: 'A player is in the room',
    sentence: 'Player {player} is in the room',
    parameters: [player],
    run: (scene, number) => party(scene).player(number) !== undefined,
  }),
  players.action('remove', {
    name: 'Remove a player',
    sentence: 'Remove player {player} from the room',
    description: 'Only the host can. Lock or rename the room as well, or they can come back.',
    keywords: 'kick ban',
    parameters: [player],
    run: (scene, number) => party(scene).remove(number),
  }),
  // For games that think in connections: parting from the host is leaving.
  players.action('partFrom', {
    sentence: 'Disconnect from player {player}',
    hidden: true,
    parameters: [player],
    run: (scene, number) =>
      number === party(scene).host && !party(scene).isHost ? party(scene).leave() : party(scene).remove(number),
  }),
  players.numberExpression('ping', {
    name: 'Delay to a player',
    description: 'Milliseconds there and back. For oneself, it is the delay to the host.',
    parameters: [player],
    run: (scene, number) => party(scene).pingOf(number),
  }),
  players.number('myPlayer', {
    name: 'My player number',
    subject: 'my player number',
    get: (scene) => party(scene).me,
  }),
  players.number('hostPlayer', { name: 'Player number of the host', get: (scene) => party(scene).host }),
  players.number('playerCount', { name: 'Number of players', get: (scene) => party(scene).players.length }),
  players.number('joinedPlayer', { name: 'Player who joined last', get: (scene) => party(scene).lastJoined }),
  players.number('leftPlayer', { name: 'Player who left last', get: (scene) => party(scene).lastLeft }),
  players.text('myName', {
    name: 'My player name',
    subject: 'my player name',
    get: (scene) => party(scene).name,
    set: (scene, text) => party(scene).setName(text),
  }),
  players.textExpression('playerName', {
    name: 'Name of a player',
    parameters: [player],
    run: (scene, number) => party(scene).player(number)?.name ?? '',
  }),
  players.textExpression('myPeerId', { name: 'My peer id', run: (scene) => party(scene).id }),
  players.textExpression('peerId', {
    name: 'Peer id of a player',
    parameters: [player],
    run: (scene, number) =>
      party(scene).player(number)?.id ?? (number === party(scene).lastLeft ? party(scene).lastLeftId : ''),
  }),
  // For games that know a player by one text which also serves to join: the room's code stands for its host.
  players.textExpression('peerAddress', {
    hidden: true,
    parameters: [player],
    run: (scene, number) =>
      number === party(scene).host ? party(scene).code : (party(scene).player(number)?.id ?? ''),
  }),
  players.numberExpression('playerWithId', {
    name: 'Player with a peer id',
    parameters: [parameter.text('id')],
    run: (scene, id) => {
      const it = party(scene);
      return id.toUpperCase() === it.code.toUpperCase()
        ? it.host
        : (it.players.find((each) => each.id === id)?.number ?? -1);
    },
  }),

  messages.action('send', {
    name: 'Send a message',
    sentence: 'Send the message {name} with {value}',
    parameters: [name, parameter.any('value', { default: '' }), receiver],
    run: (scene, message, value, to) => party(scene).send({ type: 'message', name: message, value }, to),
  }),
  messages.action('sendVariable', {
    name: 'Send a variable',
    sentence: 'Send the message {name} with the variable {variable}',
    parameters: [name, parameter.variable(), receiver],
    run: (scene, message, variable, to) =>
      party(scene).send({ type: 'message', name: message, value: variable.toJSON() }, to),
  }),
  messages.condition('received', {
    name: 'A message arrived',
    sentence: 'The message {name} has arrived',
    description: 'Messages with the same name come one at a time, each in a step of its own.',
    parameters: [name, parameter.boolean('newest', { label: 'Skip to the newest' })],
    run: (scene, message, newest) => {
      if (newest) party(scene).skipToNewest(message);
      return party(scene).current.has(message);
    },
  }),
  messages.action('readMessage', {
    name: 'Put a message in a variable',
    sentence: 'Put what came with the message {name} in {variable}',
    parameters: [name, parameter.variable()],
    run: (scene, message, variable) => variable.load(party(scene).latest.get(message)?.value ?? ''),
  }),
  messages.textExpression('messageText', {
    name: 'Text of a message',
    parameters: [name],
    run: (scene, message) => contentOf(scene, message).text,
  }),
  messages.numberExpression('messageNumber', {
    name: 'Number in a message',
    parameters: [name],
    run: (scene, message) => contentOf(scene, message).number,
  }),
  messages.numberExpression('messageSender', {
    name: 'Player who sent a message',
    parameters: [name],
    run: (scene, message) => party(scene).latest.get(message)?.sender ?? 0,
  }),

  servers.action('useBroker', {
    name: 'Use a broker',
    sentence: 'Find the next room through the broker {address}',
    parameters: [parameter.text('address')],
    run: (scene, address) => party(scene).changeServers({ broker: address.trim() }),
  }),
  servers.action('addServer', {
    name: 'Add a STUN or TURN server',
    sentence: 'Add the STUN or TURN server {address}',
    keywords: 'ice',
    parameters: [
      parameter.text('address'),
      parameter.text('user', { label: 'TURN user name', default: '' }),
      parameter.text('password', { label: 'TURN password', default: '' }),
    ],
    run: (scene, address, user, password) => party(scene).addServer(address, user, password),
  }),
  servers.action('useCredentials', {
    name: 'Fetch TURN credentials',
    sentence: 'Fetch TURN credentials from {address}',
    parameters: [parameter.text('address')],
    run: (scene, address) => party(scene).changeServers({ credentialsUrl: address.trim() }),
  }),
  servers.flag('relayOnly', {
    name: 'Connect only through TURN',
    is: 'Players connect only through TURN',
    sentence: 'Connect only through TURN: {value}',
    expression: false,
    get: (scene) => party(scene).servers.relayOnly,
    set: (scene, relayOnly) => party(scene).changeServers({ relayOnly }),
  }),
];
