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
import { menuItem, middleOf } from '../support/editing';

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
  const angle = field(page.getByRole('region', { name: 'This instance' }), 'Angle');
  const keys = page.getByRole('toolbar', { name: 'Keys for sums' });
  await angle.tap();
  await angle.fill('4');
  await button(keys, '×').tap();
  await page.keyboard.type('5');
  await button(keys, 'Change the sign').tap();
  await picture(page, 'tablet-inspector');
  await angle.blur();
  await expect(angle).toHaveValue('-20');
  await expect(keys).toBeHidden();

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

/** A tablet's own list and keyboard fill in a field that has been tapped. */
async function enter(control, value) {
  if ((await control.evaluate(({ tagName }) => tagName)) === 'SELECT') return control.selectOption({ label: value });
  await control.tap();
  await control.fill(value);
}

/** Starts from the object, so that nothing has to be typed to find the instruction. */
async function tapInstruction(page, event, kind, object, name, values = {}) {
  await button(event, `Add ${kind}`).tap();
  const picker = page.getByRole('dialog', { name: /^Add an? / });
  await button(picker.getByRole('navigation'), object).tap();
  await picture(page, 'tablet-picker');
  await picker
    .locator('.picker-choice', { has: page.getByText(name, { exact: true }) })
    .first()
    .tap();
  if (Object.keys(values).length === 0) return;
  const editor = page.getByRole('dialog', { name, exact: true });
  for (const [label, value] of Object.entries(values)) await enter(field(editor, label), value);
  await button(editor, 'Done').tap();
}

async function touch(page, type, ...touchPoints) {
  page.touchClient ??= await page.context().newCDPSession(page);
  await page.touchClient.send('Input.dispatchTouchEvent', { type, touchPoints });
}

test('a whole small game is made, played and rewound by touch alone', async ({ page }) => {
  await page.goto('./');
  await button(page, /^Blank project/).tap();
  for (const [name, x] of [
    ['Hero', 150],
    ['Ground', 700],
  ]) {
    await button(page, 'Scenes and objects').tap();
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Add from a picture').tap()]);
    await chooser.setFiles(`tests/fixtures/${name.toLowerCase()}.png`);
    await button(page, 'Create the sprite').tap();
    if (name === 'Hero') {
      await button(inspector(page), 'Add a behaviour').tap();
      await button(page.getByRole('dialog'), /^Draggable/).tap();
    }
    await button(page, 'Scenes and objects').tap();
    await button(tree(page), `Place ${name} in the scene`).tap();
    await button(page, 'Fit the game’s window').tap();
    await swipe(page, [await scenePoint(page, 480, 270), await scenePoint(page, x, 270)]);
  }

  // A long press opens the menu, and a box selects several.
  await touch(page, 'touchStart', await scenePoint(page, 700, 270));
  await expect(menuItem(page, 'Duplicate')).toBeVisible();
  await touch(page, 'touchEnd');
  await picture(page, 'tablet-menu');
  await menuItem(page, 'Duplicate').tap();
  await button(page, 'Select several').tap();
  await swipe(page, [await scenePoint(page, 600, 100), await scenePoint(page, 900, 450)]);
  await button(page, 'Align and space').tap();
  await menuItem(page, 'Align tops').tap();
  await button(page, 'Change the selection').tap();
  await expect(field(page.getByRole('region', { name: 'These 2 instances' }), 'Y')).toHaveValue(/^\d/);
  await picture(page, 'tablet-several');

  await button(page, /events$/).tap();
  await button(page, 'Properties').tap();
  await button(inspector(page), 'Add a variable').tap();
  await enter(field(inspector(page), 'Variable name'), 'Score');
  await button(page, 'Properties').tap();
  const events = page.getByRole('article');
  await button(page, 'Add event').tap();
  await tapInstruction(page, events.first(), 'action', 'Ground', 'Delete');
  await tapInstruction(page, events.first(), 'action', 'The game', 'Number variable', {
    Variable: 'Score',
    Operator: 'add',
    Value: 'pickedCount(Ground)',
  });
  await button(page, 'Add event').tap();
  await tapInstruction(page, events.last(), 'condition', 'Hero', 'Collision', { Other: 'Ground' });

  // The first event is dragged into the second, and its actions change places by button.
  const parent = await events.last().boundingBox();
  await swipe(page, [await middleOf(button(page, 'Event 1')), { x: parent.x + 200, y: parent.y + parent.height - 10 }]);
  await expect(events.first()).toContainText('Hero touches Ground');
  await events.last().locator('.instruction').last().tap();
  await button(page.getByRole('dialog'), 'Move up').tap();
  await button(page, 'Done').tap();
  await expect(events.last().locator('.instruction').last()).toContainText('Delete');

  await button(page, 'Play').tap();
  const game = await (await page.locator('.preview iframe').elementHandle()).contentFrame();
  await expect(page.locator('.activity')).toHaveText('0 of 1 Hero · 0 of 2 Ground');
  const canvas = await game.locator('canvas').boundingBox();
  const at = (x) => ({ x: canvas.x + (x / 960) * canvas.width, y: canvas.y + canvas.height / 2 });
  const stepped = async () => {
    const now = await field(page, 'Timeline').inputValue();
    await expect.poll(async () => Number(await field(page, 'Timeline').inputValue())).toBeGreaterThan(Number(now) + 15);
  };
  await touch(page, 'touchStart', at(150));
  await stepped();
  await touch(page, 'touchMove', at(710));
  await expect.poll(async () => (await gameState(game)).variables.Score).toBe(2);
  await touch(page, 'touchEnd');

  const slider = await field(page, 'Timeline').boundingBox();
  const y = slider.y + slider.height / 2;
  await swipe(page, [
    { x: slider.x + slider.width - 8, y },
    { x: slider.x, y },
  ]);
  await expect.poll(async () => (await gameState(game)).variables.Score).toBe(0);
  await button(page, 'Debugger').tap();
  await picture(page, 'tablet-debugger');
  await button(page, 'Replay').tap();
  await expect.poll(async () => (await gameState(game)).variables.Score).toBe(2);
});
