import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { MOSQUITTO, NO_MOSQUITTO, startMosquitto } from '../support/brokers';
import {
  button,
  chooseFiles,
  createProject,
  expect,
  field,
  inspector,
  picture,
  saved,
  scenePoint,
  TABLET,
  tree,
} from '../support/browser';
import { boxObject, menuItem, openScene, savedProject } from '../support/editing';
import {
  closeTogether,
  expectConnection,
  invite,
  join,
  knock,
  noise,
  openTogether,
  readLinks,
  setOffline,
  storedFiles,
  test,
  together,
  unpluggable,
} from '../support/people';
import { blockWebRtc, requireLoopback, WEBRTC } from '../support/webrtc';

test.use(WEBRTC);
test.beforeAll(requireLoopback);

const SCENE = {
  objects: ['Hero', 'Rock', 'Tree'].map((name) => boxObject(name)),
  instances: [{ object: 'hero', x: 200, y: 200 }],
};
const title = (page) => field(page, 'Project name');

async function renameObject(page, from, to) {
  await button(tree(page), from).click();
  await field(inspector(page), 'Name').fill(to);
  await page.keyboard.press('Enter');
  await expect(button(tree(page), to)).toBeVisible();
}

async function addFile(page, { name, bytes }) {
  const path = test.info().outputPath(name);
  writeFileSync(path, bytes);
  await button(page, 'Main menu').click();
  await chooseFiles(page, menuItem(page, 'Add files'), path);
  return createHash('sha256').update(bytes).digest('hex');
}

async function threePeopleConverge(device, broker) {
  const ada = await device({ broker });
  await openScene(ada, SCENE);
  const { edit } = await invite(ada, 'Ada');
  const ben = await join(await device({ prepare: unpluggable }), edit, 'Ben');
  const cy = await join(await device({ prepare: unpluggable }), edit, 'Cy');
  const all = [ada, ben, cy];
  for (const page of all) await expectConnection(page, 'Connected directly to 2 people.');

  await title(ben).fill('Ours');
  for (const page of all) await expect(title(page)).toHaveValue('Ours');
  const hash = await addFile(cy, noise(10_000_000));
  for (const page of all) await expect.poll(() => storedFiles(page), { timeout: 90_000 }).toEqual([hash]);

  for (const page of [ben, cy]) await setOffline(page, true);
  await expectConnection(ada, 'No one else is here yet.');
  await expectConnection(ben, /This device is offline/);
  for (const [page, name] of [
    [ada, 'Knight'],
    [ben, 'Wizard'],
    [cy, 'Thief'],
  ])
    await renameObject(page, 'Hero', name);
  await renameObject(ada, 'Rock', 'Stone');
  await button(tree(ben), 'Rock').click();
  await ben.keyboard.press('Delete');
  await renameObject(cy, 'Tree', 'Oak');
  await expect(button(tree(ada), 'Tree')).toBeVisible();

  for (const page of [ben, cy]) await setOffline(page, false);
  for (const page of all) await expectConnection(page, 'Connected directly to 2 people.');
  await expect(async () => {
    const [first, ...others] = await Promise.all(all.map(savedProject));
    expect(others).toEqual([first, first]);
    expect(first.scenes[0].objects.map(({ name }) => name)).toEqual([
      expect.stringMatching(/Knight|Wizard|Thief/),
      'Oak',
    ]);
  }).toPass({ timeout: 30_000 });

  // The room outlives its owner, and a copy finds its way back after a reload.
  await ada.close();
  await saved(cy);
  await cy.reload();
  await title(ben).fill('Without Ada');
  await expect(title(cy)).toHaveValue('Without Ada');
  await button(await openTogether(ben), 'Disconnect').click();
  await expectConnection(cy, /^No one else is here yet\. If the invitation was replaced .* the new link\.$/);
}

test('three people edit, move 10 MB, go offline and converge, with the embedded broker', ({ device }) =>
  threePeopleConverge(device, undefined));

test('three people edit, move 10 MB, go offline and converge, with Mosquitto', async ({ device }) => {
  test.skip(!MOSQUITTO, NO_MOSQUITTO);
  const mosquitto = await startMosquitto();
  const sockets = new Set();
  const watched = async (options) => (await device(options)).on('websocket', (socket) => sockets.add(socket.url()));
  await threePeopleConverge(watched, mosquitto.url).finally(mosquitto.stop);
  expect([...sockets]).toEqual([mosquitto.url]);
});

test('a viewer behind a firewall sees who does what, follows and chats, until the invitation is replaced', async ({
  device,
}) => {
  const ada = await device();
  await createProject(ada, /^Platformer/);
  const links = await invite(ada, 'Ada');
  const eve = await device({ ...TABLET, prepare: blockWebRtc });
  await eve.goto(links.view);
  await expect(button(eve, 'Join')).toBeVisible();
  await picture(eve, 'join-tablet');
  await join(eve, links.view, '<img src=x>');
  await expectConnection(eve, /through the broker, encrypted/);
  await expect.poll(() => storedFiles(eve)).toEqual(await storedFiles(ada));
  await expect(eve.locator('.tree').locator('.thumbnail').first()).toHaveCSS('background-image', /blob:/);
  const ben = await join(await device(), links.edit, 'Ben');

  const { x, y } = await scenePoint(ada, 300, 520);
  await ada.mouse.click(x, y);
  await expect(eve.locator('.peer-cursor')).toHaveText('Ada');
  await expect(eve.locator('.peer-selection')).toHaveAttribute('points', /^\S+ \S+ \S+ \S+$/);
  await title(ada).hover();
  await expect(eve.locator('.peer-name')).toHaveText('Ada');
  await title(eve).fill('Mine now');
  await expect(eve.getByText('You can only view this project.')).toBeVisible();
  await expect(title(eve)).toBeFocused();
  await expect(title(eve)).toHaveValue('Platformer');
  await button(eve, 'Chat').tap();
  await field(eve, 'Message').fill('<script>alert(1)</script>');
  await button(eve, 'Send').tap();
  await button(ben, 'Chat 1').click();
  await expect(ben.getByRole('log')).toContainText('<img src=x> <script>alert(1)</script>');
  await picture(ben, 'together');
  await picture(eve, 'together-tablet');

  const place = await eve.getByRole('main').boundingBox();
  await button(await openTogether(eve), 'Follow Ada').tap();
  await expect(button(eve, 'Stop following')).toBeVisible();
  expect(await eve.getByRole('main').boundingBox()).toEqual(place);
  await button(ada.getByRole('navigation'), /events$/).click();
  await ada.locator('.instruction-list [data-edit]').first().click();
  await expect(eve.locator('.tab.current')).toContainText('events');
  await expect(ben.locator('.tab', { hasText: 'events' }).getByRole('img', { name: 'Ada is here' })).toBeVisible();
  await expect(eve.locator('li[data-node]').first()).toHaveCSS('outline-style', 'solid');
  expect((await eve.locator('.following').boundingBox()).y).toBeGreaterThanOrEqual(place.y + place.height);
  await expect(button(eve, 'Stop following')).toBeInViewport({ ratio: 1 });
  await picture(eve, 'following-tablet');
  await ada.keyboard.press('Escape');

  const dialog = await openTogether(ada);
  await expect(dialog.getByRole('listitem')).toContainText([/Can only view.*Through the broker/, /Can edit.*Direct/]);
  await picture(ada, 'invite');
  expect((await new AxeBuilder({ page: ada }).include('dialog').analyze()).violations).toEqual([]);
  await button(dialog, 'Replace the invitation').click();
  await ada.getByRole('switch', { name: 'Keep <img src=x>' }).click();
  await button(ada, 'Replace it').click();
  await expect(eve.getByText('The owner replaced the invitation')).toBeVisible();
  await expect(field(dialog, 'Invitation link')).not.toHaveValue(links.edit);
  const fresh = await readLinks(ada);
  await closeTogether(ada);
  await title(ada).fill('Secret plans');
  await expect(title(ben)).toHaveValue('Secret plans');
  await expect(title(eve)).toHaveValue('Platformer');
  await knock(eve, links.view, 'Eve');
  await expect(eve.getByRole('alert')).toContainText('This invitation was replaced');
  await join(eve, fresh.edit, 'Eve');
  await expect(title(eve)).toHaveValue('Secret plans');
  await title(eve).fill('Forgiven');
  await expect(ada).toHaveTitle(/^Forgiven/);
});

test('people who work on the same thing see what is true, and are told what others did to it', async ({ device }) => {
  const ada = await device();
  await openScene(ada, SCENE, { scripts: [{ id: 'notes', name: 'Notes', language: 'javascript', source: '// a' }] });
  const links = await invite(ada, 'Ada');
  const ben = await join(await device(), links.view, 'Ben');
  const code = (page) => page.locator('.cm-content');
  for (const page of [ada, ben]) await button(tree(page), 'Notes').click();
  await code(ben).press('x');
  await expect(ben.getByText('You can only view this project.')).toBeVisible();
  await code(ada).press('End');
  await code(ada).press('b');
  await expect(code(ben)).toHaveText('// ab');
  await expect(ben.locator('.peer-line')).toHaveAttribute('data-name', 'Ada');
  await field(ben, 'Language').selectOption('typescript');
  await expect(field(ben, 'Language')).toHaveValue('javascript');
  await button(ben, 'Dismiss').click();
  await addFile(ben, noise(1000));
  await expect(ben.locator('.toast')).toHaveText(/^You can only view/);
  await join(ben, links.edit, 'Ben');

  await title(ada).fill('Cave');
  await expect(title(ben)).toHaveValue('Cave');
  await title(ben).fill('Big Cave');
  await expect(title(ada)).toHaveValue('Big Cave');
  await ada.keyboard.type('s');
  await expect(title(ben)).toHaveValue('Big Caves');

  await button(tree(ben), 'Rock').click();
  await expect(tree(ada).locator('.list-row', { hasText: 'Rock' })).toHaveCSS('outline-style', 'solid');
  await button(tree(ada), 'Rock').click();
  await ada.keyboard.press('Delete');
  await expect(ben.getByText('Someone else deleted “Rock”.')).toBeVisible();
  for (const page of [ada, ben]) await button(page.getByRole('navigation'), 'Main events').click();
  await button(ada, 'Add event').first().click();
  await button(ben, 'Add action').click();
  await expect(ben.getByRole('dialog', { name: 'Add an action' })).toBeVisible();
  await button(ada, /^Undo/).first().click();
  await expect(ben.getByText('The event that you were adding to was deleted.')).toBeVisible();
  await expect(ben.getByRole('dialog')).toHaveCount(0);
  await button(ada, 'Main menu').click();
  await menuItem(ada, 'Versions').click();
  await button(ada, 'Restore').last().click();
  await expect(ben.getByText('Ada restored an earlier version')).toBeVisible();

  await button(await openTogether(ben), 'Disconnect').click();
  await closeTogether(ben);
  await expect(button(ben, 'Work together')).toHaveText('Disconnected');
  await button(ben, 'Chat').click();
  await expect(ben.getByText('No one else is here now.')).toBeVisible();
});

test('two people draw on one frame at once, and both strokes stay', async ({ device }) => {
  const ada = await device();
  await createProject(ada);
  const ben = await join(await device(), (await invite(ada, 'Ada')).edit, 'Ben');
  const run = async (page, name) => {
    await page.keyboard.press('Control+k');
    await page.keyboard.type(name);
    await page.keyboard.press('Enter');
  };
  await button(await openTogether(ben), 'Follow Ada').click();
  await run(ada, 'Draw a new sprite');
  await expect(button(ben, 'Draw')).toHaveAttribute('aria-pressed', 'true');
  await picture(ben, 'following-drawing');
  const press = async (page, row) => {
    await expect(button(page, 'Colour #d7263d')).toBeVisible();
    const { x, y, width } = await page.locator('.drawing-paper').boundingBox();
    await page.mouse.move(x + (width * 0.5) / 32, y + (width * (row + 0.5)) / 32);
    await page.mouse.down();
    await page.mouse.move(x + (width * 9.5) / 32, y + (width * (row + 0.5)) / 32);
  };
  const drawn = (page) =>
    button(page, 'Frame 1')
      .locator('.thumbnail[style*="blob:"]')
      .evaluate(async ({ style }) => {
        const image = Object.assign(new Image(), { src: style.backgroundImage.slice(5, -2) });
        if (!style.backgroundImage) return undefined;
        await image.decode();
        const context = new OffscreenCanvas(32, 32).getContext('2d');
        context.drawImage(image, 0, 0);
        return new Uint32Array(context.getImageData(0, 0, 32, 32).data.buffer).filter(Boolean).length;
      });

  // Ada's picture arrives in the middle of Ben's stroke.
  await press(ben, 0);
  await press(ada, 1);
  await ada.mouse.up();
  await expect.poll(() => drawn(ben)).toBe(10);
  await ben.mouse.up();
  for (const page of [ada, ben]) await expect.poll(() => drawn(page)).toBe(20);

  await button(await openTogether(ben), 'Disconnect').click();
  await closeTogether(ben);
  for (const [row, page] of [ada, ben].entries()) {
    await press(page, 2 + row);
    await page.mouse.up();
    await expect.poll(() => drawn(page)).toBe(30);
    await saved(page);
    await page.reload();
  }
  await button(await openTogether(ben), 'Connect again').click();
  await closeTogether(ben);
  for (const page of [ada, ben]) await expect.poll(() => drawn(page)).toBe(40);
});

test('with no broker, two people pair by swapping codes', async ({ device }) => {
  const ada = await device({ broker: '' });
  await openScene(ada, SCENE);
  await invite(ada, 'Ada');
  await expect((await openTogether(ada)).getByRole('status')).toContainText('No broker is set');
  await button(together(ada), 'Pair by codes').click();
  const ben = await device();
  ben.on('websocket', () => expect.soft('A WebSocket was opened').toBe(''));
  await knock(ben, await field(ada, 'Pairing link').inputValue(), 'Ben');
  const code = await field(ben, 'Your code').inputValue();
  await picture(ben, 'pairing-answer');
  await field(ada, 'Their code').fill(code.slice(0, 200));
  await button(ada, 'Connect').click();
  await expect(ada.getByRole('alert')).toContainText('a part of it is missing');
  await picture(ada, 'pairing');
  await field(ada, 'Their code').fill(code);
  await ada.keyboard.press('Enter');
  await renameObject(ben, 'Hero', 'Paired');
  await closeTogether(ada);
  await expect(button(tree(ada), 'Paired')).toBeVisible();
});

test('a game too large for a link is played from its author’s tab', async ({ device }) => {
  const ada = await device();
  await openScene(ada, SCENE);
  const hash = await addFile(ada, noise(600_000));
  await expect(button(tree(ada), 'noise.wav')).toBeVisible();
  await button(ada, 'Share').click();
  await picture(ada, 'share');
  await button(ada, /^Play link/).click();
  await expect(ada.getByRole('alert')).toContainText('too large to fit in a link');
  await button(ada, /^Live link/).click();
  const ben = await device();
  await ben.goto(await ada.getByRole('textbox', { name: 'Live link' }).inputValue());
  await expect(ben.frameLocator('iframe').locator('canvas')).toBeVisible();
  await expect(ada.getByText('Sent once so far.')).toBeVisible();
  await picture(ada, 'live-link');
  await button(ben, 'Remix').click();
  await expect(title(ben)).toHaveValue('Test remix');
  expect(await storedFiles(ben)).toEqual([hash]);
});
