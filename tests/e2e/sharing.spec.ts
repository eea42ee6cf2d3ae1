import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import JSZip from 'jszip';
import { staticServer } from '../../src/cli/static-server';
import {
  button,
  createProject,
  download,
  expect,
  field,
  gameState,
  INSTALLED,
  picture,
  TABLET,
  takesKeys,
  tree,
} from '../support/browser';
import { savedProject } from '../support/editing';
import { storedFiles, test } from '../support/people';

const ARCHIVE = [...readFileSync('tests/fixtures/formats/version-1.playloom.zip')];

async function runningGame(page) {
  const frame = await (await page.locator('iframe').elementHandle()).contentFrame();
  await frame.waitForFunction(() => window.playloom);
  return frame;
}

test('a play link holds the game, plays in the sandbox with no network, and remixes', async ({ page, device }) => {
  await page.addInitScript(() => {
    navigator.share = async (data) => Object.assign(window, { shared: data });
  });
  await createProject(page, /^Platformer/);
  await button(tree(page), /library/i).click();
  const library = page.getByRole('dialog');
  for (const name of ['cat', 'Grass', 'Jump 2']) {
    await library.getByRole('searchbox').fill(name);
    await button(library, name).click();
  }
  await button(library, 'Add 3 things').click();
  await expect.poll(() => storedFiles(page)).toHaveLength(15);
  await button(page, 'Share').click();
  await button(page, /^Play link/).click();
  const link = await page.getByRole('textbox', { name: 'Play link' }).inputValue();
  expect(link.length).toBeLessThan(7000);
  await expect(page.getByText('Some chat apps cut links this long')).toBeVisible();
  await picture(page, 'play-link');
  await button(page, 'Send…').click();
  expect(await page.evaluate(() => window.shared)).toEqual({ url: link });

  const friend = await device({ ...TABLET, serviceWorkers: 'allow' });
  await friend.goto(link.slice(0, 2000));
  await expect(friend.getByRole('alert')).toContainText('This link was cut off');
  await button(friend, 'Back to my projects').tap();
  await expect(friend.getByText('Works offline')).toBeVisible();
  await friend.context().setOffline(true);
  await friend.goto(link);
  const game = await runningGame(friend);
  expect(await game.evaluate(() => origin)).toBe('null');
  const playerX = async () => (await gameState(game)).objects.Player[0].x;
  const start = await playerX();
  await takesKeys(game);
  await friend.keyboard.down('ArrowRight');
  await expect.poll(playerX).toBeGreaterThan(start + 20);
  await picture(friend, 'playing-tablet');
  await button(friend, 'Remix').tap();
  await expect(field(friend, 'Project name')).toHaveValue('Platformer remix');
  expect(await storedFiles(friend)).toEqual(await storedFiles(page));
});

test('a link of the first format still opens with all its built-in files', async ({ page }) => {
  await page.goto(`./${readFileSync('tests/fixtures/formats/play-link-1.txt', 'utf8').trim()}`);
  await button(page, 'Remix').click();
  await expect(button(tree(page), 'Player')).toBeVisible();
  expect((await savedProject(page)).assets.filter(({ hash }) => hash)).toHaveLength(15);
});

test('the installed app opens files from the system and from other apps', INSTALLED, async ({ page }) => {
  await page.addInitScript(() => {
    const setConsumer = (consumer) => Object.assign(window, { consumer });
    Object.defineProperty(window, 'launchQueue', { value: { setConsumer } });
  });
  await page.goto('./');
  await expect(page.getByText('Works offline')).toBeVisible();
  const manifest = await (await page.request.get('manifest.webmanifest')).json();
  expect(manifest.file_handlers[0].accept['application/zip']).toContain('.zip');
  await page.evaluate(
    ([bytes, { action, method, enctype, params }]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'Été.playloom.zip'));
      const form = Object.assign(document.createElement('form'), { action, method, enctype });
      form.append(
        Object.assign(document.createElement('input'), {
          type: 'file',
          name: params.files[0].name,
          files: transfer.files,
        }),
      );
      document.body.appendChild(form).submit();
    },
    [ARCHIVE, manifest.share_target],
  );
  await expect(field(page, 'Project name')).toBeVisible();
  const first = page.url();
  await page.evaluate(
    (bytes) => consumer({ files: [{ name: 'a.zip', getFile: async () => new Blob([new Uint8Array(bytes)]) }] }),
    ARCHIVE,
  );
  await expect(page).not.toHaveURL(first);
  await expect(field(page, 'Project name')).toBeVisible();
});

test('an exported zip, once hosted, is installable and plays offline', INSTALLED, async ({ page, context }) => {
  await createProject(page, /^Platformer/);
  await button(page, 'Share').click();
  const zip = await JSZip.loadAsync(readFileSync(await download(page, button(page, /^Zip for a website/))));
  const site = test.info().outputPath('site');
  mkdirSync(`${site}/games/one`, { recursive: true });
  for (const file of Object.values(zip.files))
    writeFileSync(`${site}/games/one/${file.name}`, await file.async('nodebuffer'));
  const server = staticServer(site).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}/games/one/`;
  try {
    await page.goto(`${url}#manual`);
    await page.evaluate(async () => void (await navigator.serviceWorker.ready));
    const client = await context.newCDPSession(page);
    expect(JSON.parse((await client.send('Page.getAppManifest')).data).name).toBe('Platformer');
    const { installabilityErrors } = await client.send('Page.getInstallabilityErrors');
    expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  } finally {
    server.close();
    server.closeAllConnections();
  }
  await page.goto(`${url}?from=home#manual`);
  await page.waitForFunction(() => window.playloom);
  expect((await gameState(page)).objects.Player).toHaveLength(1);
});
