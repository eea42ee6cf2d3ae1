import { expect, test } from 'vitest';
import { readProject } from '../../runtime/project/schema';
import { damagedBytes, damagedText, survives } from '../../tests/support/damage';
import { hashOf } from './asset-file';
import { deflate, inflate } from './deflate';
import { LINK_LIMITS, packGame, readGameLink, unpackGame, writeGameLink } from './game-link';

const own = Uint8Array.from([1, 2, 10, 3]);
const stock = crypto.getRandomValues(new Uint8Array(50_000));
const [ownHash, stockHash] = [await hashOf(own), await hashOf(stock)];
const builtIn = {
  referenceTo: async ({ hash }) => (hash === stockHash ? 'stock/one' : undefined),
  read: async (reference) => (reference === 'stock/one' ? stock : undefined),
};
const project = readProject({
  formatVersion: 1,
  name: 'Été\n<b>',
  assets: [ownHash, stockHash, ownHash].map((hash, index) => ({ name: `file ${index}`, hash })),
  scenes: [{ name: 'One' }],
});
const link = writeGameLink(await packGame(project, async () => own, builtIn));
const open = async (text) => unpackGame(readGameLink(text), builtIn, LINK_LIMITS.unpackedBytes);

test('a link holds the project and its own files, and only names the built-in ones', async () => {
  expect(link.length).toBeLessThan(700);
  const contents = new Map([
    [ownHash, own],
    [stockHash, stock],
  ]);
  expect(await open(link)).toEqual({ project, contents, notes: [] });
});

test('cut, changed, newer and swollen links are told apart', async () => {
  await expect(open(link.slice(0, -40))).rejects.toThrow('was cut off');
  await expect(open(`${link.slice(0, 60)}AAAAAAAA${link.slice(68)}`)).rejects.toThrow('is damaged');
  await expect(open('')).rejects.toThrow('is damaged');
  await expect(open(`2${link.slice(1)}`)).rejects.toThrow('newer version');
  await expect(open(writeGameLink(await deflate(new Uint8Array(21e6))))).rejects.toThrow('more than 20 MB');
});

test('a link cannot claim a file by its hash', async () => {
  const line = JSON.stringify({ project, files: [] });
  const opened = await open(writeGameLink(await deflate(Buffer.from(`${line}\n`))));
  expect(opened.project.assets.map(({ hash }) => hash)).toEqual(['', '', '']);
});

test('a damaged link gives a game or a message', async () => {
  const unpacked = await inflate(readGameLink(link), LINK_LIMITS.unpackedBytes);
  const repacked = async (bytes) => open(writeGameLink(await deflate(Buffer.from(bytes))));
  await survives(damagedBytes(Buffer.from(link)), (bytes) => open(String(bytes)));
  await survives(damagedText(Buffer.from(unpacked).toString()), repacked);
});
