import { audit } from '../support/audit';
import {
  button,
  createProject,
  dropFiles,
  expect,
  gameState,
  picture,
  startPreview,
  TABLET,
  takesKeys,
  test,
} from '../support/browser';
import { play, publish, unpublish } from '../support/published-game';
import { COTURN, startTurn } from '../support/turn';
import { voiceGame } from '../support/voice-game';
import { brokerOf, requireLoopback, WEBRTC } from '../support/webrtc';

test.use(WEBRTC);
test.beforeAll(requireLoopback);
test.setTimeout(240_000);

const SILENCE = 0.002;
const eventually = expect.configure({ timeout: 30_000 });

test.afterEach(unpublish);

const knows = (game, values) => eventually.poll(async () => (await gameState(game)).variables).toMatchObject(values);
const places = async (game) => ((await gameState(game)).objects.Hero ?? []).map(({ x }) => x).sort();
const heard = (page) => page.evaluate(() => heardPeak());
const microphones = (page) => page.evaluate(() => window.microphones.map(({ readyState }) => readyState));
const mark = (page) => button(page, /Microphone (on|muted)/);

async function startVoice(page, answer) {
  await page.keyboard.press('v');
  await button(page, answer).click();
}

/** Holds for three readings in a row that do not overlap, so neither a gap nor a fade can pass for it. */
async function hears(page, least, most) {
  let run = 0;
  const reading = async () => {
    const peak = await heard(page);
    run = peak >= least && peak <= most ? run + 1 : 0;
    return run >= 3 ? 'steady' : peak;
  };
  await eventually.poll(reading, { intervals: [700] }).toBe('steady');
}

test('three exported games hear each other by distance, and carry on without their host', async ({
  context,
  editor,
}) => {
  const { url } = await publish(context, voiceGame({ broker: brokerOf(editor) }));
  const a = await play(context, url);
  await a.keyboard.press('h');
  await knows(a, { Me: 1 });
  const b = await play(context, `${url}#room=${(await gameState(a)).variables.Code}`);
  await knows(b, { Me: 2, Players: 2 });
  await a.keyboard.press('r');
  await knows(b, { Code: 'GARDEN', Players: 2 });
  const c = await play(context, url);
  await c.keyboard.press('j');
  for (const page of [a, b, c]) await eventually.poll(() => places(page)).toEqual([0, 0, 0]);

  await a.keyboard.press('v');
  await picture(a, 'voice-question');
  await expect(button(a, 'Turn it on')).toBeVisible();
  await audit(a, 'The question about the microphone', 'dialog');
  expect(await microphones(a)).toEqual([]);
  await button(a, 'Turn it on').click();
  await expect(mark(a)).toBeVisible();
  for (const page of [b, c]) await startVoice(page, 'Not now');
  await knows(b, { Unavailable: true, Connected: true, Spoke: true });
  await Promise.all([hears(b, 0.6, 2), hears(c, 0.6, 2)]);
  await picture(a, 'voice-live');

  await b.keyboard.press('a');
  await c.keyboard.press('b');
  await eventually.poll(() => places(a)).toEqual([0, 300, 900]);
  await Promise.all([hears(b, 0.15, 0.5), hears(c, 0, SILENCE)]);
  // It is the sender who turns it down: this is the level of the stream as it arrives.
  const arriving = () =>
    connections
      .flatMap((each) => each.getReceivers())
      .flatMap((each) => each.getSynchronizationSources())
      .map(({ audioLevel }) => audioLevel);
  expect(await c.evaluate(arriving)).toEqual([0]);

  await a.keyboard.press('f');
  await b.keyboard.press('p');
  await Promise.all([hears(c, 0.6, 2), hears(b, 0, SILENCE)]);
  await a.keyboard.press('m');
  await hears(c, 0, SILENCE);

  await b.keyboard.press('f');
  await startVoice(b, 'Turn it on');
  await a.close();
  await knows(c, { Me: 3, Host: 2, Players: 2 });
  await b.keyboard.press('b');
  await eventually.poll(() => places(c)).toEqual([900, 900]);
  await hears(c, 0.6, 2);
  await b.keyboard.press('l');
  await eventually.poll(() => microphones(b)).toEqual(['ended']);
  await expect(mark(b)).toBeHidden();
});

test('voice goes both ways between a sandboxed preview and an export', async ({ context, page, editor }) => {
  const { url, archive } = await publish(context, voiceGame({ broker: brokerOf(editor), gameId: 'voices' }));
  await page.goto('./');
  await expect(button(page, /^Blank project/)).toBeVisible();
  await dropFiles(page, { name: 'voices.zip', bytes: Buffer.from(archive) });
  const preview = await startPreview(page);
  await preview.locator('canvas').click();
  await takesKeys(preview);
  await page.keyboard.press('h');
  await knows(preview, { Me: 1 });
  const friend = await play(context, `${url}#room=${(await gameState(preview)).variables.Code}`);
  await knows(preview, { Players: 2 });
  for (const each of [page, friend]) await startVoice(each, 'Turn it on');
  await Promise.all([hears(page, 0.6, 2), hears(friend, 0.6, 2)]);
  await picture(page, 'voice-preview');
  await button(page, 'Stop').click();
  await eventually.poll(() => microphones(page)).toEqual(['ended']);
  await knows(friend, { Host: 2, Players: 1 });
});

test('a relay-only game and its voice go through coturn', async ({ context, editor }) => {
  test.skip(!COTURN, 'coturn is not installed.');
  const turn = await startTurn();
  try {
    const { url } = await publish(context, voiceGame({ broker: brokerOf(editor), relayOnly: true }), {
      iceServers: [turn.server],
    });
    const a = await play(context, url);
    await a.keyboard.press('h');
    await knows(a, { Me: 1 });
    const b = await play(context, `${url}#room=${(await gameState(a)).variables.Code}`);
    await eventually.poll(() => places(b)).toEqual([0, 0]);
    await b.evaluate(() => {
      navigator.mediaDevices.getUserMedia = () => Promise.reject(new DOMException('', 'NotFoundError'));
    });
    for (const each of [a, b]) await startVoice(each, 'Turn it on');
    await knows(b, { Microphone: 'missing', Unavailable: true });
    await hears(b, 0.6, 2);
    const kinds = await b.evaluate(async () => {
      const stats = [...(await connections.at(-1).getStats()).values()];
      return stats
        .filter(({ type }) => type.endsWith('al-candidate'))
        .map(({ candidateType, relayProtocol }) => (relayProtocol ? 'relay' : candidateType));
    });
    expect(new Set(kinds)).toEqual(new Set(['relay']));
  } finally {
    await turn.stop();
  }
});

test('hide and seek plays as two players with no broker', async ({ context, page }) => {
  await context.routeWebSocket(/./, (socket) => socket.close());
  await createProject(page, 'Multiplayer with voice chat');
  await startPreview(page);
  await picture(page, 'hide-and-seek-title');
  await button(page, 'Play as two players').click();
  await expect(page.locator('.preview iframe')).toHaveCount(2);
  const games = await Promise.all(
    (await page.locator('.preview iframe').elementHandles()).map((frame) => frame.contentFrame()),
  );
  for (const game of games) {
    await game.waitForFunction(() => window.playloom);
    await knows(game, { Seeker: 1 });
  }
  await picture(page, 'two-players-docked');
  await games[1].locator('canvas').click();
  await takesKeys(games[1]);
  await page.keyboard.down('ArrowRight');
  await eventually
    .poll(async () => (await gameState(games[0])).objects.Player.map(({ x }) => x > 820))
    .toEqual([false, true]);
  await page.keyboard.up('ArrowRight');
  await button(page, 'Fill the screen').click();
  for (const game of games)
    await eventually.poll(async () => (await game.locator('canvas').boundingBox()).width).toBeGreaterThan(660);
  await picture(page, 'two-players-enlarged');
});

test('players meet in the lobby by touch, each in their own language, and the host starts the round', async ({
  browser,
  context,
  editor,
}) => {
  const draft = voiceGame({ broker: brokerOf(editor) });
  const [scene] = draft.scenes;
  scene.variables.push({ name: 'Round', value: '' });
  scene.events.push(
    { conditions: [{ type: 'scenes.begins' }], actions: [{ type: 'multiplayer.lobby' }] },
    {
      conditions: [{ type: 'multiplayer.roundStarted' }],
      actions: [{ type: 'variables.text', parameters: { variable: 'Round', value: 'playerName(1)' } }],
    },
  );
  const { url } = await publish(context, draft);
  const tablet = await browser.newContext({ ...TABLET, locale: 'es-MX' });
  const [a, b] = [await play(context, url), await play(tablet, url, TABLET.viewport)];
  for (const page of [a, b]) await page.evaluate(() => setInterval(() => playloom.draw(), 200));
  await a.getByLabel('Your name').pressSequentially('<b>Joh');
  await picture(a, 'lobby-small');
  await audit(a, 'The lobby', '.lobby');
  await button(a, 'Host a room').click();
  await knows(a, { Me: 1 });
  await picture(b, 'lobby-tablet');
  await b.getByLabel('Código de la sala').fill((await a.getByTitle('Room code').textContent()).toLowerCase());
  await button(b, 'Entrar').tap();
  await expect(b.getByRole('listitem')).toHaveText(['<b>Joh', 'Jugador 2 (tú)']);
  await expect(b.getByRole('status')).toHaveText('Esperando a que el anfitrión empiece…');
  await audit(b, 'The lobby of a room', '.lobby');
  await Promise.all([picture(a, 'lobby-host'), picture(b, 'lobby-guest')]);
  await button(a, 'Start').click();
  for (const page of [a, b]) {
    await knows(page, { Round: '<b>Joh' });
    await expect(page.getByRole('dialog')).toBeHidden();
  }
  await tablet.close();
});

test('a game that came by link asks before it connects, and its room has a link of its own', async ({
  context,
  page,
}) => {
  const { archive } = await publish(context, voiceGame({}));
  await page.goto('./');
  await expect(button(page, /^Blank project/)).toBeVisible();
  await dropFiles(page, { name: 'voices.zip', bytes: Buffer.from(archive) });
  await button(page, 'Share').click();
  await button(page, /^Play link/).click();
  const link = await page.getByRole('textbox', { name: 'Play link' }).inputValue();
  await page.close();
  const follow = async (address) => {
    const tab = await context.newPage();
    await tab.setViewportSize({ width: 600, height: 480 });
    await tab.goto(address);
    const game = await (await tab.locator('iframe').elementHandle()).contentFrame();
    await game.waitForFunction(() => window.playloom);
    return { tab, game };
  };
  const a = await follow(link);
  await a.game.locator('canvas').click();
  await takesKeys(a.game);
  await a.tab.keyboard.press('h');
  await expect(button(a.tab, 'Allow')).toBeVisible();
  await audit(a.tab, 'The question about connecting', 'dialog[open]');
  await button(a.tab, 'Allow').click();
  await knows(a.game, { Me: 1 });
  const b = await follow((await gameState(a.game)).variables.Link);
  await button(b.tab, 'Allow').click();
  await eventually.poll(() => places(b.game)).toEqual([0, 0]);
});
