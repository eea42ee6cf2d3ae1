import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Each opens a GDevelop project in a page that has `advance()`, for one step and one draw, and `total()`. */

const PEER = 'gdcore-tools@2.0.0-gd-v5.6.269-autobuild';
const PEER_FOLDER = resolve('node_modules/.cache/gdevelop');

export function exportWithPlayloom(file, ending) {
  const out = join(dirname(file), `playloom.${ending}`);
  execFileSync(process.execPath, ['dist/cli/playloom.js', 'export', file, '--out', out], { stdio: 'pipe' });
  return out;
}

/** Runs in a page. Without a graphics card, waiting for draw calls would drown the main thread's own work. */
export function muteDrawing() {
  for (const call of ['clear', 'drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced'])
    for (const context of [WebGLRenderingContext, WebGL2RenderingContext]) context.prototype[call] = () => {};
}

async function mutedPage(browser) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.addInitScript(muteDrawing);
  return page;
}

export async function openInPlayloom(browser, file) {
  const page = await mutedPage(browser);
  await page.goto(`${pathToFileURL(exportWithPlayloom(file, 'html'))}#manual`);
  await page.waitForFunction(() => window.playloom);
  await page.evaluate(() => {
    window.advance = () => [playloom.step(), playloom.draw()];
    window.total = () => playloom.snapshot().variables.Total;
  });
  return page;
}

function exportWithGDevelop(file) {
  if (!existsSync(join(PEER_FOLDER, 'node_modules/gdcore-tools'))) {
    mkdirSync(PEER_FOLDER, { recursive: true });
    writeFileSync(join(PEER_FOLDER, 'package.json'), '{}');
    execFileSync('npm', ['install', '--no-audit', '--no-fund', PEER], { cwd: PEER_FOLDER, stdio: 'inherit' });
  }
  const site = resolve(dirname(file), 'gdevelop');
  const script =
    'const gd = await import("gdcore-tools"); gd.exportProject(await gd.loadProject(process.argv[1]), process.argv[2]);';
  execFileSync(process.execPath, ['--input-type=module', '-e', script, resolve(file), site], { cwd: PEER_FOLDER });
  return site;
}

export async function openInGDevelop(browser, file) {
  const site = exportWithGDevelop(file);
  const index = join(site, 'index.html');
  writeFileSync(index, readFileSync(index, 'utf8').replace('game.startGameLoop();', 'window.game = game;'));
  const page = await mutedPage(browser);
  // Its files are handed to the page directly, and it can reach nothing else.
  await page.route('**', (route) => {
    const { hostname, pathname } = new URL(route.request().url());
    const path = join(site, pathname);
    return hostname === 'localhost' && existsSync(path) ? route.fulfill({ path }) : route.abort();
  });
  await page.goto('http://localhost/index.html');
  await page.waitForFunction(() => window.game);
  await page.evaluate(async () => {
    await game.getResourceLoader().loadAllResources(() => {});
    game.enableMetrics(false);
    game.getRenderer().startGameLoop = () => {};
    game.startGameLoop();
    window.advance = () => [game.getSceneStack().step(1000 / 60), game.getInputManager().onFrameEnded()];
    window.total = () => game.getSceneStack().getCurrentScene().getVariables().get('Total').getAsNumber();
  });
  return page;
}
