import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { findProgram } from '../../build/system-packages.js';
import { freePort } from './brokers';

export const COTURN = findProgram('turnserver');

/** Debian's coturn, on loopback. Skip the test unless `COTURN` is set. */
export async function startTurn() {
  const folder = mkdtempSync(join(tmpdir(), 'coturn-'));
  const port = await freePort();
  const settings = [
    `listening-port=${port}`,
    'listening-ip=127.0.0.1',
    'relay-ip=127.0.0.1',
    'allow-loopback-peers',
    'lt-cred-mech',
    'user=pupil:secret',
    'realm=playloom.test',
    ...['no-cli', 'no-tls', 'no-dtls', 'no-multicast-peers'],
    ...['pidfile', 'userdb', 'log-file'].map((name) => `${name}=${join(folder, name)}`),
  ];
  // With -n it reads no configuration file of the machine's.
  const child = spawn(COTURN, ['-n', ...settings.map((setting) => `--${setting}`)], { stdio: 'ignore' });
  const exited = once(child, 'exit');
  const answers = () => {
    const socket = connect(port, '127.0.0.1');
    return once(socket, 'connect')
      .then(
        () => true,
        () => false,
      )
      .finally(() => socket.destroy());
  };
  await expect.poll(answers).toBe(true);
  return {
    server: { urls: `turn:127.0.0.1:${port}`, username: 'pupil', credential: 'secret' },
    async stop() {
      child.kill('SIGKILL');
      await exited;
      rmSync(folder, { recursive: true });
    },
  };
}
