import { property } from '../../runtime/extension';
import { LIMITS } from './protocol';

export const projectProperties = {
  broker: property.string('', {
    label: 'Broker address',
    description: 'The server that brings players together, starting with wss://. An exported game needs one.',
  }),
  maxPlayers: property.number(8, { label: 'Most players', min: 2, max: LIMITS.players, integer: true }),
  referenceDistance: property.number(100, { label: 'Voices are loudest within', min: 1, unit: 'px' }),
  maximumDistance: property.number(600, { label: 'Voices are silent beyond', min: 1, unit: 'px' }),
  rollOff: property.number(1, { label: 'Voice roll-off', min: 0, max: 10, step: 0.1 }),
  gameId: property.string('', {
    label: 'Game id',
    description: 'Only games with the same id meet. Leave it empty to use the one made for this project.',
    advanced: true,
  }),
  stun: property.string('', { label: 'STUN servers', advanced: true }),
  turn: property.string('', { label: 'TURN servers', advanced: true }),
  turnUser: property.string('', { label: 'TURN user name', advanced: true }),
  turnPassword: property.string('', { label: 'TURN password', advanced: true }),
  credentialsUrl: property.string('', { label: 'Address that gives TURN credentials', advanced: true }),
  relayOnly: property.boolean(false, { label: 'Connect only through TURN', advanced: true }),
};
