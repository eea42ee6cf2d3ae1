import { CHROMIUM_FLAGS, findChromium } from '../../build/chromium.js';
import {
  button,
  createProject,
  dropFiles,
  expect,
  field,
  INSTALLED,
  inspector,
  scenePoint,
  test,
} from '../support/browser';
import { muteDrawing } from './engines';
import { median, printTable } from './figures';
import { largeArchive } from './large-project';

const SLOWDOWN = Number(process.env.SLOWDOWN ?? 4);
const REPEATS = 15;

// The slowdown holds for one process, so the game's frame must share the editor's.
const args = [...CHROMIUM_FLAGS, '--disable-site-isolation-trials'].map((flag) =>
  flag.startsWith('--disable-features=') ? `${flag},IsolateSandboxedIframes` : flag,
);
test.use({ launchOptions: { executablePath: findChromium(), args } });

/** Slows a page down, and reads how long its main thread is busy. */
async function throttle(page) {
  const client = await page.context().newCDPSession(page);
  await client.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  // A throttled thread spins while it waits, so its own clock counts the slowdown but not the machine's other work.
  await client.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async () =>
    1000 * (await client.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
  const expression = 'new Promise((done) => requestAnimationFrame(() => setTimeout(done)))';
  const drawn = () => client.send('Runtime.evaluate', { expression, awaitPromise: true });
  const cost = async (work) => {
    const before = await busy();
    await work();
    await drawn();
    return (await busy()) - before;
  };
  /** Waits for work that was put off, such as looking for problems, to begin and end. */
  const rest = async () => {
    while ((await cost(() => new Promise((done) => setTimeout(done, 700)))) > 15 * SLOWDOWN);
  };
  const repeat = async (name, work, { count = REPEATS, prepare = undefined } = {}) => {
    await rest();
    const browser = process.env.PROFILE ? page.context().browser() : undefined;
    await browser?.startTracing(page, { path: test.info().outputPath(`${name.replace(/\W+/g, '-')}.json`) });
    const costs = [];
    for (let turn = 0; turn < count; turn++) {
      if (prepare) await cost(() => prepare(turn));
      costs.push(await cost(() => work(turn)));
    }
    await browser?.stopTracing();
    return costs;
  };
  // Playwright's own drags and wheels run scripts in the page, which would be counted.
  const pointer = (type, details) => client.send('Input.dispatchMouseEvent', { type, ...details });
  return { repeat, pointer };
}

/** Milliseconds, by the page's clock, from a press until a script in the page or a frame says that it is done. */
async function timePress(page, target, finished) {
  await page.evaluate(() =>
    addEventListener('click', () => Object.assign(window, { pressedAt: Date.now() }), { capture: true, once: true }),
  );
  await target.click();
  return (await finished()) - (await page.evaluate(() => window.pressedAt));
}

async function measureProject(page, share) {
  const figures = {};
  const { keyboard, mouse } = page;
  await page.goto('./');
  await expect(page.getByText('Works offline')).toBeVisible();
  await dropFiles(page, { name: 'large.playloom.zip', bytes: await largeArchive(share) });
  await expect(page.locator('.scene-canvas canvas')).toBeVisible();
  await button(page, 'My projects').click();
  const { repeat, pointer } = await throttle(page);
  const measure = async (name, work, prepare) => {
    figures[name] = await repeat(name, work, { prepare });
  };

  figures.Open = [];
  for (let turn = 0; turn < 3; turn++) {
    await page.goto('about:blank');
    await page.goto('./');
    const drawn = () =>
      page.evaluate(async () => {
        while (!(document.querySelector('.scene-canvas canvas')?.width > 1)) await new Promise(requestAnimationFrame);
        return Date.now();
      });
    await repeat(
      'Open',
      async () => figures.Open.push(await timePress(page, page.getByText('Large', { exact: true }), drawn)),
      { count: 1 },
    );
  }

  await page.evaluate(muteDrawing);
  await measure('Nothing (the cost of measuring)', () => {});
  const spots = [];
  for (let turn = 0; turn < REPEATS; turn++)
    spots.push(await scenePoint(page, 64 * (2 + (turn % 8)) + 16, 64 * (turn < 8 ? 1 : 2) + 16));
  const select = async (turn) => {
    for (const type of ['mousePressed', 'mouseReleased'])
      await pointer(type, { ...spots[turn], button: 'left', clickCount: 1 });
  };
  await measure('Scene: select an instance', select, () => keyboard.press('Escape'));
  await expect(field(inspector(page), 'Y')).toHaveValue('128');
  await measure('Scene: delete an instance', () => keyboard.press('Delete'), select);
  await expect(field(inspector(page), 'Y')).toHaveCount(0);
  const start = await scenePoint(page, 64 * 5 + 16, 64 * 4 + 16);
  await mouse.move(start.x, start.y);
  await mouse.down();
  await mouse.move(start.x + 10, start.y);
  await measure('Scene: a drag step', (turn) =>
    pointer('mouseMoved', { x: start.x + 20 + 9 * turn, y: start.y + 7 * turn, button: 'left', buttons: 1 }),
  );
  await mouse.up();
  expect(Number(await field(inspector(page), 'X').inputValue())).toBeGreaterThan(450);
  await measure('Scene: a scroll step', () => pointer('mouseWheel', { ...start, deltaX: 12, deltaY: 12 }));
  await measure('Scene: duplicate an instance', () => keyboard.press('Control+D'));
  await measure('Scene: undo', () => keyboard.press('Control+Z'));
  await field(inspector(page), 'Value of Count3').focus();
  await measure('Change a variable', () => keyboard.press('ArrowUp'));
  await expect(field(inspector(page), 'Value of Count3')).toHaveValue(String(3 + REPEATS));

  await button(page, 'Main events').click();
  await measure('Events: a scroll step', () => pointer('mouseWheel', { x: 700, y: 400, deltaX: 0, deltaY: 100 }));
  await page.locator('.actions [data-parameter="value"]').nth(6).click();
  await keyboard.press('End');
  await keyboard.type(' + 1');
  await measure('Events: change a parameter', (turn) => keyboard.press(turn % 2 ? 'Backspace' : '5'));
  await keyboard.type(' + Cou');
  await measure('Events: a completion', (turn) => keyboard.press(turn % 2 ? 'Backspace' : 'n'));
  await expect(page.getByRole('option', { name: /^Count0/ })).toBeVisible();
  await button(page, 'Done').click();
  const selected = async () => Number(await page.locator('.event.selected .event-handle').textContent());
  await keyboard.press('ArrowLeft');
  const before = await selected();
  await measure('Events: add an event', () => keyboard.press('e'));
  expect(await selected()).toBeGreaterThanOrEqual(before + REPEATS);

  await page.goto('about:blank');
  await page.setContent('<input autofocus>');
  await page.locator('input').focus();
  await measure('For scale: a key in an empty page', (turn) => keyboard.press(turn % 2 ? 'Backspace' : '5'));
  return figures;
}

test('the editor with a large project', async ({ browser, baseURL, contextOptions, viewport }) => {
  const results = [];
  for (const share of process.env.PROFILE ? [1] : [0.1, 1]) {
    const context = await browser.newContext({ ...contextOptions, baseURL, viewport, serviceWorkers: 'allow' });
    results.push(await measureProject(await context.newPage(), share));
    await context.close();
  }
  const [small, large = small] = results;
  const rows = Object.keys(large).map((name) => {
    const target = name === 'Open' ? 3000 : 50;
    const hasTarget = !/^(Nothing|For scale|Scene: select)/.test(name);
    const figures = [median(small[name]), median(large[name]), Math.max(...large[name])].map(Math.round);
    return [name, ...figures, hasTarget ? `${target}${median(large[name]) < target ? '' : ' (missed)'}` : ''];
  });
  printTable(`The editor, in milliseconds, with the CPU slowed ${SLOWDOWN} times`, browser, [
    ['What', 'A tenth', 'Full size', 'Full size, worst', 'Target'],
    ...rows,
  ]);
});

test('Play, for a starter game', INSTALLED, async ({ page, browser }) => {
  // The game's frame says when it has drawn, since asking it would take from the time that is measured.
  await page.addInitScript(() =>
    Object.defineProperty(window, 'playloom', {
      set: () => requestAnimationFrame(() => requestAnimationFrame(() => console.log(`drawn ${Date.now()}`))),
    }),
  );
  await createProject(page, /^Platformer/);
  // The spare frame shows that the app is on the device.
  await expect(page.locator('iframe')).toBeAttached();
  const { repeat } = await throttle(page);
  const times = [];
  for (let turn = 0; turn < 5; turn++) {
    const drawn = page.waitForEvent('console', (line) => line.text().startsWith('drawn '));
    const firstFrame = async () => Number((await drawn).text().slice(6));
    await repeat('Play', async () => times.push(await timePress(page, button(page, 'Play'), firstFrame)), { count: 1 });
    await expect(page.context().newCDPSession(page.frames()[1])).rejects.toThrow(/separate CDP session/);
    await button(page, 'Stop').click();
  }
  printTable(`From Play to the first frame, in milliseconds, with the CPU slowed ${SLOWDOWN} times`, browser, [
    ['First time', 'Median of 5', 'Target'],
    [times[0], median(times), `1000${median(times) < 1000 ? '' : ' (missed)'}`],
  ]);
});
