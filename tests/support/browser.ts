import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { test as base, expect } from '@playwright/test';

export { expect };
export const TABLET = { viewport: { width: 820, height: 1180 }, hasTouch: true, isMobile: true };

/** The details of a test that needs the service worker. Storing the whole app takes seconds, which the rest are spared. */
export const INSTALLED = { tag: '@installed' };

/** Runs `playloom serve` on a free port. */
export async function serve(command = 'dist/cli/playloom.js') {
  const child = spawn(process.execPath, [command, 'serve', '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  const [output] = await once(child.stdout, 'data');
  return { url: /http:\S+/.exec(String(output))[0], stop: () => child.kill() };
}

/** Every test gets the served editor as its base address, and fails on an error that a page leaves uncaught. */
export const test = base.extend({
  editor: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const server = await serve();
      await use(server.url);
      server.stop();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ editor }, use) => use(editor),
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  serviceWorkers: ({}, use, { tags }) => use(tags.includes(INSTALLED.tag) ? 'allow' : 'block'),
  context: async ({ context }, use) => {
    const errors = [];
    context.on('weberror', (found) => errors.push(found.error().stack));
    await use(context);
    expect(errors).toEqual([]);
  },
});

export const button = (within, name) => within.getByRole('button', { name, exact: typeof name === 'string' });
export const field = (within, name) => within.getByLabel(name, { exact: true });
export const inspector = (page) => page.getByRole('complementary', { name: 'Properties' }).locator('> :not([inert])');
export const tree = (page) => page.getByRole('complementary', { name: 'Scenes and objects' });
export const saved = (page) => expect(page.locator('.save-state')).toHaveText('Saved');

/** With SCREENSHOTS set to a folder, keeps a picture of the page there for a person to look at. */
export async function picture(page, name) {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });
}

export async function createProject(page, card = /^Blank project/) {
  if (!page.url().startsWith('http')) await page.goto('./');
  await button(page, card).click();
  await expect(page.locator('.scene-canvas canvas')).toBeVisible();
}

/** Drops files on the window. Each is a path, or `{ name, bytes }`. */
export async function dropFiles(page, ...files) {
  const given = files.map((file) =>
    typeof file === 'string' ? { name: basename(file), bytes: readFileSync(file) } : file,
  );
  const encoded = given.map(({ name, bytes }) => ({ name, text: Buffer.from(bytes).toString('base64') }));
  await page.evaluate((items) => {
    const dataTransfer = new DataTransfer();
    for (const { name, text } of items)
      dataTransfer.items.add(new File([Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))], name));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, encoded);
}

export async function chooseFiles(page, opener, files) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), opener.click()]);
  await chooser.setFiles(files);
}

/** Presses something that downloads a file, and returns where the file was put. */
export async function download(page, opener) {
  const [started] = await Promise.all([page.waitForEvent('download'), opener.click()]);
  const path = test.info().outputPath(started.suggestedFilename());
  await started.saveAs(path);
  return path;
}

/** Presses Play and returns the frame of the running game. */
export async function startPreview(page) {
  await button(page, 'Play').click();
  const frame = await (await page.locator('.preview iframe').elementHandle()).contentFrame();
  await frame.waitForFunction(() => window.playloom);
  return frame;
}

/** A game's frame is another process, which gets the keys a moment after the editor has given it the focus. */
export const takesKeys = (frame) => frame.waitForFunction(() => window.playloom && document.hasFocus());

export const gameState = (frame) => frame.evaluate(() => window.playloom.snapshot());

/** Puts fingers on the screen and moves each from one point to another. Each path is `[from, to]`. */
export async function swipe(page, ...paths) {
  const client = await page.context().newCDPSession(page);
  const at = (share) =>
    paths.map(([from, to], id) => ({ id, x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share }));
  await client.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: at(0) });
  for (let step = 1; step <= 6; step++)
    await client.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: at(step / 6) });
  // A finger that rests before it lifts starts no fling, which would swallow the next tap.
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  await client.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await client.detach();
}

/** Where a point of the scene is on the page, in a scene editor showing a game `width` pixels wide. */
export async function scenePoint(page, x, y, width = 960) {
  const frame = await page.locator('.scene-window').evaluate((rect) => {
    const { left, top } = rect.ownerSVGElement.getBoundingClientRect();
    return { x: left + rect.x.baseVal.value, y: top + rect.y.baseVal.value, width: rect.width.baseVal.value };
  });
  return { x: frame.x + (x * frame.width) / width, y: frame.y + (y * frame.width) / width };
}

export async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await page.mouse.up();
}

/** Adds a condition or an action to an event by searching for it, and fills in its parameters by their labels. */
export async function addInstruction(page, event, kind, query, name, values = {}) {
  await button(event, `Add ${kind}`).click();
  const picker = page.getByRole('dialog', { name: /^Add an? / });
  await picker.getByRole('searchbox').fill(query);
  await picker
    .getByRole('button')
    .filter({ has: page.getByText(name, { exact: true }) })
    .first()
    .click();
  if (Object.keys(values).length === 0) return;
  const editor = page.getByRole('dialog', { name, exact: true });
  for (const [label, value] of Object.entries(values)) {
    const control = field(editor, label);
    if ((await control.evaluate(({ tagName }) => tagName)) === 'SELECT') await control.selectOption({ label: value });
    else await control.fill(value);
  }
  await picture(page, `parameters-${name}`);
  await button(editor, 'Done').click();
}
