// Plain JavaScript, because it runs before anything is installed.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
const SOURCES = [
  'build',
  'extensions',
  'public',
  'runtime',
  'src',
  'sw',
  'index.html',
  'vite.config.ts',
  'package-lock.json',
];

/** Runs a command line in the project's folder, and says whether it succeeded. */
export function attempt(command, env = {}) {
  return spawnSync(command, { cwd: root, shell: true, stdio: 'inherit', env: { ...process.env, ...env } }).status === 0;
}

function fail(command) {
  console.error(`Failed: ${command}`);
  process.exit(1);
}

export function run(command, env) {
  if (!attempt(command, env)) fail(command);
}

/** As `run`, while other work goes on. */
export async function begin(command) {
  const [status] = await once(spawn(command, { cwd: root, shell: true, stdio: 'inherit' }), 'exit');
  if (status !== 0) fail(command);
}

/** When a file, or anything in a folder, last changed; 0 if it is not there. */
function changedAt(path) {
  if (!existsSync(path)) return 0;
  const stats = statSync(path);
  if (!stats.isDirectory()) return stats.mtimeMs;
  return Math.max(stats.mtimeMs, ...readdirSync(path).map((name) => changedAt(join(path, name))));
}

export function installIfNeeded() {
  const installed = changedAt(join(root, 'node_modules/.package-lock.json'));
  if (installed < changedAt(join(root, 'package-lock.json'))) run('npm ci --ignore-scripts --include=dev');
}

export function buildIfNeeded() {
  const built = changedAt(join(root, 'dist/cli/playloom.js'));
  if (SOURCES.some((source) => changedAt(join(root, source)) > built)) run('npm run build');
}
