import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readStoredMap, storeMap } from '../../extensions/tile-map/stored-map';
import { createNode } from '../../runtime/project/schema';
import { filesUnder } from '../../src/cli/disk';
import { writeArchive } from '../../src/formats/archive';
import { describeAsset } from '../../src/formats/asset-file';
import { FileSet, memoryFile } from '../../src/formats/files';
import { readMap } from '../../src/formats/maps/read-map';
import { blankPixels, wordsOf } from '../../src/formats/pixels/pixels';
import { decodePng, encodePng } from '../../src/formats/pixels/png';
import { readSheet } from '../../src/formats/sheets/read-sheet';
import { IS_BRIEF, THOROUGH_ONLY } from '../support/brief';
import { expect, test } from '../support/browser';

const CORPUS = process.env.PLAYLOOM_CORPUS ?? '../shared/corpus';
const open = async (path) => [
  memoryFile(basename(path), readFileSync(join(CORPUS, path))),
  new FileSet(await filesUnder(join(CORPUS, dirname(path)))),
];
const reference = (path) => decodePng(readFileSync(join(CORPUS, path)), path);

/** Exports a game of one black scene with the command line, and returns what it draws. `pictures` are by asset id. */
async function drawn(page, [width, height], pictures, scene) {
  const files = await Promise.all(
    [...pictures].map(async ([id, bytes]) => ({ id, ...(await describeAsset(`${id}.png`, bytes)) })),
  );
  const assets = files.map(({ id, fields }) => ({ id, ...fields }));
  const scenes = [{ id: 'main', name: 'Main', background: '#000000', layers: [{ name: '' }], ...scene }];
  const project = createNode('project', { name: 'Test', width, height, firstScene: 'main', assets, scenes });
  const [archive, game] = ['game.zip', 'game.html'].map((name) => test.info().outputPath(name));
  writeFileSync(
    archive,
    await writeArchive(project, async (hash) => files.find(({ fields }) => fields.hash === hash).bytes),
  );
  execFileSync(process.execPath, ['dist/cli/playloom.js', 'export', archive, '--out', game]);
  await page.setViewportSize({ width, height });
  await page.goto(`${pathToFileURL(game)}#manual`);
  await page.waitForFunction(() => window.playloom);
  const address = await page.evaluate(() => {
    window.playloom.step();
    window.playloom.draw();
    return document.querySelector('canvas').toDataURL();
  });
  return decodePng(Buffer.from(address.split(',')[1], 'base64'), 'game');
}

/** Counts the channels that differ from a picture laid over black. Only translucent pixels may be off by rounding. */
function differences(screen, left, top, { width, height, data }) {
  let count = 0;
  for (let at = 0; at < width * height; at++) {
    const alpha = data[at * 4 + 3] / 255;
    const shown = ((top + Math.floor(at / width)) * screen.width + left + (at % width)) * 4;
    for (let channel = 0; channel < 3; channel++)
      count += +(Math.abs(screen.data[shown + channel] - data[at * 4 + channel] * alpha) > (alpha % 1 ? 1 : 0));
  }
  return count;
}

test('a stretched and turned map has no seams or missing chunks, even after the game grows', async ({ page }) => {
  const sheet = blankPixels(24, 24);
  const words = wordsOf(sheet).fill(0xff0000ff);
  for (let y = 8; y < 16; y++) words.fill(0xff00ff00, y * 24 + 8, y * 24 + 16);
  const tilesets = [
    { image: 'tiles', first: 1, count: 9, columns: 3, tileWidth: 8, tileHeight: 8, margin: 0, spacing: 0 },
  ];
  const map = readStoredMap({ columns: 100, rows: 100, tileWidth: 8, tileHeight: 8, tilesets });
  map.layers[0].cells.fill(5);
  const screen = await drawn(page, [500, 400], [['tiles', encodePng(sheet)]], {
    objects: [{ id: 'map', name: 'Map', type: 'tile-map.map', properties: storeMap(map) }],
    instances: [{ object: 'map', x: -900.3, y: -950.7, width: 2693.1, height: 2671.9, angle: 7 }],
    events: [{ actions: [{ type: 'window.resize', parameters: { width: '1000', height: '800' } }] }],
  });
  expect([...new Set(wordsOf(screen))]).toEqual([0xff00ff00]);
});

test('a translucent PNG and an SVG, which are decoded in different ways, are both drawn true', async ({ page }) => {
  const expected = blankPixels(16, 16);
  wordsOf(expected).fill(0x9900ccff);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16">
    <rect width="16" height="16" fill="#ffcc00" opacity="0.6"/>
  </svg>`;
  const pictures = Object.entries({ bitmap: encodePng(expected), vector: Buffer.from(svg) });
  const screen = await drawn(page, [64, 32], pictures, {
    objects: pictures.map(([image]) => ({
      id: `${image}-object`,
      name: image,
      type: 'sprite.sprite',
      animations: [{ name: 'a', frames: [{ image, duration: 1 }] }],
    })),
    instances: pictures.map(([image], at) => ({ object: `${image}-object`, x: at * 32 })),
  });
  expect([differences(screen, 0, 0, expected), differences(screen, 32, 0, expected)]).toEqual([0, 0]);
});

test.describe('against the corpus', () => {
  test.skip(!existsSync(join(CORPUS, 'sheets')), 'PLAYLOOM_CORPUS is not there');
  test.skip(IS_BRIEF, THOROUGH_ONLY);

  for (const path of [
    'libgdx/MultipleTrimmedPageAtlasMap.atlas',
    'libgdx/SingleTrimmedPageAtlasMap.atlas',
    'generated/json-array/robot.json',
    'generated/phaser3-multiatlas/robot.json',
    'generated/starling/robot.xml',
  ]) {
    test(`the frames of ${path} are drawn as the reference pictures`, async ({ page }) => {
      const { frames, pages, animations } = await readSheet(...(await open(`sheets/${path}`)));
      const place = (index) => ({ x: (index % 6) * 192, y: Math.floor(index / 6) * 256 });
      const objects = frames.map(({ page: sheet, name: _, ...frame }, index) => ({
        id: `o${index}`,
        name: `O${index}`,
        type: 'sprite.sprite',
        animations: [{ name: 'a', frames: [{ ...frame, image: `page${sheet}`, duration: 1, origin: undefined }] }],
      }));
      const instances = objects.map(({ id }, index) => ({ object: id, ...place(index) }));
      const screen = await drawn(
        page,
        [1152, 512],
        pages.map(({ bytes }, index) => [`page${index}`, bytes]),
        { objects, instances },
      );
      const nameOf = (index) => {
        const step = animations[0]?.frames.indexOf(index) ?? -1;
        return `${frames[index].name.replace('.png', '')}${step < 0 ? '' : `_${step}`}.png`;
      };
      const found = frames.map((_, index) => [
        nameOf(index),
        differences(screen, place(index).x, place(index).y, reference(`sheets/robot-frames/${nameOf(index)}`)),
      ]);
      expect(Object.fromEntries(found)).toEqual(
        Object.fromEntries(readdirSync(join(CORPUS, 'sheets/robot-frames')).map((name) => [name, 0])),
      );
    });
  }

  for (const name of ['flips/8_tiles-flips', 'formats/margin']) {
    test(`${name} is drawn as Tiled draws it`, async ({ page }) => {
      const { levels, pictures } = await readMap(...(await open(`tilemaps/${name}.tmx`)));
      const [{ map }] = levels;
      const properties = storeMap({
        ...map,
        tilesets: map.tilesets.map((tileset) => ({ ...tileset, image: 'tiles' })),
      });
      const screen = await drawn(page, [320, 240], [['tiles', [...pictures.values()][0]]], {
        objects: [{ id: 'map', name: 'Map', type: 'tile-map.map', properties }],
        instances: [{ object: 'map' }],
      });
      expect(differences(screen, 0, 0, reference(`tilemaps/${name}.reference.png`))).toBe(0);
    });
  }
});
