// Runs a command in a network namespace that has only loopback, so that WebRTC cannot reach or announce anything else.
import { spawnSync } from 'node:child_process';
import { findProgram } from './system-packages.js';

const command = process.argv.slice(2);
const ip = findProgram('ip');
// Others than root need a user namespace as well.
const flags =
  ip && ['-n', '-rn'].find((each) => spawnSync('unshare', [each, ip, 'link', 'set', 'lo', 'up']).status === 0);

if (!flags) console.warn('No network namespace can be made here. Peers connect by the addresses of this machine.');
const { status } = flags
  ? spawnSync('unshare', [flags, 'sh', '-c', `${ip} link set lo up && exec "$@"`, 'sh', ...command], {
      stdio: 'inherit',
    })
  : spawnSync(command[0], command.slice(1), {
      stdio: 'inherit',
      shell: process.platform === 'win32',
      env: { ...process.env, PLAYLOOM_NO_NAMESPACE: '1' },
    });
process.exit(status ?? 1);
