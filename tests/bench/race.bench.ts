import { expect, test } from '@playwright/test';
import { openInGDevelop, openInPlayloom } from './engines';
import { median, printTable } from './figures';
import { SCENES, writeScene } from './scenes';

const TARGETS = { swarm: 5, bullets: 40, churn: 5, seekers: 10, platformers: 4, boxes: 'none' };
const [WARMING, MEASURED, FRAMES_IN_A_BATCH] = [6, 9, 10];

async function timeFrames(page, framesInABatch = FRAMES_IN_A_BATCH) {
  const batches = [];
  while (batches.length < WARMING + MEASURED) {
    const time = await page.evaluate((frames) => {
      const began = performance.now();
      for (let done = 0; done < frames; done++) window.advance();
      return (performance.now() - began) / frames;
    }, framesInABatch);
    batches.push(time);
  }
  const total = await page.evaluate(() => window.total());
  await page.close();
  return { time: median(batches.slice(WARMING)), total };
}

test('the same games in GDevelop and in Playloom', async ({ browser }) => {
  const rows = [['Scene', 'GDevelop', 'Playloom', 'Times faster', 'Target', 'Playloom, 10 × the instances']];
  for (const [name, make] of Object.entries(SCENES)) {
    if (process.env.SCENE && name !== process.env.SCENE) continue;
    const file = writeScene(test.info().outputPath(name), make(1));
    const theirs = await timeFrames(await openInGDevelop(browser, file));
    const ours = await timeFrames(await openInPlayloom(browser, file));
    const larger = await openInPlayloom(browser, writeScene(test.info().outputPath(`${name}-10`), make(10)));
    // Ten thousand bodies would take minutes, so only their first frames are timed, before they pile up.
    const tenfold = await timeFrames(larger, name === 'boxes' ? 2 : undefined);
    expect(theirs.total).toBeGreaterThan(0);
    // The two have different versions of Box2D, in which a pile does not fall quite alike.
    const tolerance = name === 'boxes' ? 0.02 : 0.00005;
    expect(Math.abs(ours.total / theirs.total - 1), `${name} must give the same result`).toBeLessThan(tolerance);
    rows.push([
      name,
      theirs.time.toFixed(1),
      ours.time.toFixed(2),
      (theirs.time / ours.time).toFixed(1),
      TARGETS[name],
      tenfold.time.toFixed(1),
    ]);
  }
  printTable('Milliseconds a frame', browser, rows);
});
