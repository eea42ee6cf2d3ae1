import { audit, faultsIn } from '../support/audit';
import {
  button,
  createProject,
  dropFiles,
  expect,
  field,
  gameState,
  inspector,
  picture,
  startPreview,
  takesKeys,
  test,
  tree,
} from '../support/browser';

const PROPERTIES = 'aside[aria-label=Properties]';

async function command(page, name) {
  await page.keyboard.press('Control+k');
  await page.getByRole('dialog', { name: 'Find a command' }).getByRole('searchbox').fill(name);
  await page.keyboard.press('Enter');
}

const overlay = (page) => page.locator('dialog[open]').last();

async function auditOverlay(page, name) {
  await expect(overlay(page)).toBeVisible();
  await audit(page, name, 'dialog[open]');
  await page.keyboard.press('Escape');
  await expect(overlay(page)).toBeHidden();
}

test('axe finds no serious fault at home, in the scene editor, the event sheet or the panels', async ({ page }) => {
  await createProject(page, /^Platformer/);
  await audit(page, 'scene editor');
  await button(tree(page), /^(Hero|Player)$/)
    .first()
    .click();
  await audit(page, 'object', PROPERTIES);
  await button(inspector(page), 'Add a behaviour').click();
  await auditOverlay(page, 'behaviours');
  await command(page, 'Select all instances');
  await button(page, 'Show the layers').click();
  await audit(page, 'instances and layers');
  await page.keyboard.press('Escape');
  await page
    .getByRole('navigation', { name: 'Open tabs' })
    .getByText(/ events$/)
    .first()
    .click();
  await command(page, 'Find and replace in events');
  await field(page, 'Find in all events').fill('coin');
  await audit(page, 'event sheet and search');
  await button(page, 'Add condition').first().click();
  await auditOverlay(page, 'instruction picker');
  await page.locator('.chip').first().click();
  await auditOverlay(page, 'parameters');
  await button(page.getByRole('navigation', { name: 'Open tabs' }), 'Level 1').click();
  await command(page, 'Game settings');
  await command(page, 'Show the problems');
  await audit(page, 'settings', PROPERTIES);
  await audit(page, 'problems', 'section[aria-label=Problems]');
  await startPreview(page);
  await button(page, 'Pause').click();
  await button(page, /^Debugger/).click();
  await audit(page, 'preview and debugger');
  await button(page, 'My projects').click();
  await expect(page.getByRole('heading', { name: 'Make a game' })).toBeVisible();
  await audit(page, 'home');
  await button(page, 'Editor language').click();
  await auditOverlay(page, 'menu');
  await button(page, 'Editor language').evaluate((control) => {
    control.ariaLabel = '';
    control.title = '';
  });
  expect(await faultsIn(page, 'header'), 'a fault put there on purpose').toEqual([
    expect.stringMatching(/^button-name/),
  ]);
});

test('axe finds no serious fault in the dialogs', async ({ page }) => {
  await createProject(page);
  await page.keyboard.press('Control+k');
  await auditOverlay(page, 'palette');
  for (const name of [
    'Versions',
    'Storage and backups',
    'Make a play link',
    'Add an object',
    'Open the library',
    'Make or record a sound',
    'Import a sprite sheet of a chosen format',
    'Try random numbers',
    'Reference',
  ]) {
    await command(page, name);
    await auditOverlay(page, name);
  }
  await button(page, 'Share').click();
  await auditOverlay(page, 'share');
  await dropFiles(page, 'tests/fixtures/hero.png');
  await expect(button(page, 'Create the sprite')).toBeVisible();
  await auditOverlay(page, 'slicer');
});

test('axe finds no serious fault in the other editors', async ({ page }) => {
  await createProject(page, 'A game in three languages');
  for (const [name, landmark] of [
    ['Translate the game', 'Search the texts'],
    ['Browse the files', 'Find a file'],
    ['Write a dialogue', 'Dialogue script'],
    ['Add an extension', 'What it does'],
    ['Draw a new sprite', 'Pencil'],
  ]) {
    await command(page, name);
    await expect(page.getByLabel(landmark).first()).toBeVisible();
    await audit(page, name, name === 'Add an extension' ? 'html' : 'main');
  }
  for (const mode of ['Animate', 'Points', 'Collisions']) {
    await page.getByRole('main').getByText(mode, { exact: true }).click();
    await audit(page, mode, 'main');
  }
  await command(page, 'Paint a new tile map');
  await button(page, 'From the library').click();
  await button(page.getByRole('dialog'), /^Grass/).click();
  await button(page.getByRole('dialog'), /^Add/).click();
  await expect(button(page, 'Add a tile layer')).toBeVisible();
  await audit(page, 'tile painter');
});

test('axe finds no serious fault in lessons, links and working together', async ({ page, context }) => {
  await page.goto('./');
  await button(page, 'Connection settings').click();
  await auditOverlay(page, 'connection settings');
  await button(page, /^Make characters talk/).click();
  await expect(page.locator('.lesson-tip')).toBeVisible();
  await audit(page, 'lesson', '.lesson');
  await button(page, 'Leave the lesson').click();
  await command(page, 'Make a play link');
  const playLink = await page.getByRole('textbox', { name: 'Play link' }).inputValue();
  await page.keyboard.press('Escape');
  await command(page, 'Work together');
  await button(page, 'Make an invitation').click();
  const invitation = await field(page, 'Invitation link').inputValue();
  await auditOverlay(page, 'work together');
  await command(page, 'Chat');
  await audit(page, 'chat');
  await page.close();

  const guest = await context.browser().newContext({ reducedMotion: 'reduce', serviceWorkers: 'block' });
  const friend = await guest.newPage();
  for (const [link, name] of [
    [invitation, 'Join'],
    [playLink, 'Remix'],
  ]) {
    await friend.goto(link);
    await expect(button(friend, name)).toBeVisible();
    await audit(friend, name);
  }
  await guest.close();
});

test('axe finds no serious fault in stories, scripts and plugins', async ({ page }) => {
  await page.goto('./');
  await button(page, /^Story/).click();
  await expect(page.getByLabel('Dialogue script')).toBeVisible();
  await audit(page, 'story');
  await command(page, 'Add a scripted extension');
  await expect(page.getByRole('main').getByText('defineExtension').first()).toBeVisible();
  await audit(page, 'script', 'main');
  await audit(page, 'script settings', PROPERTIES);
  await command(page, 'Plugins');
  await button(page, 'Make a plugin').click();
  await audit(page, 'new plugin', 'dialog[open]');
  await button(page, 'Make it').click();
  await button(page, 'More for My plugin').click();
  await page.getByRole('menuitem', { name: 'Edit the code' }).click();
  await expect(field(page, 'main.ts')).toBeVisible();
  await audit(page, 'plugin code', 'dialog[open]');
  await button(overlay(page), 'Close').click();
  await auditOverlay(page, 'plugins');
  await button(page, 'My plugin').click();
  await expect(button(page, 'Add a greeting')).toBeVisible();
  await audit(page, 'plugin panel');
});

/** Presses Tab until the control has the focus, which must then show. */
async function tabTo(page, control, key = 'Tab') {
  await expect(control).toBeAttached();
  for (let presses = 0; presses < 120; presses++) {
    if (await control.evaluate((element) => element.matches(':focus-visible'))) return;
    await page.keyboard.press(key);
  }
  throw new Error(`${key} never reaches ${control}`);
}

async function press(page, control, key) {
  await tabTo(page, control, key);
  await page.keyboard.press('Enter');
}

async function typeCommand(page, name) {
  await page.keyboard.press('Control+k');
  await expect(page.getByRole('dialog').getByRole('searchbox')).toBeFocused();
  await page.keyboard.type(name);
  await page.keyboard.press('Enter');
}

test('a game is made, played and exported by keyboard alone', async ({ page }) => {
  await page.goto('./');
  await press(page, button(page, /^Blank project/));
  await expect(page.locator('.scene-canvas canvas')).toBeVisible();
  await typeCommand(page, 'Add an object');
  await press(page, button(page.getByRole('dialog'), /^Text Words/));
  await press(page, button(tree(page), 'Place Text in the scene'));
  const x = Number(await field(inspector(page), 'X').inputValue());
  await page.keyboard.press('ArrowRight');
  await expect(field(inspector(page), 'X')).toHaveValue(String(x + 1));

  await press(
    page,
    page.getByRole('navigation', { name: 'Open tabs' }).getByRole('button', { name: /^Level 1 events/ }),
  );
  await press(page, button(page, /^Add (an )?event$/).first());
  await press(page, button(page, 'Add condition'));
  await expect(page.getByRole('dialog').getByRole('searchbox')).toBeFocused();
  await page.keyboard.type('any key is held');
  await page.keyboard.press('Enter');
  await press(page, button(page, 'Add action'));
  await expect(page.getByRole('dialog').getByRole('searchbox')).toBeFocused();
  await page.keyboard.type('text x position');
  await page.keyboard.press('Enter');
  await tabTo(page, field(page.getByRole('dialog'), 'Value'));
  await page.keyboard.press('Control+a');
  await page.keyboard.type('77');
  await press(page, button(page.getByRole('dialog'), 'Done'));

  await press(page, button(page, 'Play'), 'Shift+Tab');
  const frame = await (await page.locator('.preview iframe').elementHandle()).contentFrame();
  await takesKeys(frame);
  await page.keyboard.down('Space');
  await expect.poll(async () => JSON.stringify(await gameState(frame))).toContain('"x":77,');
  await page.keyboard.up('Space');
  await press(page, button(page, 'Stop'), 'Shift+Tab');

  await press(page, button(page, 'Share'));
  const downloading = page.waitForEvent('download');
  await press(page, button(page.getByRole('dialog'), /^One web page/));
  expect((await downloading).suggestedFilename()).toMatch(/\.html$/);
});

test('nothing moves by itself for those who ask for less motion', async ({ page }) => {
  await createProject(page);
  const moving = () =>
    page.evaluate(() => {
      const rulesIn = (list) =>
        [...list].flatMap((rule) =>
          rule.media && !matchMedia(rule.media.mediaText).matches ? [] : [rule, ...rulesIn(rule.cssRules ?? [])],
        );
      return [...document.styleSheets]
        .flatMap((sheet) => rulesIn(sheet.cssRules))
        .filter(({ style }) => style?.animationName || style?.transitionProperty || style?.scrollBehavior === 'smooth')
        .map(({ selectorText }) => selectorText);
    });
  expect(await moving()).toEqual([]);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  expect(await moving()).toContain('.spin');
});

test.describe('at 200 % zoom', () => {
  test.use({ viewport: { width: 683, height: 384 }, deviceScaleFactor: 2 });

  test('nothing scrolls sideways, and the controls stay within reach', async ({ page }) => {
    const fits = async (name, ...controls) => {
      for (const control of controls) {
        await control.scrollIntoViewIfNeeded();
        await expect(control).toBeInViewport({ ratio: 0.95 });
      }
      expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
      await picture(page, `zoom-${name}`);
    };
    await page.goto('./');
    await fits('home', button(page, 'Open'), button(page, 'Editor language'));
    await createProject(page, /^Platformer/);
    await fits('scene', ...['Play', 'Share', 'Main menu', 'Properties'].map((name) => button(page, name)));
    await button(page, 'Properties').click();
    await audit(page, 'narrow workspace');
    await button(page, 'Properties').click();
    await button(page, 'Main menu').click();
    await fits('menu', page.getByRole('menuitem').last());
    await page.keyboard.press('Escape');
    await page
      .getByRole('navigation', { name: 'Open tabs' })
      .getByText(/ events$/)
      .first()
      .click();
    await button(page, 'Add action').first().click();
    await fits('picker', page.getByRole('dialog').getByRole('searchbox'));
    await page.keyboard.press('Escape');
    await dropFiles(page, 'tests/fixtures/hero.png');
    await fits('slicer', field(page, 'Columns'), button(page, 'Use as tiles'));
  });
});
