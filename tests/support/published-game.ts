import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { test } from '@playwright/test';
import { bindProject } from '../../runtime/compiler/references';
import { Registry } from '../../runtime/extension/registry';
import { createNode } from '../../runtime/project/schema';
import { archiveFiles } from '../../src/formats/archive';
import { writeZip } from '../../src/formats/zip';

let server: Server | undefined;
export const unpublish = () => server?.close().closeAllConnections();

/** Exports the game and serves it on loopback, along with TURN credentials. */
export async function publish(context, draft, credentials = undefined) {
  let html = Buffer.alloc(0);
  server = createServer((request, response) =>
    response.end(request.url === '/turn' ? JSON.stringify(credentials) : html),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/`;
  const project = createNode('project', draft);
  if (credentials) project.properties['multiplayer.credentialsUrl'] = `${url}turn`;
  const archive = await writeZip(await archiveFiles(bindProject(project, new Registry([])), async () => undefined));
  html = readFileSync(exportArchive(archive, test.info().outputPath('voices')));
  await context.addInitScript(listenIn);
  return { url, archive };
}

export async function play(context, url, size = { width: 480, height: 320 }) {
  const page = await context.newPage();
  await page.setViewportSize(size);
  const [address, hash] = url.split('#');
  // With `#manual` the test can read the game, and steps it without drawing, which spares the processor for sound.
  await page.goto(`${address}${hash ? `?${hash}` : ''}#manual`);
  await page.waitForFunction(() => window.playloom);
  await page.evaluate(() => setInterval(() => playloom.step(), 1000 / 60));
  return page;
}

/** Writes a project's archive and exports it with the command line. */
function exportArchive(archive, stem) {
  writeFileSync(`${stem}.zip`, archive);
  execFileSync(process.execPath, ['dist/cli/playloom.js', 'export', `${stem}.zip`, '--out', `${stem}.html`], {
    stdio: 'pipe',
  });
  return `${stem}.html`;
}

/** An init script. It taps all that reaches the speakers, and keeps the page's microphones and connections. */
function listenIn() {
  const { connect } = AudioNode.prototype;
  const taps = new Map();
  AudioNode.prototype.connect = function (target, ...rest) {
    if (target instanceof AudioDestinationNode) {
      if (!taps.has(target)) taps.set(target, new AnalyserNode(this.context, { fftSize: 32768 }));
      connect.call(this, taps.get(target));
    }
    return connect.call(this, target, ...rest);
  };
  // The fake microphone beeps twice a second, and a tap holds 0.7 seconds.
  window.heardPeak = () => {
    const samples = new Float32Array(32768);
    let peak = 0;
    for (const tap of taps.values()) {
      tap.getFloatTimeDomainData(samples);
      for (const sample of samples) peak = Math.max(peak, Math.abs(sample));
    }
    return peak;
  };
  window.microphones = [];
  window.connections = [];
  const devices = navigator.mediaDevices;
  const getUserMedia = devices?.getUserMedia.bind(devices);
  // Noise suppression and gain control would treat the beeps as they please.
  const audio = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };
  if (devices)
    devices.getUserMedia = async () => {
      const stream = await getUserMedia({ audio });
      window.microphones.push(...stream.getTracks());
      return stream;
    };
  window.RTCPeerConnection = class extends RTCPeerConnection {
    constructor(config) {
      super(config);
      window.connections.push(this);
    }
  };
}
