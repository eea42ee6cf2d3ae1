import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from '@playwright/test';
import { CHROMIUM_FLAGS, findChromium } from '../../build/chromium.js';

/** A browser with a profile on disk, whose processes can all be killed at once. */
export async function launch(profile) {
  const flags = [
    '--headless',
    '--no-sandbox',
    '--remote-debugging-port=0',
    '--window-size=1000,600',
    `--user-data-dir=${profile}`,
  ];
  const child = spawn(findChromium() ?? chromium.executablePath(), [...CHROMIUM_FLAGS, ...flags, 'about:blank'], {
    detached: true,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const exited = once(child, 'exit');
  const address = await new Promise((resolve, reject) => {
    child.stderr.on('data', (text) => /ws:\S+/.test(text) && resolve(/ws:\S+/.exec(text)[0]));
    exited.then(() => reject(new Error('The browser did not start.')));
  });
  const [context] = (await chromium.connectOverCDP(address)).contexts();
  const kill = () => {
    process.kill(-child.pid, 'SIGKILL');
    return exited;
  };
  return { page: context.pages()[0] ?? (await context.newPage()), kill };
}
