import { readFileSync } from 'node:fs';
import {
  addInstruction,
  button,
  download,
  drag,
  dropFiles,
  expect,
  field,
  gameState,
  inspector,
  picture,
  scenePoint,
  startPreview,
  takesKeys,
  test,
  tree,
} from '../support/browser';
import { boxObject, does, openScene } from '../support/editing';

const add = (variable, value) => does('variables.number', { variable, operator: '+', value });

const SCENE = {
  variables: [
    { name: 'Steps', value: 0 },
    { name: 'Score', value: 0 },
  ],
  objects: [
    boxObject('Hero', 40, { variables: [{ name: 'Health', value: 3 }] }),
    boxObject('Coin', 20),
    { id: 'label', name: 'Label', type: 'text.text' },
  ],
  instances: [
    { object: 'hero', x: 100, y: 200 },
    { object: 'label', x: 20, y: 20 },
    ...[200, 260].map((x) => ({ object: 'coin', x, y: 210 })),
    { object: 'coin', x: 200, y: 400 },
  ],
  events: [
    {
      conditions: [does('collisions.collides', { object: 'Hero', other: 'Coin' })],
      actions: [add('Score', 1), does('instances.delete', { object: 'Coin' })],
    },
    {
      conditions: [does('keyboard.isDown', { key: '"Right"' })],
      actions: [does('instances.x', { object: 'Hero', operator: '+', value: 4 })],
    },
    { type: 'group', text: 'Counting', events: [{ actions: [add('Steps', 1)] }] },
  ],
};

const variable = async (game, name) => (await gameState(game)).variables[name];
const hero = async (game) => (await gameState(game)).objects.Hero[0];

async function setValue(page, chip, text) {
  await chip.click();
  await field(page.getByRole('dialog'), 'Value').fill(text);
  await button(page, 'Done').click();
}

async function walkUntil(page, isThere) {
  const frame = await page.locator('.preview iframe').elementHandle();
  await frame.focus();
  await takesKeys(await frame.contentFrame());
  await page.keyboard.down('ArrowRight');
  await isThere();
  await page.keyboard.up('ArrowRight');
}

async function pause(page) {
  await button(page, 'Pause').click();
  await expect(button(page, 'Continue')).toBeVisible();
}

test('going back 30 seconds, changing an event and replaying gives the same moves another outcome', async ({
  page,
}) => {
  await openScene(page, SCENE);
  await button(page, 'Main events').click();
  const game = await startPreview(page);
  await expect.poll(() => variable(game, 'Steps')).toBeGreaterThan(2);
  await walkUntil(page, () => expect.poll(() => variable(game, 'Score')).toBe(2));
  await pause(page);
  await game.evaluate(() => {
    for (let step = 0; step < 1900; step++) window.playloom.step();
    window.playloom.draw();
  });
  const end = await gameState(game);
  await expect(field(page, 'Timeline')).toHaveValue(String(end.variables.Steps));

  await button(page, 'One step back').click();
  await expect.poll(() => variable(game, 'Steps')).toBe(end.variables.Steps - 1);
  await button(page, 'One step forward').click();
  await expect.poll(() => gameState(game)).toEqual(end);

  const slider = await field(page, 'Timeline').boundingBox();
  const y = slider.y + slider.height / 2;
  await drag(page, { x: slider.x + slider.width - 8, y }, { x: slider.x - 5, y });
  await expect
    .poll(() => gameState(game))
    .toMatchObject({ variables: { Steps: 0, Score: 0 }, objects: { Hero: [{ x: 100 }], Coin: [{}, {}, {}] } });

  await setValue(page, page.getByRole('article').first().locator('.actions [data-parameter="value"]'), '10');
  await picture(page, 'debugger-past');
  await button(page, 'Replay').click();
  await expect.poll(() => variable(game, 'Score')).toBe(20);
  await field(page, 'Timeline').press('End');
  await expect.poll(() => gameState(game)).toEqual({ ...end, variables: { ...end.variables, Score: 20 } });
});

test('edits to events, instances, properties and art reach the running game, which keeps its state', async ({
  page,
}) => {
  await openScene(page, SCENE);
  const game = await startPreview(page);
  await walkUntil(page, () => expect.poll(() => variable(game, 'Score')).toBe(2));
  await pause(page);
  await button(page, 'One step forward').click();
  await button(page, 'Continue').click();
  await button(page, 'Fit the game’s window').click();
  const { x } = await hero(game);

  await page.keyboard.down('Control');
  await drag(page, await scenePoint(page, 210, 410), await scenePoint(page, 610, 410));
  await page.keyboard.up('Control');
  await expect.poll(async () => (await gameState(game)).objects.Coin).toMatchObject([{ x: expect.closeTo(600, -1) }]);

  await button(page, 'Scenes and objects').click();
  await button(tree(page), 'Place Coin in the scene').click();
  await expect.poll(async () => (await gameState(game)).objects.Coin.length).toBe(2);
  await button(page, 'Scenes and objects').click();
  await button(tree(page), 'Label').click();
  await inspector(page).getByRole('textbox', { name: 'Text', exact: true }).fill('Live');
  await expect.poll(async () => (await gameState(game)).objects.Label[0].text).toBe('Live');

  await dropFiles(page, 'tests/fixtures/ground.png');
  await button(page, 'Create the sprite').click();
  await button(page, 'Scenes and objects').click();
  await button(tree(page), 'Place Ground in the scene').click();
  await expect.poll(async () => (await gameState(game)).objects.Ground).toMatchObject([{ width: 64 }]);
  await picture(page, 'debugger-live');

  // The game was started without the extension that `abs` belongs to.
  await button(page, 'Main events').click();
  await button(page, 'Add event').click();
  const event = page.getByRole('article').last();
  await addInstruction(page, event, 'action', 'hero angle', 'Angle', { Value: 'abs(-90)' });
  await expect.poll(() => hero(game)).toMatchObject({ x, angle: 90 });
  expect(await variable(game, 'Score')).toBe(2);
});

test('the sheet says why an event did not happen, stops at a breakpoint, and the game can be inspected', async ({
  page,
}) => {
  await openScene(page, SCENE);
  await button(page, 'Main events').click();
  const game = await startPreview(page);
  const collision = page.getByRole('article').first();
  await expect(collision.locator('.activity')).toHaveText('0 of 1 Hero · 0 of 3 Coin');
  await expect(field(collision, 'This event ran')).toHaveCount(0);
  await expect(field(page.getByRole('article').nth(2), 'This event ran')).toBeVisible();

  await button(collision, 'Pause when this event runs').click();
  await walkUntil(page, () => expect(collision).toContainText('The game is stopped here.'));
  await expect(collision.locator('.activity')).toHaveText('1 of 1 Hero · 1 of 3 Coin');
  await expect(page.getByRole('article').nth(1).locator('.activity')).toHaveText('not reached');
  expect(await variable(game, 'Score')).toBe(0);
  await button(page, 'Show collision masks').click();
  await expect(game.locator('canvas[data-masks]')).toBeVisible();

  const canvas = await game.locator('canvas').first().boundingBox();
  await page.mouse.click(canvas.x + (175 / 960) * canvas.width, canvas.y + (220 / 540) * canvas.height);
  const instances = page.getByRole('region', { name: 'Instances in the game' });
  await expect(field(instances, 'Value of Health')).toHaveValue('3');
  await picture(page, 'debugger-breakpoint');
  await button(page, 'One step forward').click();
  await expect.poll(() => variable(game, 'Score')).toBe(1);

  await field(instances, 'Value of Health').fill('7');
  await field(instances, 'Y').fill('50');
  await field(page.getByRole('region', { name: 'Variables in the game' }), 'Value of Score').fill('41');
  await button(page, 'Continue').click();
  await expect
    .poll(() => gameState(game))
    .toMatchObject({ variables: { Score: 41 }, objects: { Hero: [{ y: 50, variables: { Health: 7 } }] } });
  await expect(button(page.getByRole('region', { name: 'Time for each step' }), /^Counting/)).toContainText('ms');
  await page.keyboard.press('Escape');
  await page.locator('.preview iframe').focus();
  await takesKeys(game);
  await page.keyboard.press('F8');
  await expect(button(page, 'Continue')).toBeVisible();

  await button(page, 'Stop').click();
  await expect(page.locator('.activity')).toHaveCount(0);
  await button(page, 'Share').click();
  const exported = readFileSync(await download(page, button(page, /^One web page/)), 'utf8');
  expect(exported).toContain('collisions.collides');
  expect(exported).not.toMatch(/probes|breakpoint|keyframes|isScrubbing/);
});

test('a runtime error leads to its event, however far down and folded away that is', async ({ page }) => {
  const comments = Array.from({ length: 200 }, (_, at) => ({ type: 'comment', text: `Note ${at}` }));
  await openScene(page, { events: [...comments, { type: 'group', text: 'Deep', events: [{ type: 'while' }] }] });
  await button(page, 'Main events').click();
  await page.keyboard.press('[');
  await button(page.getByRole('navigation', { name: 'Open tabs' }), 'Main').click();
  await startPreview(page);
  await button(page, /^This loop never ends/).click();
  await expect(page.locator('.event.selected')).toBeInViewport();
  await expect(page.locator('.event.selected')).toContainText('This loop never ends');
});
