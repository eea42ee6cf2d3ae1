import { cpus } from 'node:os';
import { button, expect, gameState, test } from '../support/browser';
import { play, publish, unpublish } from '../support/published-game';
import { voiceGame } from '../support/voice-game';
import { brokerOf, requireLoopback, WEBRTC } from '../support/webrtc';
import { median, printTable } from './figures';

const SECONDS = 5;
/** All the games share this machine. Once it is this busy, a larger room would measure only that. */
const FULL_LOAD = 0.85;

test.use(WEBRTC);
test.afterEach(unpublish);

/** Every character moves all the time, and every game sends the time once a second. */
function busyGame(broker) {
  const game = voiceGame({ broker, maxPlayers: 32 });
  const [scene] = game.scenes;
  const of = (type, parameters) => ({ type, parameters });
  const add = (variable, value) => of('variables.number', { variable, operator: '+', value });
  scene.variables.push(...['Delay', 'Pings', 'Steps'].map((name) => ({ name, value: 0 })));
  scene.events.push(
    { actions: [add('Steps', '1')] },
    {
      conditions: [of('multiplayer.isMine', { object: 'Hero' })],
      actions: [of('instances.x', { object: 'Hero', value: '50 * sin(sceneTime)' })],
    },
    {
      conditions: [of('time.every', { seconds: '1' })],
      actions: [of('multiplayer.send', { name: '"ping"', value: 'date("timestamp")' })],
    },
    {
      conditions: [of('multiplayer.received', { name: '"ping"' })],
      actions: [add('Pings', '1'), add('Delay', 'date("timestamp") - messageNumber("ping")')],
    },
  );
  return game;
}

const busyMilliseconds = () => cpus().reduce((sum, { times }) => sum + times.user + times.nice + times.sys, 0);

const read = (page) =>
  page.evaluate(async () => {
    const stats = (await Promise.all(connections.map((each) => each.getStats().catch(() => new Map())))).flatMap(
      (each) => [...each.values()],
    );
    const sum = (type, field) => stats.reduce((total, each) => total + ((each.type === type && each[field]) || 0), 0);
    const sound = { samples: sum('inbound-rtp', 'totalSamplesReceived'), lost: sum('inbound-rtp', 'concealedSamples') };
    return { ...playloom.snapshot().variables, ...sound, sent: sum('transport', 'bytesSent'), time: performance.now() };
  });

for (const { title, sizes, voice } of [
  { title: 'Players', sizes: [4, 8, 10, 12, 14, 16], voice: false },
  { title: 'Players who all talk', sizes: [2, 3, 4, 5, 6, 8], voice: true },
]) {
  test(title, async ({ context, editor, browser }) => {
    requireLoopback();
    const { url } = await publish(context, busyGame(brokerOf(editor)));
    const pages = [await play(context, url)];
    await pages[0].keyboard.press('h');
    await expect.poll(async () => (await gameState(pages[0])).variables.Me).toBe(1);
    const link = `${url}#room=${(await gameState(pages[0])).variables.Code}`;
    const rows = [
      ['Players', 'Steps a second', 'Message delay', 'Upload for each', 'Sound lost', 'Share of a core for each'],
    ];
    for (const size of sizes) {
      while (pages.length < size) pages.push(await play(context, link));
      for (const page of pages) {
        await expect.poll(async () => (await gameState(page)).objects.Hero.length).toBe(size);
        if (!voice || (await gameState(page)).variables.Microphone === 'live') continue;
        await page.keyboard.press('v');
        await button(page, 'Turn it on').click();
      }
      await pages[0].waitForTimeout(2000);
      const before = await Promise.all(pages.map(read));
      const busyBefore = busyMilliseconds();
      await new Promise((done) => setTimeout(done, SECONDS * 1000));
      const busy = busyMilliseconds() - busyBefore;
      const after = await Promise.all(pages.map(read));
      const ratio = (top, bottom) =>
        median(after.map((end, at) => (end[top] - before[at][top]) / (end[bottom] - before[at][bottom])));
      rows.push([
        String(size),
        (ratio('Steps', 'time') * 1000).toFixed(0),
        `${ratio('Delay', 'Pings').toFixed(0)} ms`,
        `${(ratio('sent', 'time') * 8).toFixed(0)} kbit/s`,
        voice ? `${(ratio('lost', 'samples') * 100).toFixed(1)}%` : '',
        `${(busy / SECONDS / 10 / size).toFixed(0)}%`,
      ]);
      if (busy > FULL_LOAD * cpus().length * SECONDS * 1000) break;
    }
    printTable(title, browser, rows);
  });
}
