import { readFileSync } from 'node:fs';
import JSZip from 'jszip';
import { readStoredMap } from '../../extensions/tile-map/stored-map';
import { blankPixels, wordsOf } from '../../src/formats/pixels/pixels';
import { decodePng, encodePng } from '../../src/formats/pixels/png';
import {
  button,
  chooseFiles,
  createProject,
  download,
  dropFiles,
  expect,
  field,
  picture,
  startPreview,
  swipe,
  TABLET,
  test,
  tree,
} from '../support/browser';
import { middleOf } from '../support/editing';

test.use(TABLET);

const dialog = (page) => page.getByRole('dialog').last();
const choose = (page, name) => page.getByRole('menuitem', { name }).tap();

/** Where a point of a drawing surface's content is on the page, for content `width` units wide. */
async function spot(page, label, width, x, y) {
  const paper = await page
    .locator('.drawing-surface', { has: page.getByRole('img', { name: label, exact: true }) })
    .locator('.drawing-paper')
    .boundingBox();
  return { x: paper.x + (x * paper.width) / width, y: paper.y + (y * paper.width) / width };
}

async function tapAt(page, ...where) {
  const { x, y } = await spot(page, ...where);
  await page.touchscreen.tap(x, y);
}

async function command(page, name) {
  await page.keyboard.press('Control+K');
  await dialog(page).getByRole('searchbox').fill(name);
  return button(dialog(page), new RegExp(`^${name}`));
}

/** The project as its archive holds it, and a way to read its pictures. */
async function stored(page) {
  const zip = await JSZip.loadAsync(readFileSync(await download(page, await command(page, 'Download the project'))));
  const project = JSON.parse(await zip.file('project.json').async('string'));
  const pixels = async (id) =>
    decodePng(await zip.file(project.assets.find((asset) => asset.id === id).file).async('uint8array'), id);
  return { project, objects: project.scenes[0].objects, pixels };
}

async function shortcut(page, name) {
  const target = button(tree(page), name);
  await button(page.getByRole('banner'), /scenes and objects/i).tap();
  await target.tap();
}

function heroAtlas(count) {
  const frames = Array.from({ length: count }, (_, at) => ({
    frame: { x: at * 52, y: 0, w: 52, h: 60 },
    duration: 100 + at,
  }));
  const meta = { image: 'wrong.png', frameTags: [{ name: 'Walk', from: 0, to: count - 1, direction: 'pingpong' }] };
  return { name: 'Hero.JSON', bytes: Buffer.from(`\ufeff${JSON.stringify({ frames, meta })}`, 'utf16le') };
}

test('an atlas becomes a sprite, and a changed one keeps its points and mask', async ({ page }) => {
  await createProject(page);
  await dropFiles(page, heroAtlas(5), 'tests/fixtures/hero.png');
  await expect(page.getByRole('alert')).toContainText('lies outside “hero.png”');
  await button(page.getByRole('alert'), 'Dismiss').tap();
  await dropFiles(page, heroAtlas(3), 'tests/fixtures/hero.png');
  await expect(button(dialog(page), 'Walk 3 frames')).toBeVisible();
  await picture(page, 'sheet-import');
  await button(dialog(page), 'Create the sprite').tap();
  await button(page, 'Edit Walk').tap();
  await button(page, 'Points').tap();
  await button(page, 'Add a point').tap();
  await swipe(page, [
    await spot(page, 'The frame and its points', 52, 39, 30),
    await spot(page, 'The frame and its points', 52, 45, 12),
  ]);
  await picture(page, 'sprite-points');
  await button(page, 'Collisions').tap();
  await button(page, 'Trace').tap();
  await choose(page, /^A rounded outline/);
  await picture(page, 'sprite-mask');

  await dropFiles(page, heroAtlas(4), 'tests/fixtures/hero.png');
  await button(dialog(page), 'Update the sprite').tap();
  await expect(button(page, 'Frame 4')).toBeAttached();
  const { objects, project } = await stored(page);
  const [{ direction, frames }] = objects[0].animations;
  expect([objects.length, project.assets.length, direction]).toEqual([1, 1, 'pingPong']);
  expect(frames.map(({ duration }) => duration)).toEqual([0.1, 0.101, 0.102, 0.103]);
  expect(frames[3].points).toEqual({ Point: { x: 45, y: 12 } });
  expect(frames[3].mask[0]).toHaveLength(16);
});

test('several frames are timed, moved, duplicated and deleted together', async ({ page }) => {
  const frame = (number) => button(page, `Frame ${number}`);
  const lasts = (...times) =>
    expect(page.locator('.timeline-scroll small')).toHaveText(times.map((time) => `${time} ms`));
  await createProject(page);
  await dropFiles(page, heroAtlas(4), 'tests/fixtures/hero.png');
  await button(dialog(page), 'Create the sprite').tap();
  await button(page, 'Edit Walk').tap();
  await button(page, 'Select several').tap();
  await frame(2).tap();
  await picture(page, 'timeline-several');
  await swipe(page, [await middleOf(frame(1)), await middleOf(frame(4))]);
  await lasts(102, 103, 100, 101);
  await button(page, 'Duplicate frames').tap();
  await field(page, 'Each one lasts').fill('50');
  await lasts(102, 103, 100, 101, 50, 50);
  await button(page, 'Select several').tap();
  await frame(2).click();
  await frame(5).click({ modifiers: ['Shift'] });
  await frame(3).click({ modifiers: ['Control'] });
  await page.keyboard.press('Delete');
  await lasts(102, 100, 50);
  await button(page, /^Undo/).tap();
  await lasts(102, 103, 100, 101, 50, 50);
});

test('the slicer guesses the grid, and frames and rows are tapped into animations', async ({ page }) => {
  const sheet = ['The picture and its frames', 384];
  await createProject(page);
  await dropFiles(page, 'public/starters/platformer/assets/hero.png');
  await expect(field(dialog(page), 'Cell width')).toHaveValue('96');
  await expect(dialog(page).getByRole('status')).toHaveText('9 frames');
  await button(dialog(page), 'Pick an animation').tap();
  await tapAt(page, ...sheet, 240, 50);
  await tapAt(page, ...sheet, 40, 50);
  await button(dialog(page), 'Pick an animation').tap();
  await tapAt(page, ...sheet, -12, 170);
  await picture(page, 'slicer-picking');
  await button(dialog(page), 'Create the sprite').tap();
  await expect(button(page, 'Edit Walk')).toBeVisible();

  await dropFiles(page, 'tests/fixtures/coin.png');
  await button(dialog(page), 'Find sprites').tap();
  await expect(field(dialog(page), 'Join parts nearer than')).toBeVisible();
  await tapAt(page, sheet[0], 192, 16, 16);
  await picture(page, 'slicer-boxes');
  await button(dialog(page), 'Remove the box').tap();
  await button(dialog(page), 'Create the sprite').tap();
  await expect(page.getByText('5 frames')).toBeVisible();
  const { objects } = await stored(page);
  expect(
    objects[0].animations.map(({ name, frames }) => [name, frames.map(({ region: { x, y } }) => `${x} ${y}`)]),
  ).toEqual([
    ['Idle', ['192 0', '0 0']],
    ['Walk', ['0 112', '96 112', '192 112', '288 112']],
  ]);
});

test('a wide picture is centred in its thumbnail, whatever its width rounds to', async ({ page }) => {
  const banner = blankPixels(822, 237);
  wordsOf(banner).fill(0xff2060ff);
  await createProject(page);
  await dropFiles(page, { name: 'banner.png', bytes: encodePng(banner) });
  await button(dialog(page), 'Create the sprite').tap();
  await button(page, 'Scenes and objects').tap();
  await expect(tree(page).locator('.thumbnail').first()).toHaveCSS('padding', /^9\.25\d*px 0px$/);
});

test('a finger draws, two fingers do not, and undo takes back one stroke', async ({ page }) => {
  const at = (x, y) => spot(page, 'The drawing', 32, x + 0.5, y + 0.5);
  const strokes = async (...path) => {
    const thumbnail = button(page, 'Frame 1').locator('.thumbnail[style*="blob:"]');
    const before = await thumbnail.getAttribute('style');
    await swipe(page, path);
    await expect(thumbnail).not.toHaveAttribute('style', before);
  };
  await createProject(page);
  await shortcut(page, 'Drawing');
  await button(page, 'Colour #d7263d').tap();
  await button(page, 'Mirror').tap();
  await strokes(await at(2, 4), await at(9, 4));
  await button(page, 'Ellipse').tap();
  await strokes(await at(4, 10), await at(14, 24));
  await picture(page, 'pixel-editor');
  await button(page, /^Undo/).tap();
  await swipe(page, [await at(10, 16), await at(4, 16)], [await at(20, 16), await at(28, 16)]);
  for (const name of ['Cut', 'Paste']) {
    const thumbnail = button(page, 'Frame 1').locator('.thumbnail[style*="blob:"]');
    const before = await thumbnail.getAttribute('style');
    await button(page, 'More drawing tools').tap();
    await choose(page, name);
    await expect(thumbnail).not.toHaveAttribute('style', before);
  }
  const { objects, pixels } = await stored(page);
  const words = [...wordsOf(await pixels(objects[0].animations[0].frames[0].image))];
  expect(words.filter(Boolean)).toEqual(Array(16).fill(0xff3d26d7));
  expect([words[4 * 32 + 2], words[4 * 32 + 29]]).toEqual([0xff3d26d7, 0xff3d26d7]);
});

test('tiles from the library are painted by touch and join up', async ({ page }) => {
  const cell = (column, row) => spot(page, 'The map', 30, column + 0.5, row + 0.5);
  await createProject(page);
  await shortcut(page, 'New map');
  await button(page, 'From the library').tap();
  await button(dialog(page), 'Grass').tap();
  await picture(page, 'library-tiles');
  await button(dialog(page), 'Add “Grass”').tap();
  await button(page, 'Rectangle').tap();
  await swipe(page, [await cell(1, 10), await cell(20, 12)]);
  await button(page, 'Stamp').tap();
  await swipe(page, [await cell(4, 6), await cell(8, 6)]);
  await page.keyboard.press('e');
  await swipe(page, [await cell(10, 9), await cell(10, 13)]);
  await button(page, 'Let characters stand on it').tap();
  await button(page, 'Add a tile layer').tap();
  await picture(page, 'tile-painter');
  const [object] = (await stored(page)).objects;
  const { layers, tiles } = readStoredMap(object.properties);
  const row = (index, from, to) => [...layers[0].cells.subarray(index * 30 + from, index * 30 + to)];
  expect(row(6, 3, 10)).toEqual([0, 13, 14, 14, 14, 15, 0]);
  expect(row(10, 8, 13)).toEqual([2, 3, 0, 1, 2]);
  expect([layers.length, tiles.get(2).solid, object.behaviours[0].type]).toEqual([2, true, 'platformer.platform']);
});

test.describe('on a laptop', () => {
  test.use({ viewport: { width: 1366, height: 768 }, hasTouch: false, isMobile: false });

  test('the auto-tile buttons stay in sight beside a running game', async ({ page }) => {
    const palette = page.getByRole('region', { name: 'Tiles' });
    await createProject(page);
    await button(tree(page), 'New map').click();
    for (const name of ['Grass', 'Sand', 'Snow']) {
      if (name !== 'Grass') await button(page, 'Add tiles').click();
      await page.getByText('From the library', { exact: true }).last().click();
      await button(dialog(page), name).click();
      await button(dialog(page), `Add “${name}”`).click();
      await expect(button(palette, name)).toBeAttached();
    }
    await startPreview(page);
    for (const name of ['Grass', 'Sand', 'Snow', 'More for these tiles'])
      await expect(button(palette, name)).toBeInViewport({ ratio: 0.99 });
    await button(palette, 'Sand').click();
    await expect(field(palette, 'Tile set').locator('option:checked')).toHaveText('Sand tiles.png');
    await picture(page, 'tile-painter-docked');
  });
});

test('a map of tiles that are not solid is made solid for characters to stand on', async ({ page }) => {
  await createProject(page);
  await dropFiles(page, 'tests/fixtures/coin.png');
  await button(dialog(page), 'Use as tiles').tap();
  await button(page, 'Let characters stand on it').tap();
  await picture(page, 'tiles-made-solid');
  const [object] = (await stored(page)).objects;
  expect([readStoredMap(object.properties).layers[0].solid, object.behaviours.length]).toEqual(['all', 1]);
  await button(page, /^Undo/).tap();
  await expect(button(page, 'Let characters stand on it')).toBeVisible();
});

test('the library, the sound maker and the file browser', async ({ page }) => {
  await createProject(page);
  await shortcut(page, 'Library');
  await expect(button(dialog(page), 'alien monster')).toBeAttached();
  await picture(page, 'library');
  await dialog(page).getByRole('searchbox').fill('rocket');
  await button(dialog(page), 'rocket').tap();
  await button(dialog(page), 'Add “rocket”').tap();
  await button(tree(page), 'Sound').tap();
  await button(dialog(page), 'Laser').tap();
  await picture(page, 'sound-maker');
  await button(dialog(page), 'Add the sound').tap();
  await button(tree(page), 'Browse the files').tap();
  await button(page.getByRole('main'), 'rocket.png').tap();
  await expect(button(page, 'Rocket › Idle')).toBeVisible();
  await picture(page, 'file-browser');
  await chooseFiles(page, button(page, 'Replace'), 'tests/fixtures/ground.png');
  await expect(page.getByText('64 × 128 pixels')).toBeVisible();
  await field(page, 'Folder').fill('Ships');
  await page.keyboard.press('Enter');
  expect((await stored(page)).project.assets).toMatchObject([
    { name: 'rocket.png', folder: 'Ships', width: 64 },
    { name: 'Laser.wav', kind: 'audio' },
  ]);
});

/** Four squares of one colour on magenta, with a margin and spacing of 2. */
function keyedSheet(word) {
  const sheet = blankPixels(74, 20);
  const words = wordsOf(sheet).fill(0xffff00ff);
  for (let at = 0; at < 64; at++)
    words.fill(word, (2 + (at >> 2)) * 74 + 2 + (at % 4) * 18, (2 + (at >> 2)) * 74 + 18 + (at % 4) * 18);
  return { name: 'blocks.png', bytes: encodePng(sheet) };
}

test('a background is keyed out, frames are reordered and appended, and a mask is shaped by finger', async ({
  page,
}) => {
  const mask = (x, y) => spot(page, 'The frame and its collision mask', 16, x, y);
  const middle = async (name) => {
    const { x, y, width, height } = await button(page, name).boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  };
  await createProject(page);
  for (const [word, action] of [
    [0xff0000ff, 'Create the sprite'],
    [0xff00ff00, 'Update the sprite'],
  ]) {
    await dropFiles(page, keyedSheet(word));
    await dialog(page).getByRole('switch', { name: 'Remove a background colour' }).tap();
    await button(dialog(page), action).tap();
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await expect(button(page, 'Edit Idle')).toBeVisible();
  }
  await button(page, 'Edit Idle').tap();
  await swipe(page, [await middle('Frame 1'), await middle('Frame 3')]);
  await button(page, 'Collisions').click();
  await swipe(page, [await mask(0, 0), await mask(4, 5)]);
  await button(page, 'Add a frame').click();
  const numbered = [2, 1].map((number) => ({
    name: `more_${number}.png`,
    mimeType: 'image/png',
    buffer: Buffer.from(encodePng(blankPixels(number, 1))),
  }));
  await chooseFiles(page, page.getByRole('menuitem', { name: 'Frames from files' }), numbered);
  await button(dialog(page), 'Add the frames').tap();
  await expect(button(page, 'Frame 6')).toBeAttached();
  await button(page, 'Frame 1').tap();
  await page.keyboard.press('ArrowRight');
  await expect(button(page, 'Frame 2')).toHaveAttribute('aria-pressed', 'true');
  const { objects, project, pixels } = await stored(page);
  const [{ frames }] = objects[0].animations;
  expect(project.assets.map(({ name }) => name)).toEqual(['blocks.png', 'more_1.png', 'more_2.png']);
  expect(frames.map(({ region }) => region && Math.floor(region.x / 18))).toEqual([1, 2, 0, 3, undefined, undefined]);
  expect(frames[5].mask[0].join()).toContain('4,5');
  expect(new Set(wordsOf(await pixels(frames[0].image)))).toEqual(new Set([0, 0xff00ff00]));
});
