import { existsSync } from 'node:fs';
import { findChromium } from './chromium.js';
import { begin, buildIfNeeded, installIfNeeded, run } from './set-up.js';
import { findProgram, installSystemPackages } from './system-packages.js';

async function installChromiumIfNeeded() {
  const { chromium } = await import('@playwright/test');
  if (findChromium() || existsSync(chromium.executablePath())) return;
  if (!installSystemPackages(['chromium', 'fonts-liberation'])) run('npx playwright install chromium');
}

/** Debian's packages for the programs that some tests need. */
const PROGRAMS = {
  mosquitto: 'mosquitto',
  turnserver: 'coturn',
  msgfmt: 'gettext',
  ...(process.platform === 'linux' && { ip: 'iproute2' }),
};

function installProgramsIfNeeded() {
  const missing = Object.keys(PROGRAMS).filter((program) => !findProgram(program));
  if (missing.length > 0 && !installSystemPackages(missing.map((program) => PROGRAMS[program])))
    console.warn(`Not installed, which takes root and apt: ${missing.join(', ')}. Tests that need them are skipped.`);
}

installIfNeeded();
await installChromiumIfNeeded();
installProgramsIfNeeded();
// The type check keeps one core busy for as long as the other checks and the build take on the other.
const types = begin('npm run check:types');
for (const check of ['style', 'imports']) run(`npm run check:${check}`);
buildIfNeeded();
await types;
run('npm run test:unit');
run('npm run test:browser', process.argv.includes('--thorough') ? {} : { BRIEF: '1' });
