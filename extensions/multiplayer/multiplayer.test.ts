import { expect, test } from 'vitest';
import { atStart, box, change, event, instruction, projectWith, variables } from '../../tests/support/games';
import { localPlayers } from '../../tests/support/local-players';
import { readPacket } from './packets';
import { LIMITS } from './protocol';
import { sharedOf } from './shared';
import { Allowance } from './station/allowance';
import { readCredentials } from './station/credentials';
import { invitationIn, linkToRoom } from './station/surroundings';
import { loudnessAt, Voices } from './voices';

const online = (key, parameters = {}) => instruction(`multiplayer.${key}`, parameters);
const pressed = (key) => instruction('keyboard.wasPressed', { key: `"${key}"` });
const shared = (properties = {}) => ({ name: 'Shared', type: 'multiplayer.shared', properties });

const project = projectWith(
  {
    variables: variables({ Score: 0, Heard: 0, Letter: {}, Joins: 0, Turn: 0 }),
    objects: [
      box('Hero', {
        variables: variables({ Lives: 3, Secret: 0 }),
        behaviours: [
          shared({ variables: 'Lives' }),
          { name: 'Walk', type: 'top-down.walker' },
          { name: 'Voice', type: 'multiplayer.speaker' },
        ],
      }),
      box('Coin', { behaviours: [shared()] }),
      box('Ball', { behaviours: [shared({ takeable: true, whenOwnerLeaves: 'give to the host' })] }),
    ],
    instances: [{ object: 'coin', x: 10 }, { object: 'coin', x: 20 }, { object: 'ball' }],
    events: [
      atStart([
        online('shareVariable', { variable: 'Score' }),
        online('shareVariable', { variable: 'Turn', takeable: true }),
      ]),
      event(
        [pressed('o')],
        ['Score', 'Turn'].flatMap((variable) => [
          online('variableOwner', { variable, value: 'myPlayer' }),
          change(variable, '=', 'myPlayer * 10'),
        ]),
      ),
      event([pressed('k')], [online('remove', { player: 2 }), online('locked')]),
      event([pressed('l')], [online('sendRate', { value: 2 })]),
      event([online('entered')], [instruction('instances.create', { object: 'Hero', x: 'myPlayer * 100', y: 0 })]),
      event([online('playerJoined')], [change('Joins', '+', 1)]),
      event([pressed('t')], [online('take', { object: 'Ball' }), online('take', { object: 'Coin' })]),
      event(
        [pressed('s')],
        [1, 2, 4].map((value) => online('send', { name: '"hi"', value })),
      ),
      event([pressed('r')], [instruction('scenes.restart')]),
      event(
        [online('received', { name: '"hi"' })],
        [change('Heard', '+', 'messageNumber("hi") * messageSender("hi")')],
      ),
    ],
  },
  { properties: { 'multiplayer.maxPlayers': 3 } },
);

const { steps, launch, room } = localPlayers(project);

const heroOf = (run, player) => run.all('Hero').find((hero) => sharedOf(hero).owner === player);
const press = (run, key) => run.send({ type: 'keyDown', key });

test('a character follows its owner smoothly, with the chosen variables only, and the keys move no one else’s', async () => {
  const [a, b] = await room(2);
  heroOf(a, 1).variableNamed('Lives').number = 1;
  heroOf(a, 1).variableNamed('Secret').number = 7;
  press(a, 'Right');
  await steps(60);
  const strides = [];
  for (let at = 0; at < 9; at++) {
    const { x } = heroOf(b, 1);
    await steps(1);
    strides.push(heroOf(b, 1).x - x);
  }
  expect(Math.min(...strides)).toBeGreaterThan(Math.max(...strides) * 0.8);
  a.send({ type: 'keyUp', key: 'Right' });
  await steps(60);
  expect(heroOf(b, 1).x).toBeCloseTo(heroOf(a, 1).x, 1);
  expect([heroOf(a, 2).x, heroOf(b, 2).x]).toEqual([200, 200]);
  expect(['Lives', 'Secret'].map((name) => heroOf(b, 1).variableNamed(name).number)).toEqual([1, 0]);
});

test('a late joiner learns what was moved, deleted, handed over and scored', async () => {
  const [a, b] = await room(2);
  a.game.scene.delete(a.one('Coin'));
  a.game.scene.variables.child('Score').number = 12;
  press(b, 't');
  await steps();
  b.one('Ball').setX(77);
  const [, , c] = await room(1);
  expect(c.all('Coin').map((coin) => [coin.x, sharedOf(coin).owner])).toEqual([[20, 0]]);
  expect([c.one('Ball').x, sharedOf(c.one('Ball')).owner]).toEqual([77, 2]);
  expect(
    c
      .all('Hero')
      .map(({ x }) => x)
      .sort(),
  ).toEqual([100, 200, 300]);
  expect(c.variables).toMatchObject({ Score: 12, Joins: 2 });
});

test('the next player takes over from the host, and a newcomer gets the free number', async () => {
  const [a, b, c] = await room(3);
  a.station.leave();
  await steps();
  expect([b.party.isHost, c.party.host, c.party.me, c.all('Hero').length]).toEqual([true, 2, 3, 2]);
  b.one('Coin').setX(55);
  const [, , , d] = await room(1);
  expect([d.party.me, d.party.host, d.one('Coin').x, c.one('Coin').x]).toEqual([1, 2, 55, 55]);
});

test('two who host the same code at once end up in one room', async () => {
  const both = [launch('host'), launch('host')];
  await steps(40);
  expect(both.map(({ party }) => party.me).sort()).toEqual([1, 2]);
  for (const run of both)
    expect(
      run
        .all('Hero')
        .map((hero) => sharedOf(hero).owner)
        .sort(),
    ).toEqual([1, 2]);
});

test('a full room and a missing one say so, and "join or host" hosts', async () => {
  const [a, b, c, d] = await room(4);
  expect(d.party.failure).toBe('full');
  for (const { station } of [a, b, c]) station.leave();
  const lonely = launch('join');
  await steps(800);
  expect(lonely.party.failure).toBe('not found');
  const first = launch('enter');
  await steps(330);
  expect(first.party.isHost).toBe(true);
});

test('every message is delivered, each in its own step', async () => {
  const [a, b] = await room(2);
  press(b, 's');
  await steps();
  expect([a.variables.Heard, b.variables.Heard]).toEqual([14, 0]);
});

test('a player who restarts the scene finds the others again, and deletes nothing of theirs', async () => {
  const [a, b] = await room(2);
  press(a, 'r');
  await steps();
  expect([a.all('Hero').length, b.all('Hero').length, b.all('Coin').length]).toEqual([1, 1, 2]);
});

test('a peer cannot move, delete, take or invent what is not its own', async () => {
  const [a, b, c] = await room(3);
  const item = sharedOf(heroOf(c, 2)).describe();
  const coin = sharedOf(c.one('Coin')).describe();
  for (const each of [item, coin]) each.look[0] = 999;
  const scene = 'main';
  c.party.send({
    type: 'owners',
    scene,
    owners: [
      [item.key, 3],
      [coin.key, 3],
    ],
  });
  c.party.send({ type: 'items', scene, items: [item, { ...coin, owner: 3 }, { ...item, key: 'new' }] });
  c.party.send({ type: 'gone', scene, keys: [item.key, coin.key] });
  c.party.send({ type: 'take', scene, key: coin.key });
  c.party.send({ type: 'variableOwners', scene, owners: [['Score', 3]] });
  c.party.send({ type: 'variables', scene, values: [['Score', 99]] });
  expect(c.party.outbox).toHaveLength(6);
  for (const command of c.party.outbox) c.station.obey(command);
  await steps();
  for (const run of [a, b]) {
    expect(
      run
        .all('Hero')
        .map(({ x }) => x)
        .sort(),
    ).toEqual([100, 200, 300]);
    expect(run.all('Coin').map((each) => [each.x, sharedOf(each).owner])).toEqual([
      [10, 0],
      [20, 0],
    ]);
    expect(run.variables.Score).toBe(0);
  }
});

test('a variable can be taken only where that is allowed, and two who take it at once end up agreeing', async () => {
  const [a, b, c] = await room(3);
  press(b, 'o');
  press(c, 'o');
  await steps(80);
  a.station.leave();
  const [, , , late] = await room(1);
  const { Turn } = a.variables;
  expect([20, 30]).toContain(Turn);
  for (const run of [a, b, c, late]) expect(run.variables).toMatchObject({ Score: 0, Turn });
});

test('only the host removes a player and locks the room, which stays locked under the next host', async () => {
  const [a, b, c] = await room(3);
  press(c, 'k');
  await steps();
  expect([a.party.players.length, a.party.isLocked]).toEqual([3, false]);
  press(a, 'k');
  await steps();
  expect([b.party.failure, c.party.players.length, c.all('Hero').length]).toEqual(['removed', 2, 2]);
  a.station.leave();
  await steps();
  const [, , , d] = await room(1);
  expect([c.party.isHost, d.party.failure]).toEqual([true, 'full']);
});

test('the delay to a player is measured, and a lower rate sends less', async () => {
  const [a, b] = await room(2);
  const peer = b.station.visit.room.peers[0];
  const { send } = peer;
  peer.send = (bytes) => setTimeout(() => send(bytes), 80);
  await steps(300);
  expect([a.party.pingOf(2), b.party.pingOf(1), b.party.pingOf(2), a.party.pingOf(1)]).toEqual([80, 80, 80, 0]);
  press(a, 'Right');
  const sentInASecond = async () => {
    let count = 0;
    for (let at = 0; at < 60; at++) {
      await steps(1);
      count += a.party.outbox.length;
    }
    return count;
  };
  expect(await sentInASecond()).toBe(20);
  press(a, 'l');
  expect(await sentInASecond()).toBe(2);
});

test('malformed packets are refused, and so is a flood', () => {
  const deep = `{"type":"message","name":"a","value":${'['.repeat(5000)}${']'.repeat(5000)}}`;
  for (const text of [
    '',
    'null',
    '{"type":"items","scene":"a","items":[{}]}',
    '{"type":"message","name":"a","value":1e999}',
    deep,
  ])
    expect(readPacket(text)).toBeUndefined();
  const allowance = new Allowance();
  const passing = (now) => Array.from({ length: 5000 }).filter(() => allowance.spend(10, now)).length;
  expect([passing(0), passing(1000)]).toEqual([2 * LIMITS.packetsPerSecond, LIMITS.packetsPerSecond]);
});

test('loudness falls with distance, which includes height', async () => {
  const earshot = { referenceDistance: 100, maximumDistance: 600, rollOff: 1 };
  expect([50, 200, 599.9, 600, Number.NaN].map((far) => +loudnessAt(far, earshot).toFixed(2))).toEqual([
    1, 0.5, 0, 0, 0,
  ]);
  const [a, b] = await room(2);
  a.game.state(Voices).showsDebug = true;
  heroOf(b, 2).behaviour('Voice').height = 240;
  await steps();
  expect(a.game.state(Voices).distances.get(2)).toBe(260);
});

test('links to rooms fit any address, and credentials come in the usual shapes', () => {
  for (const page of [
    'https://a.test/',
    'https://a.test/#room=OLD',
    'https://a.test/#/play/x',
    'https://a.test/#/live/x?broker=b',
  ])
    expect(invitationIn(linkToRoom(page, 'A & B')).code).toBe('A & B');
  const server = { urls: ['turn:a.test'], username: 'u', credential: 'p' };
  for (const answer of [
    [server],
    { iceServers: server },
    { iceServers: [server] },
    { uris: server.urls, username: 'u', password: 'p' },
  ])
    expect(readCredentials(JSON.stringify(answer))).toEqual([server]);
  expect(readCredentials('<html>')).toBeUndefined();
});
