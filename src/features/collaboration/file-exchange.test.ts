import { randomBytes } from 'node:crypto';
import { afterEach, expect, test, vi } from 'vitest';
import { SimulatedNetwork } from '../../../tests/support/simulated-room';
import { hashOf } from '../../formats/asset-file';
import { Channel } from './channel';
import { FileExchange } from './file-exchange';
import { newInvitation } from './invitation';
import { CHUNK_BYTES } from './messages';

const invitation = newInvitation(new Uint8Array(32), 1);
const content = randomBytes(CHUNK_BYTES * 9.5);
const hash = await hashOf(content);
let timer: NodeJS.Timeout;
afterEach(() => clearInterval(timer));

function running() {
  const network = new SimulatedNetwork();
  timer = setInterval(() => network.settle(), 1);
  return network;
}

async function peer(network, id, held, wanted = [hash]) {
  const files = new Map(held ? [[hash, held]] : []);
  const chunks = new Map();
  const shelf = {
    missing: async (hashes) => hashes.filter((each) => !files.has(each)),
    read: async (each) => files.has(each) && new Blob([files.get(each)]),
    store: async (each, bytes) => void files.set(each, bytes),
    readChunk: async (_, index) => chunks.get(index),
    storeChunk: vi.fn(async (_, index, bytes) => void chunks.set(index, bytes)),
  };
  const room = network.room(id);
  const exchange = new FileExchange(shelf, expect.unreachable);
  const channel = new Channel(room, invitation);
  exchange.attach(channel);
  await exchange.want(wanted);
  return { room, files, chunks, shelf, exchange, channel };
}

const until = (check) => vi.waitFor(check, { timeout: 30_000 });

test('a transfer that breaks goes on from another peer, and fetches only what it lacks', async () => {
  const network = running();
  const [first, second, taker] = [
    await peer(network, 'a', content),
    await peer(network, 'b', content),
    await peer(network, 'c'),
  ];
  const broken = new Promise((resolve) =>
    taker.exchange.progress.subscribe((shares) => {
      if (shares.get(hash) === 0.4) resolve(network.cut(first.room, taker.room));
    }),
  );
  network.connect(first.room, taker.room);
  await broken;
  expect([taker.chunks.size, taker.files.size]).toEqual([4, 0]);
  taker.chunks.get(1)[0] ^= 1;
  network.connect(second.room, taker.room);
  await until(() => expect(taker.exchange.progress.value.size).toBe(0));
  expect(content.equals(taker.files.get(hash))).toBe(true);
  expect(taker.shelf.storeChunk.mock.calls.map(([, index]) => index)).toEqual([0, 1, 2, 3, 1, 4, 5, 6, 7, 8, 9]);
});

test('other bytes under a file’s hash are never kept', async () => {
  const network = running();
  const [liar, honest, taker] = [
    await peer(network, 'a', randomBytes(content.length)),
    await peer(network, 'b', content),
    await peer(network, 'c'),
  ];
  network.connect(liar.room, taker.room);
  await until(() => expect(taker.chunks.size).toBe(10));
  network.connect(honest.room, taker.room);
  await until(() => {
    taker.exchange.retry();
    expect(taker.files.size).toBe(1);
  });
  expect(content.equals(taker.files.get(hash))).toBe(true);
});

test('a file that the project does not name is not served', async () => {
  const network = running();
  const [holder, asker] = [await peer(network, 'a', content, []), await peer(network, 'b', undefined, [])];
  network.connect(holder.room, asker.room);
  network.settle();
  asker.channel.broadcast({ type: 'want', hash, index: 0 });
  const answer = await new Promise((resolve) =>
    asker.channel.on('file', (_, { isHere }, bytes) => resolve([isHere, bytes.length])),
  );
  expect(answer).toEqual([false, 0]);
});
