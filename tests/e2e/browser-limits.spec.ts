import { readFileSync } from 'node:fs';
import { button, createProject, dropFiles, expect, gameState, startPreview, takesKeys, test } from '../support/browser';

test('a project asks the browser to keep it, loads nothing from elsewhere, and outlives a failed download', async ({
  page,
  baseURL,
}) => {
  const origins = new Set();
  page.on('request', (request) => request.url().startsWith('http') && origins.add(new URL(request.url()).origin));
  await page.addInitScript(() => {
    navigator.storage.persist = async () => Object.assign(window, { askedToPersist: true }) && false;
  });
  await createProject(page, /^Platformer/);
  expect(await page.evaluate(() => window.askedToPersist)).toBe(true);

  const address = page.url();
  await page.evaluate(() => {
    // An address that has gone bad makes the browser's own download fail.
    const { createObjectURL } = URL;
    URL.createObjectURL = (blob) =>
      blob.type === 'application/zip' ? `blob:${location.origin}/gone` : createObjectURL(blob);
  });
  await button(page, 'Share').click();
  const [failed] = await Promise.all([page.waitForEvent('download'), button(page, /^Project archive/).click()]);
  expect(await failed.failure()).not.toBeNull();
  expect([page.url(), await page.evaluate(() => window.askedToPersist)]).toEqual([address, true]);
  expect([...origins]).toEqual([new URL(baseURL).origin]);
});

test('an Ogg file brings a warning, and a sound that cannot be decoded does not stop the game', async ({ page }) => {
  await page.addInitScript(() => {
    AudioContext.prototype.decodeAudioData = () => Promise.reject(new Error('Unknown format'));
  });
  await createProject(page, /^Platformer/);
  await dropFiles(page, { name: 'ding.ogg', bytes: readFileSync('tests/fixtures/ding.wav') });
  await expect(page.getByText('Older iPads and iPhones cannot play Ogg sounds.')).toBeVisible();
  const game = await startPreview(page);
  await takesKeys(game);
  await page.keyboard.down('ArrowRight');
  await expect.poll(async () => (await gameState(game)).variables.Coins).toBeGreaterThan(0);
  await button(page, /^Console/).click();
  await expect(page.getByText('This browser cannot play “coin.wav”, so it stays silent.').first()).toBeVisible();
});
