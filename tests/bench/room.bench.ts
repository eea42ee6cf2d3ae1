import { build } from 'vite';
import { expect } from '../support/browser';
import { boxObject, openScene } from '../support/editing';
import { expectConnection, invite, test } from '../support/people';
import { brokerOf, requireLoopback, WEBRTC } from '../support/webrtc';
import { median, printTable } from './figures';

const SIZES = [5, 10, 20, 30];
/** Chromium allows a page 500 connections. */
const GUESTS_IN_A_PAGE = 10;
const SECONDS = 6;

test.use(WEBRTC);

test('how many people a room holds', async ({ device, editor, browser }) => {
  requireLoopback();
  const [{ output }] = await build({
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: { write: false, lib: { entry: 'tests/bench/guest.ts', formats: ['iife'], name: 'guests' } },
  });
  const owner = await device();
  await openScene(owner, { objects: [boxObject('Hero')] });
  const invitation = (await invite(owner, 'Owner')).edit.split('/').at(-1);
  const client = await owner.context().newCDPSession(owner);
  await client.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busySeconds = async () =>
    (await client.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;

  const pages = [];
  const rows = [['People', 'Direct links', 'Edit arrives, median', '95th percentile', 'Editor’s main thread']];
  let count = 0;
  for (const size of SIZES) {
    for (; count < size - 1; count++) {
      if (count % GUESTS_IN_A_PAGE === 0) {
        pages.push(await device());
        await pages.at(-1).goto('./icons/icon-192.png');
        await pages.at(-1).addScriptTag({ content: output[0].code });
      }
      await pages.at(-1).evaluate((given) => guests.add(...given), [invitation, brokerOf(editor)]);
    }
    await expectConnection(owner, `Connected directly to ${count} people.`);
    const inAll = async (work, value) => (await Promise.all(pages.map((page) => page.evaluate(work, value)))).flat();
    await expect.poll(() => inAll(() => guests.directLinks())).toEqual(Array(count).fill(count));
    const [start, before] = [performance.now(), await busySeconds()];
    const delays = (await inAll((seconds) => guests.work(seconds), SECONDS)).sort((a, b) => a - b);
    const share = ((await busySeconds()) - before) / ((performance.now() - start) / 1000);
    const slow = delays[Math.floor(delays.length * 0.95)];
    rows.push([size, (size * count) / 2, `${median(delays)} ms`, `${slow} ms`, `${Math.round(share * 100)}% busy`]);
  }
  printTable('A room in which everyone edits once a second', browser, rows);
});
