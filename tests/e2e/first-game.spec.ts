import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import JSZip from 'jszip';
import {
  addInstruction,
  button,
  createProject,
  download,
  drag,
  dropFiles,
  expect,
  field,
  gameState,
  INSTALLED,
  inspector,
  picture,
  saved,
  scenePoint,
  startPreview,
  takesKeys,
  test,
  tree,
} from '../support/browser';

async function importSprite(page, file, grid) {
  await dropFiles(page, `tests/fixtures/${file}`);
  const slicer = page.getByRole('dialog', { name: 'Cut the picture into frames' });
  for (const [label, value] of Object.entries(grid)) await field(slicer, label).fill(String(value));
  await picture(page, `slicer-${file}`);
  await button(slicer, 'Create the sprite').click();
}

async function addBehaviour(page, name) {
  await button(inspector(page), 'Add a behaviour').click();
  await button(page.getByRole('dialog'), name).first().click();
}

async function place(page, name, x, y) {
  const row = await button(tree(page), name).boundingBox();
  await drag(page, { x: row.x + 20, y: row.y + 10 }, await scenePoint(page, x, y));
}

async function buildScene(page) {
  await importSprite(page, 'hero.png', { 'Left margin': 2, 'Top margin': 2, 'Spacing across': 4, Columns: 4 });
  await expect(inspector(page).getByText('4 frames')).toBeVisible();
  await addBehaviour(page, /^Platformer character/);
  await importSprite(page, 'ground.png', {});
  await expect(field(inspector(page), 'Name')).toHaveValue('Ground');
  await addBehaviour(page, /^Platform Something/);
  await importSprite(page, 'coin.png', { 'Cell width': 32 });
  await expect(inspector(page).getByText('6 frames')).toBeVisible();
  await dropFiles(page, 'tests/fixtures/ding.wav');
  await expect(button(tree(page), 'ding.wav')).toBeVisible();

  await button(tree(page), 'Add an object').click();
  await button(page.getByRole('dialog'), /^Text Words/).click();
  await field(inspector(page), 'Name').fill('Label');
  await inspector(page).getByRole('textbox', { name: 'Text', exact: true }).fill('Coins: 0');

  await place(page, 'Label', 120, 60);
  await place(page, 'Ground', 100, 480);
  await drag(page, await scenePoint(page, 132, 480), await scenePoint(page, 900, 480));
  expect(Number(await field(inspector(page), 'Width').inputValue())).toBeCloseTo(832, -1);
  await place(page, 'Coin', 400, 390);
  await place(page, 'Coin', 500, 390);
  await place(page, 'Hero', 300, 200);
  // With Control held, it does not line up with its neighbours.
  await page.keyboard.down('Control');
  await drag(page, await scenePoint(page, 300, 200), await scenePoint(page, 150, 350));
  await page.keyboard.up('Control');
  expect(Number(await field(inspector(page), 'X').inputValue())).toBeCloseTo(126, -1);
  await picture(page, 'scene');
}

async function writeEvents(page) {
  await button(tree(page), 'Events').click();
  await button(inspector(page), 'Add a variable').click();
  await field(inspector(page), 'Variable name').fill('Score');
  await button(page, 'Add event').click();
  const event = page.getByRole('article');
  await addInstruction(page, event, 'condition', 'hero touches', 'Collision', { Other: 'Coin' });
  await addInstruction(page, event, 'action', 'coin delete', 'Delete');
  await addInstruction(page, event, 'action', 'score', 'Number variable', {
    Variable: 'Score',
    Operator: 'add',
    Value: '1',
  });
  await addInstruction(page, event, 'action', 'label text', 'Text', { Value: '"Coins: " + Score' });
  await addInstruction(page, event, 'action', 'sound', 'Play a sound', { Sound: 'ding.wav' });
  await expect(event).toContainText('Hero touches Coin');
  await picture(page, 'events');
}

/** Plays an exported page, and counts the sounds that really start. */
async function playExport(context, path) {
  const game = await context.newPage();
  const requests = [];
  game.on('request', (request) => requests.push(request.url()));
  await game.addInitScript(() => {
    window.sounds = [];
    const { start } = AudioBufferSourceNode.prototype;
    AudioBufferSourceNode.prototype.start = function (...given) {
      window.sounds.push({ seconds: this.buffer.duration, state: this.context.state });
      start.apply(this, given);
    };
  });
  await game.goto(pathToFileURL(path).href);
  await game.locator('canvas').click();
  await game.keyboard.down('ArrowRight');
  await expect.poll(() => game.evaluate(() => window.sounds.length)).toBe(2);
  expect(await game.evaluate(() => window.sounds[0])).toEqual({ seconds: expect.closeTo(0.25, 2), state: 'running' });
  await picture(game, 'export');

  await game.goto('about:blank');
  await game.goto(`${pathToFileURL(path).href}#manual`);
  await game.waitForFunction(() => window.playloom);
  await game.keyboard.up('ArrowRight');
  await game.keyboard.down('ArrowRight');
  await game.evaluate(() => {
    for (let step = 0; step < 120; step++) window.playloom.step();
  });
  expect((await gameState(game)).objects.Label[0].text).toBe('Coins: 2');
  expect(requests.filter((url) => !/^(file|blob|data):/.test(url))).toEqual([]);
  await game.close();
}

test(
  'a platformer is built from nothing, offline, then played, reloaded and exported',
  INSTALLED,
  async ({ page, context }) => {
    await page.goto('./');
    await expect(page.getByText('Works offline')).toBeVisible();
    await context.setOffline(true);
    await page.reload();
    await picture(page, 'home');
    await createProject(page);
    await picture(page, 'blank');
    await buildScene(page);
    await writeEvents(page);

    const game = await startPreview(page);
    await takesKeys(game);
    await page.keyboard.down('ArrowRight');
    await expect.poll(async () => (await gameState(game)).variables.Score).toBe(2);
    await page.keyboard.up('ArrowRight');
    expect((await gameState(game)).objects).toMatchObject({ Coin: [], Label: [{ text: 'Coins: 2' }] });
    await picture(page, 'preview');

    await saved(page);
    await page.reload();
    await expect(page.getByRole('article')).toContainText('Play the sound ding.wav');

    await button(page, 'Share').click();
    await picture(page, 'share');
    await playExport(context, await download(page, button(page, /^One web page/)));

    await button(page, 'Share').click();
    const zip = await JSZip.loadAsync(readFileSync(await download(page, button(page, /^Zip for a website/))));
    const folder = test.info().outputPath('unzipped');
    mkdirSync(folder);
    for (const entry of Object.values(zip.files))
      writeFileSync(join(folder, entry.name), await entry.async('nodebuffer'));
    await playExport(context, join(folder, 'index.html'));
  },
);
