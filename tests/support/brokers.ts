import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { findProgram } from '../../build/system-packages.js';
import { attachBroker } from '../../src/cli/broker';

export const MOSQUITTO = findProgram('mosquitto');
export const NO_MOSQUITTO = 'Mosquitto is not installed.';

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** The broker of `playloom serve`, in this process and on loopback. */
export async function startBroker({ port = 0, limits = undefined } = {}) {
  const server = createServer().listen(port, '127.0.0.1');
  await once(server, 'listening');
  const stopBroker = await attachBroker(server, limits);
  return {
    port: server.address().port,
    url: `ws://127.0.0.1:${server.address().port}/mqtt`,
    async stop() {
      stopBroker();
      await once(server.close(), 'close');
    },
  };
}

/** Debian's Mosquitto, on loopback. Skip the test unless `MOSQUITTO` is set. */
export async function startMosquitto() {
  const folder = mkdtempSync(join(tmpdir(), 'mosquitto-'));
  const port = await freePort();
  const settings = [
    `user ${userInfo().username}`,
    'allow_anonymous true',
    'max_packet_size 65536',
    // Mosquitto 2.0 does not start with WebSocket listeners alone.
    `listener 0 ${join(folder, 'socket')}`,
    `listener ${port} 127.0.0.1`,
    'protocol websockets',
    // Without this line the listener ignores its address, and binds every interface.
    'socket_domain ipv4',
  ];
  writeFileSync(join(folder, 'mosquitto.conf'), `${settings.join('\n')}\n`);
  const child = spawn(MOSQUITTO, ['-c', join(folder, 'mosquitto.conf')], { stdio: ['ignore', 'ignore', 'pipe'] });
  const exited = once(child, 'exit');
  await new Promise((resolve, reject) => {
    let log = '';
    child.stderr.on('data', (text) => {
      log += text;
      if (/version \S+ running/.test(log)) resolve();
    });
    exited.then(() => reject(new Error(`Mosquitto did not start:\n${log}`)));
  });
  return {
    port,
    url: `ws://127.0.0.1:${port}/mqtt`,
    async stop() {
      child.kill();
      await exited;
      rmSync(folder, { recursive: true });
    },
  };
}
