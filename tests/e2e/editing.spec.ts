import {
  button,
  createProject,
  drag,
  expect,
  field,
  gameState,
  inspector,
  picture,
  scenePoint,
  startPreview,
  test,
  tree,
} from '../support/browser';
import { boxObject, does, menuItem, middleOf, openScene, savedProject } from '../support/editing';

const number = async (page, name) => Number(await field(inspector(page), name).inputValue());
const add = (variable, value) => does('variables.number', { variable, operator: '+', value });
const handle = (page, at) => button(page, `Event ${at}`);

async function click(page, x, y, options = {}) {
  const point = await scenePoint(page, x, y);
  await page.mouse.click(point.x, point.y, options);
}

/** Each event's depth and the value of its first action. */
const outline = (page) =>
  page
    .locator('.event-row')
    .evaluateAll((rows) =>
      rows.map(
        (row) =>
          '>'.repeat(row.style.getPropertyValue('--depth')) +
          (row.querySelector('.actions [data-parameter="value"]')?.textContent ?? ''),
      ),
    );

test('instances are selected, lined up, turned, stacked, locked and edited together', async ({ page }) => {
  await openScene(page, {
    objects: [boxObject('Crate', 60, { variables: [{ id: 'weight', name: 'Weight', value: 1 }] })],
    instances: [
      { id: 'a', object: 'crate', x: 100, y: 100, z: 1 },
      { id: 'b', object: 'crate', x: 210, y: 150, z: 2, values: { weight: 5 } },
      { id: 'c', object: 'crate', x: 500, y: 130, z: 3 },
    ],
  });
  await drag(page, await scenePoint(page, 50, 50), await scenePoint(page, 600, 260));
  await expect(field(inspector(page), 'Y')).toHaveAttribute('placeholder', 'Mixed');
  await button(inspector(page), 'Align tops').click();
  await button(inspector(page), 'Space evenly across').click();
  await field(inspector(page), 'Value of Weight here').fill('9');
  await picture(page, 'editing-several');
  expect((await savedProject(page)).scenes[0].instances).toMatchObject(
    [100, 300, 500].map((x) => ({ x, y: 100, values: { weight: 9 } })),
  );

  // Let go three pixels short, it lines up with its neighbour.
  await click(page, 700, 400);
  await drag(page, await scenePoint(page, 130, 130), await scenePoint(page, 327, 400));
  expect(await number(page, 'X')).toBe(300);
  const knob = await middleOf(page.locator('.scene-handle.turn'));
  await drag(page, knob, await scenePoint(page, 500, 402));
  expect(await number(page, 'Angle')).toBe(90);
  await page.keyboard.press('Control+Z');
  await expect(field(inspector(page), 'Angle')).toHaveValue('0');

  await click(page, 330, 400, { button: 'right' });
  await picture(page, 'editing-scene-menu');
  await menuItem(page, 'Bring to the front').click();
  await expect(field(inspector(page), 'Depth')).toHaveValue('4');
  await page.keyboard.press('l');
  await click(page, 330, 400);
  await expect(page.getByRole('toolbar', { name: 'Selection' })).toBeHidden();
  await button(tree(page), 'Instances').click();
  await button(tree(page), /^Crate 300,\s3/).click();
  await expect(field(inspector(page), 'Depth')).toHaveValue('4');

  await click(page, 700, 400);
  await button(inspector(page), 'Add a layer').click();
  await button(tree(page), 'Place Crate in the scene').click();
  await expect(field(inspector(page), 'Layer').locator('option:checked')).toHaveText('Layer');
  await button(page, 'Show the layers').click();
  await button(page.getByRole('dialog'), 'Hide Base layer while editing').click();
  await button(page.getByRole('dialog'), 'Lock Layer').click();
  await picture(page, 'editing-layers');
  await page.keyboard.press('Escape');
  await drag(page, await scenePoint(page, 10, 10), await scenePoint(page, 950, 480));
  await expect(page.getByRole('toolbar', { name: 'Selection' })).toBeHidden();
  expect((await savedProject(page)).scenes[0].layers).toMatchObject([{ visible: true }, { locked: true }]);
});

test('instances placed one after another do not hide each other, and a list that was opened stays open', async ({
  page,
}) => {
  await openScene(page, { objects: [boxObject('Crate')] });
  await button(tree(page), 'Place Crate in the scene').click();
  const first = await number(page, 'X');
  await button(tree(page), 'Place Crate in the scene').click();
  await expect.poll(() => number(page, 'X')).toBeGreaterThan(first + 16);
  await button(tree(page), 'Instances').click();
  await button(page, 'Main events').click();
  await button(page.getByRole('navigation'), 'Main').click();
  await expect(button(tree(page), 'Instances')).toHaveAttribute('aria-expanded', 'true');
});

test('the properties of the scene come back as they were left, and are out of reach until then', async ({ page }) => {
  await openScene(page, {
    objects: [boxObject('Crate', 60)],
    instances: [{ id: 'a', object: 'crate', x: 100, y: 100, z: 1 }],
    variables: Array.from({ length: 20 }, (_, at) => ({ id: `count-${at}`, name: `Count${at}`, value: at })),
  });
  const last = field(page, 'Value of Count19');
  await button(inspector(page), '5 more').click();
  await last.fill('7');
  await expect(last).toBeInViewport();

  await click(page, 130, 130);
  await expect(field(inspector(page), 'X')).toBeInViewport();
  await expect(last).toBeHidden();
  await last.evaluate((input) => input.focus());
  await expect(last).not.toBeFocused();
  await page.keyboard.press('Control+Z');

  await page.keyboard.press('Delete');
  await expect(last).toBeInViewport();
  await expect(last).toHaveValue('19');
});

test('the tab that is opened last is in view, however many there are, also beside the game', async ({ page }) => {
  const scenes = Array.from({ length: 6 }, (_, at) => ({
    name: `A level with a long name ${at}`,
    layers: [{ name: '' }],
  }));
  await openScene(page, {}, { scenes });
  for (const { name } of scenes) await button(tree(page), name).click();
  await expect(page.locator('.tab.current')).toBeInViewport({ ratio: 0.9 });
  await startPreview(page);
  await expect(page.locator('.tab.current')).toBeInViewport({ ratio: 0.9 });
});

test('instances and events are pasted into another project, with their objects and pictures', async ({ page }) => {
  await createProject(page, /^Platformer/);
  await click(page, 154, 416);
  await page.keyboard.press('Control+C');
  await button(page, 'My projects').click();
  await openScene(page, { variables: [{ id: 'mine', name: 'Coins', value: 0 }], objects: [boxObject('Coin')] });
  await click(page, 700, 100);
  await page.keyboard.press('Control+V');
  await expect(field(inspector(page), 'Name')).toHaveValue('Player');
  expect(await number(page, 'X')).toBeCloseTo(700, -1);

  await button(page, 'My projects').click();
  await button(page.locator('[aria-labelledby="start"]'), /^Platformer/).click();
  await button(page, 'Level 1 events').click();
  await handle(page, 2).click();
  await page.keyboard.press('Control+C');
  await button(page, 'My projects').click();
  await page.getByText('Test', { exact: true }).click();
  await button(page, 'Main events').click();
  await button(page, 'Paste').click();
  const { assets, scenes } = await savedProject(page);
  const player = scenes[0].objects.find(({ name }) => name === 'Player');
  expect(assets).toMatchObject([{ id: player.animations[0].frames[0].image, file: expect.stringMatching(/png$/) }]);
  expect(scenes[0].events[0].conditions[0].parameters).toEqual({ object: `{${player.id}}`, other: '{coin}' });
  expect(scenes[0].events[0].actions[0].parameters.variable).toBe('{mine}');
});

test('events are written, moved, folded and copied by keyboard alone', async ({ page }) => {
  await openScene(page, {
    variables: [
      { name: 'Score', value: 0 },
      { name: 'Stats', value: { Lives: 3 } },
    ],
  });
  await button(page, 'Main events').click();
  const { keyboard } = page;
  await keyboard.press('e');
  await keyboard.press('a');
  await page.getByRole('searchbox').pressSequentially('number variable');
  await keyboard.press('Enter');
  await expect(field(page, 'Variable')).toBeFocused();
  await keyboard.type('Sco');
  await keyboard.press('Tab');
  await expect(field(page, 'Variable')).toHaveValue('Score');
  await keyboard.press('Tab');
  await keyboard.press('Tab');
  await keyboard.type('clamp(Stats.');
  await expect(page.getByRole('option', { name: /^Lives/ })).toBeVisible();
  await expect(page.locator('.chip.faulty')).toHaveText('clamp(Stats.');
  await expect(page.getByRole('alert')).toBeHidden();
  await keyboard.press('ArrowDown');
  await keyboard.press('Enter');
  await keyboard.type(', Scroe');
  await expect(page.locator('.signature strong')).toHaveText(/^(min|low)/);
  await keyboard.type(', 9)');
  await expect(page.getByRole('alert')).toContainText('Did you mean “Score”?');
  await expect(page.locator('.mistake mark')).toHaveText('Scroe');
  await picture(page, 'editing-formula');
  await keyboard.press('Control+A');
  await keyboard.type('Sta');
  await keyboard.press('Escape');
  await expect(page.locator('.chip.faulty')).toHaveText('Sta');
  await keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('“Sta”');
  await keyboard.type('1');
  await keyboard.press('Enter');

  await keyboard.press('ArrowUp');
  await expect(handle(page, 1)).toBeFocused();
  for (const keys of ['Control+C', 'Control+V', 'ArrowDown']) await keyboard.press(keys);
  await expect(page.locator('.instruction.selected')).toBeFocused();
  await keyboard.press('Enter');
  await field(page, 'Value').fill('2');
  for (const keys of ['Enter', 'ArrowLeft', 'Alt+ArrowUp']) await keyboard.press(keys);
  await expect.poll(() => outline(page)).toEqual(['2', '1']);
  for (const keys of ['End', 'Shift+ArrowRight']) await keyboard.press(keys);
  await expect.poll(() => outline(page)).toEqual(['2', '>1']);
  for (const keys of ['ArrowLeft', 'ArrowLeft']) await keyboard.press(keys);
  await expect.poll(() => outline(page)).toEqual(['2']);
  for (const keys of ['Delete', 'Control+Z', ']']) await keyboard.press(keys);
  await expect.poll(() => outline(page)).toEqual(['2', '>1']);
});

test('a formula stays still while it is typed, is mended in its middle, and follows a rename', async ({ page }) => {
  const events = Array.from({ length: 8 }, () => ({
    actions: [does('variables.number', { variable: '{score}', value: 1 })],
  }));
  await openScene(page, { variables: [{ id: 'score', name: 'Score', value: 0 }], events });
  await button(page, 'Main events').click();
  await page.locator('[data-parameter="value"]').nth(6).click();
  const { keyboard } = page;
  const value = field(page, 'Value');
  await keyboard.type('Sc');
  await expect(page.getByRole('listbox')).toBeVisible();
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  await picture(page, 'editing-completions');
  const { y } = await value.boundingBox();
  await keyboard.type('ore+20');
  for (const key of ['ArrowLeft', 'ArrowLeft', 'Backspace', '-']) await keyboard.press(key);
  expect((await value.boundingBox()).y).toBe(y);

  const other = await page.context().newPage();
  await other.goto(page.url());
  await field(inspector(other), 'Variable name').fill('Points');
  await other.keyboard.press('Enter');
  await expect(value).toHaveValue('Points-20');
  await value.press('Tab');
  await expect(value).not.toBeFocused();
  await expect(value).toHaveValue('Points-20');

  await value.fill('Pionts + 1');
  await button(page, 'Use “Points”').click();
  await expect(value).toHaveValue('Points + 1');
  await value.fill('Poi');
  await keyboard.press('Enter');
  await expect(value).toHaveValue('Points');
  await value.fill('Poi');
  await button(page, 'Create the variable “Poi”').click();
  await expect(value).toBeFocused();
  await keyboard.press('Escape');
  await expect(page.locator('.instruction.selected .chip.number:not(.faulty)')).toHaveText('Poi');
  await button(inspector(page), 'Add a variable').click();
  await keyboard.type('Lives\n');
  await expect(field(inspector(page), 'Value of Lives')).toBeVisible();
});

test('events are dragged, replaced across the project and extracted to a function that does the same', async ({
  page,
}) => {
  const once = [does('scenes.begins')];
  await openScene(
    page,
    {
      objects: [boxObject('Hero')],
      instances: [{ object: 'hero' }],
      events: [1, 2, 3].map((value) => ({ conditions: once, actions: [add('Gold', value)] })),
    },
    { variables: [{ name: 'Score', value: 0 }], scenes: [{ name: 'Other', events: [{ actions: [add('Gold', 4)] }] }] },
  );
  await button(page, /^Problems 4/).click();
  await button(page, /“Gold”.* Other$/).click();
  await expect(page.locator('.instruction.selected')).toContainText('add 4');
  await page.keyboard.press('Control+F');
  await field(page, 'Find in all events').fill('gold');
  await expect(page.getByText('4 found')).toBeVisible();
  await field(page, 'Replace with').fill('Score');
  await picture(page, 'editing-search');
  await button(page, 'Replace all').click();
  await expect(button(page, 'Problems')).toBeVisible();
  await field(page, 'Find in all events').fill('score');
  await field(page, 'Replace with').fill('Scor');
  await button(page, 'Replace all').click();
  await expect(page.locator('.search-panel').getByRole('alert')).toContainText('That broke 4 events.');
  await button(page, /Scor.* Main · Event 2$/).click();
  await expect(page.locator('.instruction.selected .faulty')).toHaveText('Scor');
  await picture(page, 'editing-search-broke');
  await button(page.locator('.search-panel'), 'Undo').click();
  await expect(page.locator('.faulty')).toHaveCount(0);
  await button(page, 'Find').click();
  await button(page, 'Find').click();
  await expect(field(page, 'Find in all events')).toBeFocused();
  await button(page, 'Find').click();

  await button(page, 'Main events').click();
  const first = await page.getByRole('article').first().boundingBox();
  await drag(page, await middleOf(handle(page, 3)), { x: first.x + 20, y: first.y + 5 });
  await expect.poll(() => outline(page)).toEqual(['3', '1', '2']);
  const actions = page.locator('.actions .instruction');
  const target = await middleOf(actions.nth(1));
  await drag(page, await middleOf(actions.nth(2)), { x: target.x, y: target.y - 8 });
  await expect.poll(() => outline(page)).toEqual(['3', '2', '']);

  await handle(page, 1).click();
  await handle(page, 2).click({ modifiers: ['Shift'] });
  await button(page.getByRole('article').first(), 'More for this event').click();
  await picture(page, 'editing-event-menu');
  await menuItem(page, 'Extract to a function').click();
  await expect(page.getByRole('article')).toHaveCount(2);
  await expect(field(page, 'Name of the new function')).toBeFocused();
  await page.keyboard.type('AddUp');
  await picture(page, 'editing-function-name');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('article').first()).toContainText('Add up: Score');
  await page.keyboard.press('Control+z');
  await expect(page.getByRole('article')).toHaveCount(3);
  await button(page, /^Redo/).click();
  const game = await startPreview(page);
  await expect.poll(async () => (await gameState(game)).globals.Score).toBe(6);
  await button(page, 'Stop').click();

  await button(tree(page), 'More for Hero').click();
  await menuItem(page, 'Find uses').click();
  await button(page, /^Instance Hero/).click();
  await expect(page.getByRole('region', { name: 'This instance' })).toBeVisible();
});

test('a sheet of 2,000 events draws only what is in view, and variables are edited as a tree', async ({ page }) => {
  const variables = Array.from({ length: 2000 }, (_, at) => ({ name: `Count${at}`, value: at }));
  await openScene(page, { variables, events: variables.map(({ name }, at) => ({ actions: [add(name, at)] })) });
  await field(inspector(page), 'Find by name').fill('Count1999');
  await button(inspector(page), 'Type of Count1999, and more').click();
  await menuItem(page, 'List').click();
  await button(inspector(page), 'Add an item').click();
  await button(inspector(page), 'Type of Count1999.0, and more').click();
  await menuItem(page, 'Structure').click();
  await button(inspector(page), 'Add a child').click();
  await field(inspector(page), 'Value of Count1999.0.Child').fill('7');
  await picture(page, 'editing-variables');
  expect((await savedProject(page)).scenes[0].variables.at(-1).value).toEqual([{ Child: 7 }]);

  await button(page, 'Main events').click();
  // A slow press on Done counts, although the list of completions above it is closing.
  await page.locator('[data-parameter="value"]').first().click();
  await page.keyboard.type('Coun');
  await expect(page.getByRole('listbox').getByRole('option')).toHaveCount(6);
  await button(page, 'Done').click({ delay: 150 });
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.keyboard.press('End');
  await expect(handle(page, 2000)).toBeInViewport();
  expect(await page.getByRole('article').count()).toBeLessThan(20);
  await page.keyboard.press('Escape');
  await button(page.getByRole('navigation', { name: 'Open tabs' }), 'Main').click();
  await button(page, 'Main events').click();
  await expect(handle(page, 2000)).toBeInViewport();

  // After a jump of the scroll bar, rows of unforeseen heights come in above without moving those in view.
  const slips = await page.locator('.event-sheet').evaluate(async (sheet) => {
    const scrollTo = async (top) => {
      sheet.scrollTop = top;
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    };
    await scrollTo(1500);
    const found = [];
    while (sheet.scrollTop > 0) {
      const { left, top } = sheet.getBoundingClientRect();
      const row = document.elementFromPoint(left + 100, top + 50).closest('[data-index]');
      const step = Math.min(150, sheet.scrollTop);
      const expected = row.getBoundingClientRect().top + step;
      await scrollTo(sheet.scrollTop - step);
      found.push(Math.abs(row.getBoundingClientRect().top - expected));
    }
    return found;
  });
  expect(slips.length).toBeGreaterThan(5);
  expect(Math.max(...slips)).toBeLessThan(1.5);
  await expect(handle(page, 1)).toBeInViewport({ ratio: 1 });
});
