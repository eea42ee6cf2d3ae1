import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { button, createProject, expect, saved, test } from '../support/browser';

function exported(starter) {
  const out = test.info().outputPath(`${starter}.html`);
  execFileSync(process.execPath, [
    'dist/cli/playloom.js',
    'export',
    `public/starters/${starter}/project.json`,
    '--out',
    out,
  ]);
  return pathToFileURL(out).href;
}

/** Takes the graphics card away from a canvas and gives it back, as a tablet does when it runs short of memory. */
function loseContext(canvas) {
  return canvas.evaluate(async (element) => {
    const control = element.getContext('webgl2').getExtension('WEBGL_lose_context');
    const after = (type, act) =>
      new Promise((done) => [element.addEventListener(type, () => setTimeout(done), { once: true }), act()]);
    await after('webglcontextlost', () => control.loseContext());
    window.playloom?.draw();
    await after('webglcontextrestored', () => control.restoreContext());
    window.playloom?.draw();
  });
}

async function expectSameAfterLoss(canvas) {
  let before = Buffer.alloc(0);
  await expect
    .poll(async () => {
      const earlier = before;
      before = await canvas.screenshot();
      return before.equals(earlier) && before.length > 30_000;
    })
    .toBe(true);
  await loseContext(canvas);
  await expect.poll(async () => (await canvas.screenshot()).equals(before)).toBe(true);
}

for (const starter of ['platformer', 'duel']) {
  test(`the exported ${starter} looks the same after a lost WebGL context`, async ({ page }) => {
    await page.goto(`${exported(starter)}#manual`);
    await page.waitForFunction(() => window.playloom);
    await page.evaluate(() => [window.playloom.step(), window.playloom.draw()]);
    await expectSameAfterLoss(page.locator('canvas'));
  });
}

test('the scene editor comes back from a lost context, and draws nothing while it is idle', async ({ page }) => {
  await page.addInitScript(() => {
    const ask = window.requestAnimationFrame;
    window.requestAnimationFrame = (callback) => {
      window.askedFrames = (window.askedFrames ?? 0) + 1;
      return ask(callback);
    };
  });
  await createProject(page, /^Platformer/);
  await saved(page);
  await expectSameAfterLoss(page.locator('.scene-canvas canvas'));
  const framesInASecond = () =>
    page.evaluate(async () => {
      const before = window.askedFrames;
      await new Promise((done) => setTimeout(done, 1000));
      return window.askedFrames - before;
    });
  await expect.poll(framesInASecond).toBe(0);
});

test('without WebGL, the editor and a game say so', async ({ page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (type, ...rest) {
      return type.includes('webgl') ? null : getContext.call(this, type, ...rest);
    };
  });
  await page.goto('./');
  await button(page, /^Platformer/).click();
  await expect(page.getByText('WebGL is missing or switched off')).toBeVisible();
  await page.goto(exported('platformer'));
  await expect(page.getByRole('alert')).toContainText('WebGL is missing or switched off');
});

test('sound that the browser suspended comes back on return, and on the next tap', async ({ page }) => {
  await page.addInitScript(() => {
    window.AudioContext = class extends AudioContext {
      constructor(...given) {
        super(...given);
        window.sound = this;
      }
    };
  });
  await page.goto(exported('shooter'));
  await page.locator('canvas').click();
  await page.keyboard.press('Enter');
  const state = () => page.evaluate(() => window.sound?.state);
  for (const wake of [
    () => page.evaluate(() => document.dispatchEvent(new Event('visibilitychange'))),
    () => page.mouse.click(9, 9),
  ]) {
    await expect.poll(state).toBe('running');
    await page.evaluate(() => window.sound.suspend());
    await wake();
  }
  await expect.poll(state).toBe('running');
});
