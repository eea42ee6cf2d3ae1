import { existsSync } from 'node:fs';
import { findChromium } from './chromium.js';
import { attempt, buildIfNeeded, installIfNeeded, run } from './set-up.js';

async function installChromiumIfNeeded() {
  const { chromium } = await import('@playwright/test');
  if (findChromium() || existsSync(chromium.executablePath())) return;
  const canUseApt = process.getuid?.() === 0 && existsSync('/usr/bin/apt-get');
  const apt = 'apt-get update && apt-get install -y --no-install-recommends chromium fonts-liberation';
  if (!(canUseApt && attempt(apt, { DEBIAN_FRONTEND: 'noninteractive' }))) run('npx playwright install chromium');
}

installIfNeeded();
await installChromiumIfNeeded();
for (const check of ['style', 'types', 'imports']) run(`npm run check:${check}`);
buildIfNeeded();
run('npm run test:unit');
run('npm run test:browser');
