import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { UserError } from '../../../runtime/project/message';
import { attachBroker } from '../broker';
import { APP_FOLDER } from '../built-files';
import type { Command } from '../command';
import { staticServer } from '../static-server';

/** Browsers keep projects by address, so the port never changes by itself. */
const DEFAULT_PORT = 4173;

async function listen(server: Server, port: number, host: string): Promise<void> {
  await once(server.listen(port, host), 'listening').catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'EADDRINUSE')
      throw new UserError('Port {{port}} is in use. Stop what uses it, or choose another with --port.', { port });
    throw new UserError('Cannot listen on {{host}}, port {{port}}: {{cause}}', {
      host,
      port,
      cause: error.code ?? error.message,
    });
  });
}

export default {
  name: 'serve',
  usage: '[serve] [--port N] [--host H]',
  summary: 'Serves the editor and its broker, to this computer alone unless --host is given.',
  takesFile: false,
  flags: ['port', 'host'],
  async run(_, { port = String(DEFAULT_PORT), host = '127.0.0.1' }) {
    if (!/^\d+$/.test(port) || Number(port) > 65_535)
      throw new UserError('“{{port}}” is not a port from 0 to 65535.', { port });
    const server = staticServer(APP_FOLDER);
    await listen(server, Number(port), host);
    await attachBroker(server);
    const shown = host.includes(':') ? `[${host}]` : host;
    console.log(`Playloom is at http://${shown}:${(server.address() as AddressInfo).port}/`);
  },
} satisfies Command;
