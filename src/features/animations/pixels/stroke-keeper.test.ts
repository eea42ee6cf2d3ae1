import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { projectWith } from '../../../../tests/support/games';
import { ProjectDocument } from '../../../document/project-document';
import { blankPixels, cropPixels, wordsOf } from '../../../formats/pixels/pixels';
import { StrokeKeeper, sourceOf } from './stroke-keeper';
import { StrokeLog } from './stroke-log';

/** Pictures are one row of letters, with a dot for an empty pixel. */
function pixelsOf(text) {
  const pixels = blankPixels(text.length, 1);
  wordsOf(pixels).set([...text].map((letter) => (letter === '.' ? 0 : letter.codePointAt(0))));
  return pixels;
}
const textOf = (pixels) => [...wordsOf(pixels)].map((word) => (word ? String.fromCodePoint(word) : '.')).join('');
const hashOf = (text) => createHash('sha256').update(text).digest('hex');
const fieldsOf = (text) => ({ name: 'Hero.png', kind: 'image', mime: 'image/png', hash: hashOf(text) });
const OWN = [{ image: 'paper', duration: 1 }];
const SHEET = [0, 4].map((x) => ({ image: 'paper', duration: 1, region: { x, y: 0, width: 4, height: 1 } }));

class Device {
  stored = new Map();
  setAside = [];

  constructor(update, client, paper) {
    this.files = new Map([[hashOf(paper), paper]]);
    this.open(update, client);
  }

  open(update, client) {
    this.stop?.();
    const ydoc = new Y.Doc();
    Y.applyUpdate(ydoc, update);
    ydoc.clientID = client;
    this.doc = new ProjectDocument(ydoc);
    const storage = { getItem: (key) => this.stored.get(key), setItem: (key, text) => this.stored.set(key, text) };
    this.keeper = new StrokeKeeper(this.doc, new StrokeLog('game', () => storage), {
      read: async (source) => this.read(source),
      store: async (_, pixels) => {
        this.files.set(hashOf(textOf(pixels)), textOf(pixels));
        return fieldsOf(textOf(pixels));
      },
      mayEdit: () => true,
      onSetAside: (asset) => this.setAside.push(this.files.get(this.doc.get('asset', asset).hash)),
      onFailure: (error) => expect.unreachable(error.stack),
    });
    this.stop = this.keeper.start();
  }

  read({ hash, region }) {
    const whole = this.files.has(hash) ? pixelsOf(this.files.get(hash)) : undefined;
    return whole && region ? cropPixels(whole, region) : whole;
  }

  look(index = 0) {
    const frame = this.doc.get('animation', 'idle').frames[index];
    return { image: frame.image, source: sourceOf(this.doc, frame) };
  }

  get pictures() {
    return this.doc.get('animation', 'idle').frames.map((_, at) => textOf(this.read(this.look(at).source)));
  }

  draw(at, letter, index = 0, shown = this.look(index)) {
    const text = [...textOf(this.read(shown.source))].toSpliced(at, 1, letter).join('');
    return this.keeper.save('idle', index, shown, pixelsOf(text));
  }

  hear(other) {
    Y.applyUpdate(this.doc.ydoc, Y.encodeStateAsUpdate(other.doc.ydoc));
  }

  /** Only the files that the document names travel. */
  fetch(other) {
    for (const { hash } of this.doc.project().assets)
      if (other.files.has(hash)) this.files.set(hash, other.files.get(hash));
    return this.keeper.settle();
  }
}

/** Of writes at once, the one with the highest of `clients` wins. */
function room(clients, frames = OWN, paper = frames === OWN ? '....' : '........') {
  const objects = [{ id: 'hero', name: 'Hero', type: 'sprite', animations: [{ id: 'idle', frames }] }];
  const assets = [{ ...fieldsOf(paper), id: 'paper', name: 'Paper.png' }];
  const update = Y.encodeStateAsUpdate(ProjectDocument.from({ ...projectWith({ objects }), assets }).ydoc);
  return clients.map((client) => new Device(update, client, paper));
}

/** Exchanges everything until no one writes any more, and returns the pictures that all then have. */
async function meet(devices) {
  const state = () => devices.map(({ doc }) => Y.encodeStateVector(doc.ydoc).join()).join(' ');
  for (let round = 0, before = ''; before !== state(); round++) {
    expect(round).toBeLessThan(devices.length + 3);
    before = state();
    for (const device of devices) for (const other of devices) device.hear(other);
    for (const device of devices) for (const other of devices) await device.fetch(other);
  }
  for (const { pictures, keeper } of devices)
    expect([pictures, keeper.behind.value]).toEqual([devices[0].pictures, []]);
  return devices[0].pictures;
}

const ORDERS = ['123', '132', '213', '231', '312', '321'].map((order) => [[...order].map(Number)]);

test.each(ORDERS)('three strokes at once all stay, on a picture and on a sheet (%j)', async (clients) => {
  for (const frames of [OWN, SHEET]) {
    const devices = room(clients, frames);
    for (const [at, device] of devices.entries()) await device.draw(at, 'abc'[at]);
    await meet(devices.slice(0, 2));
    expect((await meet(devices))[0]).toBe('abc.');
    expect(devices[0].doc.project().assets).toHaveLength(frames.length);
  }
});

test('strokes on different frames of a sheet stay, and follow a frame that moved', async () => {
  const [ada, ben] = room([1, 2], SHEET);
  await ada.draw(0, 'a', 0);
  await ben.draw(1, 'b', 1);
  ben.doc.edit('Move', (edit) =>
    edit.set('animation', 'idle', { frames: ben.doc.get('animation', 'idle').frames.toReversed() }),
  );
  expect(await meet([ada, ben])).toEqual(['.b..', 'a...']);
});

test('a stroke on a picture that is out of date waits for the new file', async () => {
  const [ada, ben] = room([2, 1]);
  const shown = ada.look();
  await ben.draw(3, 'b');
  ada.hear(ben);
  await ada.draw(1, 'a', 0, await ada.draw(0, 'a', 0, shown));
  await ada.keeper.settle();
  expect(ada.keeper.behind.value).toEqual(['idle 0']);
  expect(await meet([ada, ben])).toEqual(['aa.b']);
});

test('more strokes offline than the log holds outlast a reload, and an undone one leaves no mark', async () => {
  const [ada, ben] = room([1, 9], OWN, '.'.repeat(251));
  for (let at = 0; at < 251; at++) await ada.draw(at, 'a');
  ada.doc.history.undo();
  ada.open(Y.encodeStateAsUpdate(ada.doc.ydoc), 2);
  await ben.draw(250, 'b');
  expect(await meet([ada, ben])).toEqual([`${'a'.repeat(250)}b`]);
});

test('what is undone or erased after a merge does not come back', async () => {
  const [ada, ben] = room([1, 2]);
  await ada.draw(0, 'a');
  await ben.draw(1, 'b');
  await meet([ada, ben]);
  ada.doc.history.undo();
  expect(await meet([ada, ben])).toEqual(['.b..']);
  await ada.draw(1, '.');
  await ben.draw(2, 'b');
  expect(await meet([ada, ben])).toEqual(['..b.']);
});

test('a picture that cannot be merged becomes a file of its own', async () => {
  const [ada, ben] = room([1, 2]);
  await ada.draw(0, 'a');
  await ben.keeper.save('idle', 0, ben.look(), pixelsOf('.b'));
  expect(await meet([ada, ben])).toEqual(['.b']);
  expect([ada.setAside, ben.setAside]).toEqual([['a...'], []]);
  expect(ben.doc.project().assets.map(({ hash }) => ben.files.get(hash))).toEqual(['.b', 'a...']);
});
