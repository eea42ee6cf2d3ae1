import { once } from 'node:events';
import { appendFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { staticServer } from '../../src/cli/static-server';
import { button, createProject, expect, field, INSTALLED, startPreview, test } from '../support/browser';

test(
  'the app installs from a sub-path, and an update waits for consent and for other tabs',
  INSTALLED,
  async ({ page, context }) => {
    const site = test.info().outputPath('site');
    const app = `${site}/school/games`;
    cpSync('dist/app', app, { recursive: true });
    const server = staticServer(site).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const url = `http://127.0.0.1:${server.address().port}/school/games/`;
    try {
      await page.goto(url);
      await expect(page.getByText('Works offline')).toBeVisible();
      const client = await context.newCDPSession(page);
      const { data, errors } = await client.send('Page.getAppManifest');
      expect(errors).toEqual([]);
      expect(JSON.parse(data).icons.filter(({ purpose }) => purpose === 'maskable')).toHaveLength(2);
      const other = await context.newPage();
      await other.goto(url);

      appendFileSync(`${app}/index.html`, '<meta name="edition" content="second">');
      const worker = readFileSync(`${app}/service-worker.js`, 'utf8');
      writeFileSync(
        `${app}/service-worker.js`,
        worker.replace(/"revision":"\w+","url":"index.html"/, '"revision":"second","url":"index.html"'),
      );
      await page.bringToFront();
      await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
      await button(page, 'Update').click();
      await expect(page.getByText('Close Playloom in your other tabs')).toBeVisible();

      // The old version goes on working in the other tab, lazy parts included, with the server gone.
      server.close();
      server.closeAllConnections();
      await other.bringToFront();
      await createProject(other, /^Platformer/);
      await startPreview(other);
      await expect(other.locator('meta[name=edition]')).toHaveCount(0);
      await other.close();

      await expect(async () => {
        if (await button(page, 'Update').isVisible()) await button(page, 'Update').click();
        await expect(page.locator('meta[name=edition]')).toHaveCount(1, { timeout: 3000 });
      }).toPass({ timeout: 30_000 });
      await page.getByRole('link', { name: /^Platformer/ }).click();
      await expect(field(page, 'Project name')).toHaveValue('Platformer');
    } finally {
      server.close();
    }
  },
);
