import { expect, test } from 'vitest';
import { projectWith } from '../../../tests/support/games';
import { blankPixels, cropPixels, wordsOf } from '../pixels/pixels';
import { decodePng, encodePng } from '../pixels/png';
import { ATLAS_SIDE, framesOf, packAtlases } from './atlases';
import { packedProject } from './packed-project';

async function pack(width, height, regions, objects = []) {
  const sheet = blankPixels(width, height);
  const words = wordsOf(sheet);
  for (let at = 0; at < Math.min(words.length, 4096); at++) words[at] = 0xff000000 + at;
  const frames = regions.map((region) => ({ image: 'sheet-id', duration: 0.1, region }));
  const assets = [
    { id: 'sheet-id', name: 'sheet.png', kind: 'image', mime: 'image/png', hash: 'a'.repeat(64), width, height },
  ];
  const project = projectWith(
    { objects: [{ name: 'A', type: 'sprite.sprite', animations: [{ name: 'a', frames }] }, ...objects] },
    { assets },
  );
  return {
    sheet,
    ...(await packedProject(
      project,
      async () => encodePng(sheet),
      packAtlases,
      () => [],
    )),
  };
}

test('frames keep their pixels, gain a repeated edge, and replace their sheet', async () => {
  const region = { x: 4, y: 4, width: 8, height: 6 };
  const { sheet, project, readAsset } = await pack(32, 16, [region, { ...region, x: 12 }, { ...region }]);
  const [first, second, third] = framesOf(project).map((frame) => frame.region);
  expect(project.assets.map(({ id }) => id)).toEqual([framesOf(project)[0].image]);
  const atlas = decodePng(await readAsset(project.assets[0].hash), 'atlas');
  expect(cropPixels(atlas, first)).toEqual(cropPixels(sheet, region));
  expect(cropPixels(atlas, { ...second, x: second.x - 2, width: 1 })).toEqual(
    cropPixels(sheet, { ...region, x: 12, width: 1 }),
  );
  expect(third).toEqual(first);
});

test('a picture that something else shows is kept', async () => {
  const { project } = await pack(
    32,
    16,
    [{ x: 0, y: 0, width: 8, height: 8 }],
    [{ name: 'B', type: 'tiled-sprite.tiled', properties: { image: 'sheet-id' } }],
  );
  expect(project.assets.map(({ id }) => id)).toContain('sheet-id');
});

test('a sheet wider than a safe texture is split up', async () => {
  const { project } = await pack(
    9000,
    4,
    [0, 3000, 6000].map((x) => ({ x, y: 0, width: 3000, height: 4 })),
  );
  expect(project.assets.length).toBeGreaterThan(0);
  for (const { width, height } of project.assets) expect(Math.max(width, height)).toBeLessThanOrEqual(ATLAS_SIDE);
});
