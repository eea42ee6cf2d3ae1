import { build } from 'vite';
import { linkModules } from '../../src/formats/export/player-kit';
import { expect, test } from '../support/browser';
import { brokerOf, requireLoopback, WEBRTC } from '../support/webrtc';

test.use(WEBRTC);

let script: string;
test.beforeAll(async () => {
  requireLoopback();
  // Built and joined the way a game's extensions are.
  const [{ output }] = await build({
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    build: {
      write: false,
      lib: { entry: { network: 'runtime/extension/network.ts' }, formats: ['cjs'] },
      rolldownOptions: { output: { dynamicImportInCjs: false, entryFileNames: '[name].js' } },
    },
  });
  const kit = Object.fromEntries(
    output.map(({ fileName, code, imports, dynamicImports }) => [
      fileName,
      { code, needs: [...imports, ...dynamicImports] },
    ]),
  );
  script = linkModules(kit, ['network.js'], 'window.network = require("network.js");');
});

async function enter(context, options) {
  const page = await context.newPage();
  await page.goto('./icons/icon-192.png');
  await page.addScriptTag({ content: script });
  await page.evaluate(async (given) => {
    window.room = await network.joinRoom(given);
    window.heard = [];
    room.on('message', (_, message) => heard.push(message.length));
    room.on('connection', (_, connection) => connection.on('track', ({ kind }) => heard.push(kind)));
  }, options);
  return page;
}

const routes = (page) => page.evaluate(() => room.peers.map(({ route }) => route));
const heard = (page) => page.evaluate(() => window.heard);

test('peers connect directly, carry sound, and lose no message when WebRTC breaks', async ({ context, editor }) => {
  const options = { secret: 'one', broker: brokerOf(editor) };
  const [a, b] = [await enter(context, options), await enter(context, options)];
  for (const page of [a, b]) await expect.poll(() => routes(page)).toEqual(['direct']);
  for (const page of [a, b]) {
    await page.evaluate(() =>
      room.peers[0].connection.addStream(new AudioContext().createMediaStreamDestination().stream),
    );
    await expect.poll(() => heard(page === a ? b : a)).toEqual(['audio']);
  }
  await a.evaluate(() => {
    room.broadcast(new Uint8Array(2_000_000));
    room.peers[0].connection.destroy();
    room.broadcast(new Uint8Array(3));
  });
  await expect.poll(() => heard(b)).toEqual(['audio', 2_000_000, 3]);
  await expect.poll(() => routes(b)).toEqual(['direct']);
  await a.close();
  await expect.poll(() => routes(b)).toEqual([]);
});

test('two peers pair by codes, with no broker', async ({ context }) => {
  const [a, b] = [await enter(context, { secret: 'two' }), await enter(context, { secret: 'two' })];
  const code = await a.evaluate(async () => {
    window.offer = await room.offerPairing();
    return offer.code;
  });
  await expect(b.evaluate((cut) => room.answerPairing(cut), code.slice(0, -9))).rejects.toThrow('is missing');
  await a.evaluate((answer) => offer.finish(answer), await b.evaluate((given) => room.answerPairing(given), code));
  await expect.poll(() => routes(b)).toEqual(['direct']);
  await b.evaluate(() => room.broadcast(new Uint8Array(40_000)));
  await expect.poll(() => heard(a)).toEqual([40_000]);
});
