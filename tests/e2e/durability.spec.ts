import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { appendFileSync, cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import JSZip from 'jszip';
import { staticServer } from '../../src/cli/static-server';
import { IS_BRIEF } from '../support/brief';
import {
  button,
  createProject,
  download,
  dropFiles,
  expect,
  field,
  gameState,
  INSTALLED,
  inspector,
  picture,
  saved,
  startPreview,
  tree,
} from '../support/browser';
import { boxObject, does, menuItem, openScene, savedProject } from '../support/editing';
import { launch } from '../support/killable-browser';
import { closeTogether, invite, openTogether, readLinks, storedFiles, test } from '../support/people';
import { dropPlugin } from '../support/plugins';

const title = (page) => field(page, 'Project name');
const cards = (page) => page.getByRole('region', { name: 'My projects' }).getByRole('link');
const projectIn = async (bytes) =>
  JSON.parse(await (await JSZip.loadAsync(bytes)).file('project.json').async('string'));

async function fromMenu(page, name) {
  await button(page, 'Main menu').click();
  await menuItem(page, name).click();
}

function denyDatabase(page) {
  return page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
  });
}

/** Resolves in the moment that "Saved" next shows. */
async function titleWhenSaved(page, edit) {
  await title(page).evaluate((input) => {
    const state = document.querySelector('.save-state');
    const tell = () => state.textContent === 'Saved' && console.log(`saved:${input.value}`);
    new MutationObserver(tell).observe(state, { subtree: true, childList: true, characterData: true });
  });
  const announced = page.waitForEvent('console', (line) => line.text().startsWith('saved:'));
  await edit();
  return (await announced).text().slice(6);
}

const KILLS = IS_BRIEF ? 5 : 20;

test(`killing the browser ${KILLS} times during editing loses nothing that was shown as saved`, async ({ baseURL }) => {
  test.skip(process.platform === 'win32', 'It kills a process group.');
  test.setTimeout(24_000 * KILLS + 60_000);
  let address = baseURL;
  let shown = 'My game';
  for (let round = 0; round <= KILLS; round++) {
    const { page, kill } = await launch(test.info().outputPath('profile'));
    let typing = Promise.resolve();
    try {
      await page.goto(address);
      if (round === 0) await createProject(page);
      address = page.url();
      expect((await title(page).inputValue()).slice(0, shown.length)).toBe(shown);
      if (round === KILLS) break;
      await title(page).press('End');
      // The kill comes just as "Saved" shows, or else a moment into the typing that follows.
      shown = await titleWhenSaved(page, () => page.keyboard.type('abc', { delay: 15 }));
      typing = page.keyboard.type('defghij'.repeat(200), { delay: 15 }).catch(() => {});
      await expect
        .poll(async () => (await title(page).inputValue()).length, { intervals: [1] })
        .toBeGreaterThanOrEqual(shown.length + (round % 3) * (3 + round));
    } finally {
      await kill();
      await typing;
    }
  }
  expect(shown.length).toBeGreaterThan('My game'.length + KILLS);
});

test('a write torn by a crash, for which Chromium erases its database, loses nothing', async ({ baseURL }) => {
  test.skip(process.platform === 'win32', 'It kills a process group.');
  const profile = test.info().outputPath('profile');
  const untilKilled = async (address, work) => {
    const { page, kill } = await launch(profile);
    return page
      .goto(address)
      .then(() => work(page))
      .finally(kill);
  };
  const [address, files] = await untilKilled(baseURL, async (page) => {
    await createProject(page, /^Platformer/);
    await titleWhenSaved(page, () => title(page).fill('Before the tear'));
    return [page.url(), await storedFiles(page)];
  });
  const logs = readdirSync(profile, { recursive: true }).filter((path) => /indexeddb\.leveldb.\d+\.log$/.test(path));
  test.skip(logs.length === 0, 'This Chromium does not keep IndexedDB in LevelDB.');
  // The header of a record of 100 bytes, and then other bytes: what a Chromium that appends to a torn log leaves behind.
  appendFileSync(`${profile}/${logs.sort().at(-1)}`, Buffer.from([1, 2, 3, 4, 100, 0, 1, ...Array(200).fill(9)]));
  await untilKilled(address, async (page) => {
    await expect(title(page)).toHaveValue('Before the tear');
    await expect(page.getByText('has brought your projects back')).toBeVisible();
    await titleWhenSaved(page, () => title(page).fill('After the tear'));
  });
  await untilKilled(address, async (page) => {
    await expect(title(page)).toHaveValue('After the tear');
    expect(await storedFiles(page)).toEqual(files);
  });
});

test('a database erased under an open page comes back with room, versions, bin and plugins, and without what was erased', async ({
  page,
  context,
  baseURL,
}) => {
  const client = await context.newCDPSession(page);
  const eraseDatabases = () =>
    client.send('Storage.clearDataForOrigin', { origin: new URL(baseURL).origin, storageTypes: 'indexeddb' });
  for (const name of ['Erased', 'In the bin']) {
    await createProject(page);
    await title(page).fill(name);
    await button(page, 'My projects').click();
    await button(page, `More for ${name}`).click();
    await menuItem(page, 'Delete').click();
  }
  await button(page, 'Backups and bin').click();
  await button(page, 'Erase Erased').click();
  await menuItem(page, /^Erase for good/).click();
  await button(page, 'Close').click();
  await createProject(page);
  await dropPlugin(page, { id: 'idle', name: 'Idle' }, 'export default {};');
  await page.keyboard.press('Escape');
  const links = await invite(page, 'Ana');
  await fromMenu(page, 'Versions');
  await field(page, 'Name of the version').fill('Empty');
  await button(page, 'Keep this version').click();
  const version = page.getByRole('listitem').filter({ hasText: 'Empty' });
  await expect(version).toBeVisible();
  await button(page, 'Close').click();
  await titleWhenSaved(page, () => title(page).fill('Once'));

  await eraseDatabases();
  await titleWhenSaved(page, () => title(page).fill('Once and again'));
  await expect(page.getByText('has brought your projects back')).toBeVisible();
  await picture(page, 'recovered');
  // The copy has to be as good after it has been used.
  await eraseDatabases();
  await page.reload();
  await expect(title(page)).toHaveValue('Once and again');
  await openTogether(page);
  expect(await readLinks(page)).toEqual(links);
  await closeTogether(page);
  await fromMenu(page, 'Plugins');
  await expect(page.getByRole('listitem', { name: 'Idle' })).toBeVisible();
  await button(page, 'Close').click();
  await fromMenu(page, 'Versions');
  await button(version, 'Restore').click();
  await expect(title(page)).toHaveValue('My game');
  await button(page, 'My projects').click();
  await expect(cards(page)).toHaveText([/My game/]);
  await button(page, 'Backups and bin').click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([/In the bin/]);

  await denyDatabase(page);
  await page.reload();
  await expect(cards(page)).toHaveText([/My game/]);
});

test('the second copy gives way to new work; when storage is full it says so, offers the archive, and saves once there is room', async ({
  page,
  context,
  baseURL,
}) => {
  const client = await context.newCDPSession(page);
  const limit = (quotaSize) =>
    client.send('Storage.overrideQuotaForOrigin', { origin: new URL(baseURL).origin, quotaSize });
  await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
  await page.goto('./');
  await limit(560_000);
  await openScene(page, { events: [{ type: 'comment', text: 'Short' }] });
  await button(page, 'Main events').click();
  const noise = (bytes) => randomBytes(bytes).toString('base64').replace(/.{70}/g, '$& ');
  const copies = () => page.evaluate(() => caches.keys());
  await field(page, 'Comment').fill(noise(100_000));
  await saved(page);
  expect(await copies()).toHaveLength(1);
  await field(page, 'Comment').fill(noise(100_000));
  await saved(page);
  expect(await copies()).toEqual([]);
  const long = noise(200_000);
  await field(page, 'Comment').fill(long);
  await expect(page.locator('.save-state')).toHaveText('Not saved');
  await expect(page.getByRole('alert')).toContainText('no storage space left');
  await picture(page, 'storage-full');
  const rescued = await projectIn(readFileSync(await download(page, button(page, 'Download the project'))));
  expect(rescued.scenes[0].events[0].text === long).toBe(true);
  await limit(undefined);
  await saved(page);
  await page.reload();
  expect((await savedProject(page)).scenes[0].events[0].text === long).toBe(true);
});

test('when storage is unavailable it says so at once, and a game can still be made and downloaded', async ({
  page,
}) => {
  await denyDatabase(page);
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('will not let Playloom store anything');
  await createProject(page, /^Platformer/);
  await title(page).fill('Only here');
  await startPreview(page);
  await expect(page.locator('.save-state')).toHaveText('Not saved');
  const archive = readFileSync(await download(page, button(page, 'Download the project')));
  expect((await projectIn(archive)).name).toBe('Only here');
  expect((await JSZip.loadAsync(archive)).file(/^assets/)).toHaveLength((await projectIn(archive)).assets.length);
});

test(
  'an update of the app in the middle of work keeps the project, its files and its versions',
  INSTALLED,
  async ({ page }) => {
    const site = test.info().outputPath('site');
    cpSync('dist/app', site, { recursive: true });
    const server = staticServer(site).listen(0, '127.0.0.1');
    await once(server, 'listening');
    try {
      await page.goto(`http://127.0.0.1:${server.address().port}/`);
      await expect(page.getByText('Works offline')).toBeVisible();
      await createProject(page, /^Platformer/);
      const files = await storedFiles(page);
      appendFileSync(`${site}/index.html`, '<meta name="edition" content="second">');
      const worker = readFileSync(`${site}/service-worker.js`, 'utf8');
      writeFileSync(`${site}/service-worker.js`, worker.replace(/"\w+","url":"index.html"/, '"2","url":"index.html"'));
      await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
      await expect(button(page, 'Update')).toBeVisible();
      await title(page).fill('Typed just before');
      await button(page, 'Update').click();
      await expect(page.locator('meta[name=edition]')).toHaveCount(1);
      await expect(title(page)).toHaveValue('Typed just before');
      expect(await storedFiles(page)).toEqual(files);
      await fromMenu(page, 'Versions');
      await button(page, 'Restore').last().click();
      await expect(title(page)).toHaveValue('Platformer');
    } finally {
      server.close();
    }
  },
);

test('a hostile project stays text in the editor, in a preview and in its export, and gets no other project’s files', async ({
  page,
  context,
}) => {
  const trap = `</title></script></template><img src=x onerror="top.hacked=1">"'\`\${top.hacked=1}\u2028*/`;
  await createProject(page, /^Platformer/);
  const [hash] = await storedFiles(page);
  await button(page, 'My projects').click();
  const label = { id: 'label', name: trap, type: 'text.text', properties: { text: trap } };
  const events = [
    { type: 'comment', text: trap },
    { type: 'group', text: trap, colour: `red;${trap}` },
    { type: 'javascript', text: 'top.hacked=1' },
    { actions: [does('text.text', { object: '{label}', value: '"" + top.hacked' }), does(trap, { [trap]: trap })] },
  ];
  const assets = [{ id: 'stolen', name: trap, kind: 'image', hash, credit: trap }];
  const scene = {
    objects: [label, boxObject('__proto__')],
    instances: [{ object: 'label' }],
    events,
    variables: [{ name: trap, value: trap }],
  };
  await openScene(page, scene, { name: trap, assets, ...JSON.parse('{"__proto__":{"hacked":1}}') });
  await button(page, 'Start working').click();
  await button(page, 'Main events').click();
  await expect(page).toHaveTitle(/<img src=x/);
  const preview = await startPreview(page);
  expect((await gameState(preview)).variables[trap]).toBe(trap);
  expect(await preview.evaluate(() => [origin, window.playloomPreview.launch.assets.size])).toEqual(['null', 0]);
  await button(page, 'Share').click();
  const exported = await context.newPage();
  await exported.goto(`file://${await download(page, button(page, /^One web page/))}#manual`);
  await exported.waitForFunction(() => window.playloom);
  await expect(exported).toHaveTitle(/^<\/title><\/script>/);
  await button(page, 'My projects').click();
  await expect(cards(page)).toContainText(['<img src=x', 'Platformer']);
  for (const each of [page, exported])
    expect(await each.evaluate(() => [window.hacked, {}.hacked, document.querySelector('img[src=x]')])).toEqual([
      undefined,
      undefined,
      null,
    ]);
});

test('two tabs stay in step, and restoring a named version can be undone', async ({ page, context }) => {
  await createProject(page, /^Platformer/);
  const original = await savedProject(page);
  const other = await context.newPage();
  await other.goto(page.url());
  await fromMenu(page, 'Versions');
  await field(page, 'Name of the version').fill('With coins');
  await button(page, 'Keep this version').click();
  await expect(page.getByRole('listitem').filter({ hasText: 'With coins' })).toBeVisible();
  await picture(page, 'versions');
  await button(tree(other), 'Coin').click();
  await other.keyboard.press('Delete');
  await button(tree(other), 'Player').click();
  await field(inspector(other), 'Jump speed').fill('123');
  await title(other).fill('No coins');
  await expect(page).toHaveTitle(/^No coins/);
  const changed = await savedProject(other);

  await button(page.getByRole('listitem').filter({ hasText: 'With coins' }), 'Restore').click();
  await expect(other).toHaveTitle(/^Platformer/);
  expect(await savedProject(other)).toEqual(original);
  await button(page, 'Undo: Restore a version').click();
  await expect(other).toHaveTitle(/^No coins/);
  expect(await savedProject(page)).toEqual(changed);
});

test('a reminder leads to a backup of all projects, which another device restores; the bin gives back and erases', async ({
  page,
  device,
}) => {
  for (const card of [/^Platformer/, /^Blank project/]) {
    await createProject(page, card);
    await button(page, 'My projects').click();
  }
  await expect(cards(page)).toHaveCount(2);
  await expect(button(page, 'Back up now')).toBeHidden();
  await page.clock.setSystemTime(Date.now() + 4 * 86_400_000);
  await page.reload();
  await expect(page.getByText('2 projects have work that is only in this browser')).toBeVisible();
  await picture(page, 'reminder');
  const backup = await download(page, button(page, 'Back up now'));
  await expect(button(page, 'Back up now')).toBeHidden();

  const other = await device();
  await other.goto('./');
  await expect(other.getByText('Your games will appear here')).toBeVisible();
  await dropFiles(other, backup);
  await expect(cards(other)).toContainText(['My game', 'Platformer']);
  expect(await storedFiles(other)).toEqual(await storedFiles(page));
  await dropFiles(other, backup);
  await expect(other.getByText('2 were here already')).toBeVisible();

  const notedProjects = () =>
    other.evaluate(() => new Set(Object.keys(localStorage).flatMap((key) => key.split('/')[2] ?? [])).size);
  for (const name of ['My game', 'Platformer']) {
    await cards(other).getByText(name, { exact: true }).click();
    await button(other, 'My projects').click();
    await button(other, `More for ${name}`).click();
    await menuItem(other, 'Delete').click();
  }
  await button(other, 'Backups and bin').click();
  await expect(other.getByText(/\d.* used of \d/)).toBeVisible();
  await expect(other.getByText('30 days left')).toHaveCount(2);
  await picture(other, 'storage');
  expect(await notedProjects()).toBe(2);
  await button(other, 'Erase Platformer').click();
  await menuItem(other, /^Erase for good/).click();
  await expect.poll(() => storedFiles(other)).toEqual([]);
  await expect.poll(notedProjects).toBe(1);
  await button(other, 'Bring back').click();
  await button(other, 'Close').click();
  await expect(cards(other)).toHaveText([/My game/]);
});

test('a project keeps saving itself to a real file, also after a reload', async ({ baseURL }) => {
  // A context without a profile cannot store file handles.
  const { page, kill } = await launch(test.info().outputPath('profile'));
  try {
    // No test can press the system's own chooser, so it answers with a file of the browser's private disk.
    await page.addInitScript(() => {
      window.showSaveFilePicker = async () =>
        (await navigator.storage.getDirectory()).getFileHandle('game.zip', { create: true });
    });
    const nameInFile = async () => {
      const bytes = await page.evaluate(async () => [
        ...new Uint8Array(await (await (await showSaveFilePicker()).getFile()).arrayBuffer()),
      ]);
      return (await projectIn(Buffer.from(bytes))).name;
    };
    await page.goto(baseURL);
    await createProject(page);
    await fromMenu(page, 'Keep saving to a file');
    await expect(page.getByText('now also saves itself to “game.zip”')).toBeVisible();
    expect(await nameInFile()).toBe('My game');
    await page.reload();
    await title(page).fill('On disk');
    await expect(async () => expect(await nameInFile()).toBe('On disk')).toPass({ timeout: 30_000 });
  } finally {
    await kill();
  }
});
