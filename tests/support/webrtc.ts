import { networkInterfaces } from 'node:os';
import { CHROMIUM_FLAGS, findChromium } from '../../build/chromium.js';

const WEBRTC_FLAGS = [
  '--allow-loopback-in-peer-connection',
  '--use-fake-device-for-media-stream',
  '--use-fake-ui-for-media-stream',
];

/** For `test.use`, in a file whose tests connect peers. Call `requireLoopback` in its `beforeAll`. */
export const WEBRTC = { launchOptions: { executablePath: findChromium(), args: [...CHROMIUM_FLAGS, ...WEBRTC_FLAGS] } };

export function requireLoopback() {
  const addresses = Object.values(networkInterfaces()).flat();
  if (addresses.every(({ internal }) => internal) || process.env.PLAYLOOM_NO_NAMESPACE) return;
  throw new Error('Run this with `npm run test:browser -- NAME`, which keeps WebRTC on loopback.');
}

/** The editor's broker, from its address. */
export const brokerOf = (editor) => `${editor.replace('http', 'ws')}mqtt`;

/** As a school's firewall does: WebRTC is there, but finds no way through. */
export function blockWebRtc(context) {
  return context.addInitScript(() => {
    window.RTCPeerConnection = class extends RTCPeerConnection {
      constructor() {
        super({ iceServers: [], iceTransportPolicy: 'relay' });
      }
    };
  });
}
