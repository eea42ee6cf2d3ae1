import { test } from '@playwright/test';
import { openInPlayloom } from './engines';
import { printTable } from './figures';
import { RESTARTING, SCENES, writeScene } from './scenes';

const RUNS = [
  ['churn, 10,000 frames', SCENES.churn(1), 10_000],
  ['200 changes of scene', RESTARTING, 2000],
];
const WARMING = 300;

test('memory over a long game', async ({ browser }) => {
  const rows = [['Run', 'At the start', 'Halfway', 'At the end']];
  for (const [index, [name, scene, frames]] of RUNS.entries()) {
    const page = await openInPlayloom(browser, writeScene(test.info().outputPath(String(index)), scene));
    const client = await page.context().newCDPSession(page);
    const sizes = [];
    for (const count of [WARMING, frames / 2, frames / 2]) {
      await page.evaluate((left) => Array.from({ length: left }, window.advance).length, count);
      await client.send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize } = await client.send('Runtime.getHeapUsage');
      sizes.push(((usedSize + backingStorageSize) / 1e6).toFixed(1));
    }
    rows.push([name, ...sizes]);
    await page.close();
  }
  printTable('Megabytes of heap and buffers, after collection', browser, rows);
});
