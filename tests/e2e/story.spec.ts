import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { findProgram } from '../../build/system-packages.js';
import {
  button,
  createProject,
  download,
  dropFiles,
  expect,
  field,
  gameState,
  inspector,
  picture,
  saved,
  startPreview,
  TABLET,
  test,
  tree,
} from '../support/browser';

const SCRIPT = `title: Start
---
Guard: Who goes there?
-> A friend
    <<jump Gate>>
-> Nobody
    Guard: Then go away.
===
title: Gate
---
<<set $coins = 2>>
Guard: That is {$coins} coins.
===
`;
const SPANISH = {
  'Guard: Who goes there?': 'Guardia: ¿Quién va?',
  'A friend': 'Una amiga',
  'Guard: That is {$coins} coins.': 'Guardia: Son {$coins} monedas.',
};

/** Plays the exported page as someone whose browser is set to a language, and gives all that the box showed. */
async function playIn(browser, locale, path) {
  const context = await browser.newContext({ locale });
  const game = await context.newPage();
  await game.goto(`${pathToFileURL(path).href}#manual`);
  await game.waitForFunction(() => window.playloom);
  const shown = [];
  for (let turn = 0; turn < 3; turn++) {
    await game.evaluate(() => {
      for (let step = 0; step < 50; step++) window.playloom.step();
      window.playloom.draw();
    });
    const [{ text, options }] = (await gameState(game)).objects.DialogueBox;
    shown.push(options.length > 0 ? options : text);
    await picture(game, `story-${locale}-${turn}`);
    await game.keyboard.press('Enter');
  }
  await context.close();
  return shown;
}

test('a branching dialogue is written, translated, exported and played in both languages', async ({
  page,
  browser,
}) => {
  await createProject(page);
  await button(tree(page), 'Write a dialogue').click();
  const script = page.getByRole('textbox', { name: 'Dialogue script' });
  await script.fill(SCRIPT.replace('title: Gate', 'title: Gat'));
  await expect(button(page, 'Line 5: There is no node called “Gate”.')).toBeVisible();
  await picture(page, 'dialogue-mistake');
  await script.getByText('title: Gat').click();
  await page.keyboard.press('End');
  await page.keyboard.type('e');
  await expect(button(page, /^Line 5/)).toBeHidden();

  await script.getByText('-> Nobody').click();
  for (const key of ['End', 'Enter', 'x']) await page.keyboard.press(key);
  await expect.poll(() => script.locator('.cm-activeLine').textContent()).toBe('    x');
  for (const key of ['Shift+Home', 'Shift+Home', 'Backspace', 'Backspace']) await page.keyboard.press(key);

  await button(page, 'Graph').click();
  await picture(page, 'dialogue-graph');
  await page.locator('.node-graph').getByText('Start').click();
  await button(page, 'Try it').click();
  const log = page.getByRole('log', { name: 'Try it' });
  await button(log, 'A friend').click();
  await expect(log).toContainText('That is 2 coins.');
  await picture(page, 'dialogue-try');

  await button(page, 'Add a node').click();
  await expect(script).toContainText('title: Node');
  await page.keyboard.press('Control+z');
  await expect(script).not.toContainText('title: Node');
  await button(page, 'Show it in the scene').click();
  await expect(field(inspector(page), 'Layer').locator('option:checked')).toHaveText('Dialogue');
  await picture(page, 'dialogue-in-scene');

  await button(tree(page), 'Add a language').click();
  await page.getByRole('dialog').getByRole('searchbox').fill('español');
  await page.keyboard.press('Enter');
  await field(page, 'Guard: That is {$coins} coins.').fill('Guardia: Son monedas.');
  await button(page, /^Problems 1/).click();
  await button(page, /lacks \{\$coins\}/).click();
  await expect(page.locator('.translation-row')).toHaveCount(1);
  await picture(page, 'translation-problem');
  await field(page, 'Search the texts').fill('');
  await button(page, /^Problems 1/).click();
  for (const [text, translated] of Object.entries(SPANISH)) await field(page, text).fill(translated);
  await expect(button(page, /^Spanish 3 of 5/)).toBeVisible();
  await picture(page, 'translations');
  await button(page, 'Try this language').click();
  const preview = await (await page.locator('.preview iframe').elementHandle()).contentFrame();
  await preview.waitForFunction(() => window.playloom?.snapshot().objects.DialogueBox[0].text.startsWith('Guardia'));
  await button(page, 'Stop').click();

  await button(page, 'Files for translators').click();
  const po = await download(page, page.getByRole('menuitem', { name: 'Download this language (.po)' }));
  if (findProgram('msgfmt')) execFileSync('msgfmt', ['--check', '-o', `${po}.mo`, po]);
  const returned = readFileSync(po, 'utf8').replace('msgid "Nobody"\nmsgstr ""', 'msgid "Nobody"\nmsgstr "Nadie"');
  await dropFiles(page, { name: 'back.po', bytes: Buffer.from(returned) });
  await expect(field(page, 'Nobody')).toHaveValue('Nadie');
  await saved(page);
  await page.reload();
  await expect(button(page, /^Spanish 4 of 5/)).toBeVisible();

  await button(page, 'Share').click();
  const path = await download(page, button(page, /^One web page/));
  expect(await playIn(browser, 'en-GB', path)).toEqual([
    'Guard: Who goes there?',
    ['A friend', 'Nobody'],
    'Guard: That is 2 coins.',
  ]);
  expect(await playIn(browser, 'es-MX', path)).toEqual([
    'Guardia: ¿Quién va?',
    ['Una amiga', 'Nadie'],
    'Guardia: Son 2 monedas.',
  ]);
});

test.describe('on a tablet', () => {
  test.use(TABLET);

  test('the dialogue example is played by touch', async ({ page }) => {
    await createProject(page, 'Dialogue with choices');
    await button(page, 'Scenes and objects').tap();
    await button(tree(page), 'Story').tap();
    const line = page.locator('.cm-activeLine');
    await page.locator('.cm-line', { hasText: '-> A piano' }).tap();
    await expect(line).toContainText('A piano');
    await button(page, 'Indent more').tap();
    await expect.poll(() => line.textContent()).toBe('    -> A piano');
    await button(page, 'Indent less').tap();
    await expect.poll(() => line.textContent()).toBe('-> A piano');
    await button(page, 'Graph').tap();
    await picture(page, 'tablet-dialogue');
    const game = await startPreview(page);
    const box = async () => (await gameState(game)).objects.DialogueBox[0];
    const tap = async (x, y) => {
      const { width } = await game.locator('canvas').boundingBox();
      await game.locator('canvas').tap({ position: { x: (x * width) / 960, y: (y * width) / 960 } });
    };
    for (const ending of ['is yours.', 'no door?']) {
      await expect.poll(async () => (await box()).text).toContain(ending);
      await tap(480, 450);
    }
    await expect.poll(async () => (await box()).options).toContain('A piano');
    await picture(page, 'tablet-dialogue-playing');
    await tap(600, 284);
    await expect.poll(async () => (await box()).text).toBe('Owl: Well done! Take the key.');
  });

  test('the other examples open, with the table and the histogram', async ({ page }) => {
    await page.goto('./');
    await picture(page, 'tablet-home');
    await createProject(page, 'A game in three languages');
    await picture(page, 'tablet-orchard');
    await button(page, 'Scenes and objects').tap();
    await button(tree(page), 'Polish').tap();
    await expect(field(page, 'For 2, 3, 4…')).toHaveValue('{n} jabłka');
    await picture(page, 'tablet-translations');
    await page.goto('./');
    await createProject(page, 'Bell curves and rare finds');
    await button(page, 'Main menu').tap();
    await page.getByRole('menuitem', { name: 'Try random numbers' }).tap();
    await field(page, 'Function').selectOption('dice');
    await expect(page.getByRole('dialog').getByRole('status')).toContainText('the lowest was 2 and the highest 12');
    await picture(page, 'tablet-statistics');
  });
});
