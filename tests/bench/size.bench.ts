import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { button, expect, test } from '../support/browser';
import { exportWithPlayloom } from './engines';
import { printTable } from './figures';
import { ONE_SPRITE, writeScene } from './scenes';

const gzipped = (paths) => paths.reduce((sum, path) => sum + gzipSync(readFileSync(join('dist/app', path))).length, 0);

test.use({ serviceWorkers: 'block' });

test('sizes', async ({ page, browser }) => {
  const scripts = new Set();
  page.on('request', (request) => request.url().endsWith('.js') && scripts.add(new URL(request.url()).pathname));
  await page.goto('./', { waitUntil: 'networkidle' });
  await expect(button(page, /^Blank project/)).toBeVisible();
  const all = readdirSync('dist/app', { recursive: true }).filter((path) => statSync(join('dist/app', path)).isFile());
  const zip = exportWithPlayloom(writeScene(test.info().outputPath('empty'), ONE_SPRITE), 'zip');
  const row = (name, bytes, limit) => [name, Math.round(bytes / 1000), limit];
  printTable('Kilobytes', browser, [
    ['What', 'Size', 'Limit'],
    row('A game with one sprite, as a zip', statSync(zip).size, 170),
    row('The home screen’s scripts, gzipped', gzipped([...scripts]), 150),
    row('The whole offline app, gzipped', gzipped(all), 6000),
  ]);
});
