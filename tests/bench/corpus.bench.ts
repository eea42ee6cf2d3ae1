import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { corpusPath } from '../support/corpus';

const cases = corpusPath('../reference/cases');
const FRAMES = 120;

// It is a check and not a measurement, but it takes too long to run with the tests.
test('every public game is exported and runs in a browser without an error', async ({ browser }) => {
  test.skip(!cases);
  const errors = [];
  const names = readdirSync(cases);
  for (const name of names) {
    const { project } = JSON.parse(readFileSync(join(cases, name), 'utf8'));
    const out = test.info().outputPath('game.html');
    execFileSync(process.execPath, ['dist/cli/playloom.js', 'export', corpusPath('gdevelop', project), '--out', out], {
      stdio: 'pipe',
    });
    const page = await browser.newPage({ viewport: { width: 320, height: 180 } });
    await page.route(/^https?:/, (route) => route.abort());
    page.on('pageerror', (error) => errors.push(`${name}: ${error.message}`));
    page.on('console', (said) => said.type() === 'error' && errors.push(`${name}: ${said.text()}`));
    await page.goto(`${pathToFileURL(out)}#manual`);
    await page.waitForFunction(() => window.playloom);
    await page.evaluate((frames) => {
      for (let frame = 0; frame < frames; frame++) {
        playloom.step();
        playloom.draw();
      }
    }, FRAMES);
    await page.close();
  }
  console.log(`${names.length} games ran for ${FRAMES} frames.`);
  expect(errors).toEqual([]);
});
