import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { filesUnder } from '../../cli/disk';
import { FileSet, memoryFile } from '../files';
import { readMap } from '../maps/read-map';
import { blankPixels, cropPixels, wordsOf } from '../pixels/pixels';
import { decodePng, encodePng } from '../pixels/png';
import { planAnimations } from './animations';
import { readSheet, readSheets } from './read-sheet';
import { summarisePicture, summariseSheet } from './summary';

const CORPUS = process.env.PLAYLOOM_CORPUS ?? '../shared/corpus';
const png = encodePng(blankPixels(32, 16));
const set = (files) =>
  new FileSet(
    Object.entries(files).map(([path, content]) =>
      memoryFile(path, typeof content === 'string' ? Buffer.from(content) : content),
    ),
  );
const frame = (x, rest = {}) => ({ frame: { x, y: 0, w: 16, h: 16 }, ...rest });
const atlas = (frames, meta = {}) => JSON.stringify({ frames, meta: { image: 'C:\\art\\old.png', ...meta } });
const walk = atlas({ 'walk_10.png': frame(0), 'walk_9.png': frame(16), idle: frame(0, { pivot: { x: 0.5, y: 1 } }) });

describe('sheets', () => {
  test('numbered names become an animation in numeric order, and a pivot the origin', async () => {
    const [sheet] = await readSheets(set({ 'hero.json': walk, 'hero.png': png }));
    const { animations, frames } = planAnimations(sheet);
    expect(animations.map(({ name, frames }) => [name, frames])).toEqual([
      ['walk', [1, 0]],
      ['idle', [2]],
    ]);
    expect(planAnimations(sheet, false).animations.map(({ name }) => name)).toEqual(['walk_10', 'walk_9', 'idle']);
    expect(frames[2].origin).toEqual({ x: 8, y: 16 });
  });

  test('files as people save them give the same frames', async () => {
    const [clean] = await readSheets(set({ 'hero.json': walk, 'hero.png': png }));
    const utf16 = Buffer.from(`\ufeff${JSON.stringify(JSON.parse(walk), null, 1).replaceAll('\n', '\r\n')}`, 'utf16le');
    const sheets = await readSheets(
      set({ 'a/He\u0301ros.JSON': utf16, 'a/Héros.PNG': png, 'a/other.png': png, '__MACOSX/a/._Héros.JSON': 'x' }),
    );
    expect(sheets.map(({ frames }) => frames)).toEqual([clean.frames]);
    expect(sheets[0].pages[0].name).toBe('Héros.PNG');
  });

  test('a turned Starling frame gives the size of its area, a libGDX one its upright size', async () => {
    const xml = '<TextureAtlas><SubTexture name="a" x="0" y="0" width="20" height="10" rotated="true"/></TextureAtlas>';
    const gdx = 's.png\nsize:32,16\na\nbounds:0,0,10,20\noffsets:1,2,16,32\nrotate:90\n';
    const sheets = await readSheets(set({ 's.xml': xml, 's.atlas': gdx, 's.png': png }));
    const region = { x: 0, y: 0, width: 10, height: 20 };
    expect(sheets.map(({ frames }) => frames[0])).toMatchObject([
      { region, rotation: 270, trim: { x: 1, y: 10 } },
      { region, rotation: 90 },
    ]);
  });

  test('loose pictures are a sheet only when they are numbered', async () => {
    expect(await readSheets(set({ 'cat.png': png, 'dog.png': png }))).toEqual([]);
    const [sheet] = await readSheets(set({ 'run (2).png': png, 'run (10).png': png, 'run (1).png': png }));
    expect(planAnimations(sheet).animations[0].frames.map((index) => sheet.frames[index].name)).toEqual([
      'run (1).png',
      'run (2).png',
      'run (10).png',
    ]);
  });

  const huge = png.slice();
  new DataView(huge.buffer).setUint32(16, 20_000);
  test.each([
    [{ 's.json': atlas({ far: frame(20) }), 's.png': png }, /“far” in “s.json” lies outside “s.png”/],
    [{ 's.json': walk }, /needs the picture “old.png”/],
    [{ 's.json': walk.slice(0, -9), 's.png': png }, /“s.json” stops in the middle/],
    [{ 's.json': walk, 's.png': png.slice(0, 50) }, /“s.png” is damaged/],
    [{ 's.json': walk, 's.png': huge }, /at most 16384/],
    [{ 's.json': atlas(Array(10_001).fill(frame(0))), 's.png': png }, /The limit is 10000/],
    [{ 's.json': atlas([frame(0)], { frameTags: [{ name: 'Run', from: 0, to: 3 }] }), 's.png': png }, /“Run”/],
    [{ 's.xml': '<TextureAtlas><SubTexture name="a" x="0" y="0" width="1" height="1"/>', 's.png': png }, /“s.xml”/],
    [{ 's.ase': 'nonsense' }, /not an Aseprite file/],
  ])('bad input %# is named', async (files, message) => {
    await expect(readSheets(set(files))).rejects.toThrow(message);
  });
});

describe.skipIf(!existsSync(join(CORPUS, 'sheets')))('the corpus (skipped when PLAYLOOM_CORPUS is not there)', () => {
  const expected = (family) =>
    existsSync(join(CORPUS, family))
      ? Object.entries(JSON.parse(readFileSync(join(CORPUS, family, 'expected.json'), 'utf8')))
      : [];
  const open = async (path) => [
    memoryFile(basename(path), readFileSync(join(CORPUS, path))),
    new FileSet(await filesUnder(join(CORPUS, dirname(path)))),
  ];
  const pictures = async (path) => {
    const sheet = await readSheet(...(await open(`sheets/${path}`)));
    const page = decodePng(sheet.pages[0].bytes, path);
    return sheet.frames.map(({ region }) =>
      [...wordsOf(cropPixels(page, region))].map((word) => (word >>> 24 ? word : 0)),
    );
  };

  test.each(expected('sheets'))('%s', async (path, { crossChecked: _, ...figures }) => {
    const [file, files] = await open(`sheets/${path}`);
    const sheet = await readSheet(file, files);
    expect(sheet ? summariseSheet(sheet) : await summarisePicture(await file.read(), path)).toMatchObject(figures);
  });

  test.each(expected('tilemaps'))('%s', async (path, { crossChecked: _, ...figures }) => {
    expect((await readMap(...(await open(`tilemaps/${path}`)))).summary).toMatchObject(figures);
  });

  test('a native Aseprite file has the pixels of its export', async () => {
    expect(await pictures('aseprite-native/countAndColours.aseprite')).toEqual(
      await pictures('aseprite-json/countAndColours.json'),
    );
  });
});
