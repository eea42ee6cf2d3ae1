import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import mqtt from 'mqtt';
import { afterEach, expect, test, vi } from 'vitest';
import { BROKER_LIMITS } from '../../src/cli/broker';
import { freePort, MOSQUITTO, startBroker, startMosquitto } from '../../tests/support/brokers';
import { joinRoom, newRoomCode, newSecret, secretOfCode } from '.';
import { roomKeys } from './keys';

const endings = [];
afterEach(async () => {
  for (const end of endings.splice(0).reverse()) await end();
});
const until = (check) => vi.waitFor(check, { timeout: 60_000 });
const bytes = (text) => new TextEncoder().encode(text);

async function started(starting) {
  const broker = await starting;
  endings.push(broker.stop);
  return broker;
}

async function enter(options) {
  const room = await joinRoom(options);
  const heard = [];
  room.on('message', (peer, message) => heard.push({ from: peer.id, message: Buffer.from(message) }));
  endings.push(() => room.leave());
  return Object.assign(room, { heard });
}

async function pair(broker, options = {}) {
  const secret = newSecret();
  const rooms = [await enter({ secret, broker }), await enter({ secret, broker, ...options })];
  await until(() => expect(rooms.map(({ peers }) => peers.length)).toEqual([1, 1]));
  return [...rooms, secret];
}

async function plainClient(url) {
  const client = await mqtt.connectAsync(url, { reconnectPeriod: 0 });
  endings.push(() => client.end(true));
  return client.on('error', () => {});
}

for (const [name, start, isThere] of [
  ['the embedded broker', startBroker, true],
  ['Mosquitto', startMosquitto, MOSQUITTO],
]) {
  test.skipIf(!isThere)(`without WebRTC, messages pass whole, in order and unreadable through ${name}`, async () => {
    const { url } = await started(start());
    const [a, b, secret] = await pair(url);
    const listener = await plainClient(url);
    const seen = [];
    listener.on('message', (_, packet) => seen.push(packet));
    await listener.subscribeAsync(`${roomKeys(secret).topic}/${b.id}`);
    const messages = [Buffer.from('plain words'), randomBytes(1_000_000), Buffer.alloc(0), randomBytes(16_000)];
    for (const message of messages) a.broadcast(message);
    await a.peers[0].flushed();
    expect(b.heard.map(({ from, message }, at) => from === a.id && message.equals(messages[at]))).toEqual(
      messages.map(() => true),
    );
    expect(b.peers[0].route).toBe('broker');
    await until(() => expect(seen.length).toBeGreaterThan(60));
    expect(Buffer.concat(seen).includes('plain words')).toBe(false);
    a.leave();
    await until(() => expect(b.peers).toEqual([]));
  });
}

test('what is sent while the broker restarts arrives once', async () => {
  const first = await startBroker();
  const [a, b] = await pair(first.url);
  await first.stop();
  await until(() => expect(a.broker).toBe('unreachable'));
  a.broadcast(bytes('one'));
  await started(startBroker({ port: first.port }));
  a.broadcast(bytes('two'));
  await until(() => expect(b.heard.map(({ message }) => String(message))).toEqual(['one', 'two']));
});

test('a room that moves keeps its peers, and is found by the new code alone', async () => {
  const { url: broker } = await started(startBroker());
  const [a, b, secret] = await pair(broker);
  const code = newRoomCode();
  for (const room of [a, b]) room.moveTo(secretOfCode('game', code));
  const outsiders = [await enter({ secret, broker }), await enter({ secret: secretOfCode('other', code), broker })];
  await enter({ secret: secretOfCode('game', ` ${code.toLowerCase()}`), broker });
  await until(() => expect([a.peers.length, b.peers.length]).toEqual([2, 2]));
  expect(outsiders.flatMap(({ peers }) => peers)).toEqual([]);
});

test('a room that moves to where it is, or away and straight back, is still found', async () => {
  const { url: broker } = await started(startBroker());
  const [a, b, secret] = await pair(broker);
  a.moveTo(secret);
  b.moveTo(newSecret());
  b.moveTo(secret);
  const c = await enter({ secret, broker });
  await until(() => expect(c.peers.length).toBe(2));
});

test('one who drops every link tells no one that the others have left', async () => {
  const { url: broker } = await started(startBroker());
  const [a, b, secret] = await pair(broker);
  const c = await enter({ secret, broker });
  await until(() => expect([a, b, c].map(({ peers }) => peers.length)).toEqual([2, 2, 2]));
  a.on('leave', () => a.broadcast(bytes('someone has left')));
  a.leave();
  await until(() => expect([b.peers.length, c.peers.length]).toEqual([1, 1]));
  expect([...b.heard, ...c.heard]).toEqual([]);
});

test('a peer that sends too long a message is dropped', async () => {
  const [a, b] = await pair((await started(startBroker())).url, { maxMessageBytes: 20_000 });
  const left = new Promise((resolve) => b.on('leave', resolve));
  a.broadcast(new Uint8Array(20_001));
  expect((await left).id).toBe(a.id);
  expect(b.heard).toEqual([]);
});

test('a wrong address and an absent broker are told apart', async () => {
  await expect(joinRoom({ secret: 's', broker: 'http://127.0.0.1' })).rejects.toThrow('starts with wss://');
  const room = await enter({ secret: 's', broker: `ws://127.0.0.1:${await freePort()}` });
  await until(() => expect(room.broker).toBe('unreachable'));
});

test('the embedded broker refuses wildcards, other topics, stored and long packets', async () => {
  const { url } = await started(startBroker());
  const topic = `${roomKeys('s').topic}/all`;
  await expect((await plainClient(url)).subscribeAsync('#')).rejects.toThrow();
  for (const packet of [
    ['lights/kitchen', 'on'],
    [topic, 'kept', { retain: true }],
    [topic, Buffer.alloc(BROKER_LIMITS.packetBytes)],
  ]) {
    const client = await plainClient(url);
    client.publish(...packet);
    await until(() => expect(client.connected).toBe(false));
  }
});

test('the embedded broker slows down a client that sends too much, and loses nothing', async () => {
  const { url } = await started(startBroker({ limits: { ...BROKER_LIMITS, bytesPerSecond: 200_000 } }));
  const topic = `${roomKeys('s').topic}/all`;
  const client = await plainClient(url);
  await client.subscribeAsync(topic);
  const start = performance.now();
  for (let count = 0; count < 16; count++) {
    client.publish(topic, Buffer.alloc(50_000));
    await once(client, 'message');
  }
  expect(performance.now() - start).toBeGreaterThan(1500);
});
