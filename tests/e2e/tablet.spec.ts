import {
  addInstruction,
  button,
  createProject,
  expect,
  field,
  gameState,
  inspector,
  picture,
  scenePoint,
  startPreview,
  swipe,
  TABLET,
  test,
  tree,
} from '../support/browser';

test.use(TABLET);

test('instances are placed, moved and resized by finger, and two fingers zoom', async ({ page }) => {
  await createProject(page, /^Platformer/);
  await picture(page, 'tablet-scene');
  await button(page, 'Scenes and objects').tap();
  await picture(page, 'tablet-tree');
  await button(tree(page), 'Place Plank in the scene').tap();
  await expect(tree(page)).toBeHidden();
  await swipe(page, [await scenePoint(page, 480, 270), await scenePoint(page, 200, 200)]);
  await swipe(page, [await scenePoint(page, 272, 200), await scenePoint(page, 372, 200)]);
  await button(page, 'Change the selection').tap();
  const value = async (name) =>
    Number(await field(page.getByRole('region', { name: 'This instance' }), name).inputValue());
  expect([await value('X'), await value('Y'), await value('Width')]).toEqual(
    [128, 190, 244].map((each) => expect.closeTo(each, -1)),
  );
  await picture(page, 'tablet-inspector');

  const width = () => page.locator('.scene-window').evaluate((rect) => rect.width.baseVal.value);
  const before = await width();
  await swipe(
    page,
    [
      { x: 360, y: 300 },
      { x: 310, y: 300 },
    ],
    [
      { x: 460, y: 300 },
      { x: 510, y: 300 },
    ],
  );
  await expect.poll(width).toBeCloseTo(before * 2, -1);
  expect(await value('X')).toBeCloseTo(128, -1);

  // A touch must not leave the mouse out of action.
  await button(page, 'Fit the game’s window').click();
  const player = await scenePoint(page, 154, 416);
  await page.mouse.click(player.x, player.y);
  await expect(field(inspector(page), 'Name')).toHaveValue('Player');
});

test('events are written and the starter is played by touch, on targets of 44 pixels', async ({ page }) => {
  await createProject(page, /^Platformer/);
  await button(page, 'Level 1 events').tap();
  await picture(page, 'tablet-events');
  const small = await page.evaluate(() =>
    [...document.querySelectorAll('button, select, input, textarea')]
      .filter((element) => element.checkVisibility() && element.type !== 'checkbox')
      .filter((element) => Math.min(element.offsetWidth, element.offsetHeight) < 44)
      .map((element) => element.ariaLabel ?? element.textContent),
  );
  expect(small).toEqual([]);
  await button(page, 'Add event').tap();
  const event = page.getByRole('article').last();
  await addInstruction(page, event, 'condition', 'start', 'At the start of the scene');
  await addInstruction(page, event, 'action', 'variable', 'Number variable', { Variable: 'Coins', Value: '40' });

  const game = await startPreview(page);
  await expect.poll(async () => (await gameState(game)).variables.Coins).toBe(40);
  const canvas = await game.locator('canvas').boundingBox();
  const right = { x: canvas.x + (176 / 960) * canvas.width, y: canvas.y + (484 / 540) * canvas.height };
  const client = await page.context().newCDPSession(page);
  await client.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [right] });
  await expect.poll(async () => (await gameState(game)).variables.Coins).toBeGreaterThan(40);
  await client.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await picture(page, 'tablet-preview');
});
