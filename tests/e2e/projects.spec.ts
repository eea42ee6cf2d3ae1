import { readFileSync } from 'node:fs';
import JSZip from 'jszip';
import {
  button,
  createProject,
  download,
  dropFiles,
  expect,
  field,
  inspector,
  saved,
  startPreview,
  test,
  tree,
} from '../support/browser';

const cards = (page) => page.getByRole('region', { name: 'My projects' }).getByRole('link');

async function choose(page, name, item) {
  await button(page, `More for ${name}`).click();
  await page.getByRole('menuitem', { name: item }).click();
}

test('projects are renamed, duplicated, deleted, brought back, downloaded and opened again', async ({ page }) => {
  await createProject(page, /^Platformer/);
  await button(page, 'My projects').click();
  await choose(page, 'Platformer', 'Rename');
  await field(page.getByRole('dialog'), 'Name').fill('<b>Été</b> & co');
  await page.keyboard.press('Enter');
  await choose(page, '<b>Été</b> & co', 'Duplicate');
  await expect(cards(page)).toContainText(['<b>Été</b> & co copy', '<b>Été</b> & co']);
  await choose(page, '<b>Été</b> & co', 'Delete');
  await expect(cards(page)).toHaveCount(1);
  await button(page, 'Undo').click();
  await expect(cards(page)).toHaveCount(2);

  await button(page, 'More for <b>Été</b> & co copy').click();
  await dropFiles(page, await download(page, page.getByRole('menuitem', { name: 'Download' })));
  await expect(field(page, 'Project name')).toHaveValue('<b>Été</b> & co copy');
  await expect(button(tree(page), 'Player').locator('.thumbnail')).toHaveCSS('background-image', /blob:/);
});

test('edits are undone and redone, and survive a reload that comes straight after them', async ({ page }) => {
  await createProject(page, /^Platformer/);
  await button(tree(page), 'Coin').click();
  await page.keyboard.press('Delete');
  await expect(button(tree(page), 'Coin')).toBeHidden();
  await page.keyboard.press('Control+z');
  await expect(button(tree(page), 'Coin')).toBeVisible();
  await button(page, /^Redo/).click();
  await expect(button(tree(page), 'Coin')).toBeHidden();

  await button(tree(page), 'Player').click();
  await field(inspector(page), 'Jump speed').fill('-5');
  await expect(inspector(page).getByRole('alert')).toHaveText('Enter 0 or more.');
  // While another transaction holds the log, nothing can be saved, and the indicator must not claim otherwise.
  await saved(page);
  await page.evaluate(
    () =>
      new Promise((held) => {
        indexedDB.open('playloom').onsuccess = ({ target }) => {
          const store = target.result.transaction('updates', 'readwrite').objectStore('updates');
          const spin = () => Object.assign(store.count(), { onsuccess: spin });
          held(void spin());
        };
      }),
  );
  await field(inspector(page), 'Jump speed').fill('812,5');
  await expect(page.locator('.save-state')).toHaveText('Saving…');
  await page.reload();
  await button(tree(page), 'Player').click();
  await expect(field(inspector(page), 'Jump speed')).toHaveValue('812.5');
  await expect(button(tree(page), 'Coin')).toBeHidden();
});

test('bad files get a message that names the cause, and change nothing', async ({ page }) => {
  const archive = readFileSync('tests/fixtures/formats/version-1.playloom.zip');
  const newer = await new JSZip().file('project.json', '{"formatVersion": 99}').generateAsync({ type: 'uint8array' });
  const refuse = async (name, bytes, cause) => {
    await dropFiles(page, { name, bytes });
    await expect(page.getByRole('alert').filter({ hasText: cause })).toBeVisible();
  };
  await page.goto('./');
  await expect(page.getByText('Your games will appear here')).toBeVisible();
  await refuse('half.zip', archive.subarray(0, 4000), '“half.zip” is cut off or damaged');
  await refuse('later.zip', newer, 'made with a newer version of Playloom');
  await refuse('essay.txt', 'Dear diary', '“essay.txt” is not a project');
  await expect(cards(page)).toHaveCount(0);

  await createProject(page);
  await refuse('hero.png', 'not a picture at all', '“hero.png” is not a picture');
  await refuse('torn.png', readFileSync('tests/fixtures/coin.png').subarray(0, 40), '“torn.png” is damaged');
  await refuse('noise.wav', 'hiss', '“noise.wav” is damaged');
  await refuse('setup.exe', 'MZ', '“setup.exe” is not a picture');
  await expect(button(page, 'Undo')).toBeDisabled();
});

test('a preview has no access to the editor, its storage or the network', async ({ page, baseURL }) => {
  await createProject(page);
  const game = await startPreview(page);
  const outcomes = await game.evaluate(async (url) => {
    const attempts = [
      () => parent.document.title,
      () => localStorage.length,
      () => indexedDB.open('playloom'),
      () => fetch(url, { mode: 'no-cors' }),
    ];
    const settled = await Promise.allSettled(attempts.map(async (attempt) => attempt()));
    return [origin, ...settled.map(({ status }) => status)];
  }, baseURL);
  expect(outcomes).toEqual(['null', 'rejected', 'rejected', 'rejected', 'rejected']);
});
