import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import {
  button,
  download,
  dropFiles,
  expect,
  gameState,
  picture,
  startPreview,
  takesKeys,
  test,
} from '../support/browser';

const i = (type, parameters = {}, rest = {}) => ({ type, parameters, ...rest });
const onKey = (key, ...actions) => ({ conditions: [i('keyboard.wasPressed', { key: `"${key}"` })], actions });

async function open(page, scene) {
  await page.goto('./');
  await expect(page.getByText('Your games will appear here')).toBeVisible();
  const assets = [
    { id: 'ground', name: 'ground.png', kind: 'image', mime: 'image/png', width: 64, height: 128, file: 'ground.png' },
  ];
  const project = {
    formatVersion: 1,
    name: 'Devices',
    assets,
    scenes: [{ name: 'Main', layers: [{ name: '' }, { id: 'top', name: 'Top' }], ...scene }],
  };
  await dropFiles(page, { name: 'project.json', bytes: JSON.stringify(project) }, 'tests/fixtures/ground.png');
  const game = await startPreview(page);
  await takesKeys(game);
  return game;
}

test('a preview sends a web request only after the user allows it', async ({ page }) => {
  const heard = [];
  const servers = [0, 1].map((index) =>
    createServer((request, response) => {
      heard.push(`${index} ${request.method}`);
      response.writeHead(200, { 'access-control-allow-origin': '*' }).end('hello');
    }).listen(0, '127.0.0.1'),
  );
  await Promise.all(servers.map((server) => once(server, 'listening')));
  try {
    const ask = (server) =>
      i('web.request', { address: `"http://127.0.0.1:${server.address().port}/"`, response: 'Answer', error: 'Fault' });
    const game = await open(page, {
      variables: [
        { name: 'Answer', value: '' },
        { name: 'Fault', value: '' },
      ],
      events: [onKey('a', ask(servers[0])), onKey('b', ask(servers[1]))],
    });
    await page.keyboard.press('a');
    await button(page, 'Don’t allow').click();
    await expect.poll(async () => (await gameState(game)).variables.Fault).toBe('The request was not allowed');
    await game.locator('canvas').first().click();
    await page.keyboard.press('b');
    await button(page, 'Allow').click();
    await expect.poll(async () => (await gameState(game)).variables).toEqual({ Answer: 'hello', Fault: '' });
    expect(heard).toEqual(['1 GET']);
  } finally {
    for (const server of servers) server.close();
  }
});

test('a split screen shows two places, in the screenshot that the game takes', async ({ page }) => {
  const object = (name, type, properties) => ({ id: name, name, type, properties });
  const game = await open(page, {
    background: '#0000ff',
    objects: [
      object('Ground', 'tiled-sprite.tiled', { image: 'ground', width: 900, height: 900 }),
      object('Stick', 'touch-controls.stick'),
      object('Jump', 'touch-controls.button'),
      object('Go', 'button.button'),
    ],
    instances: [
      { object: 'Ground', x: 2000 },
      { object: 'Stick', layer: 'top', x: 30, y: 360 },
      { object: 'Jump', layer: 'top', x: 830, y: 400 },
      { object: 'Go', layer: 'top', x: 380, y: 30 },
    ],
    events: [
      { actions: [i('camera.split'), i('camera.cameraX', { camera: '2', value: '2450' })] },
      onKey('p', i('device.screenshot')),
    ],
  });
  await page.keyboard.press('p');
  const file = await download(page, button(page, 'Save it'));
  await picture(page, 'split-screen');
  const colours = await game.evaluate(async (text) => {
    const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${text}`)).blob());
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    return [0.25, 0.75].map((share) => [
      ...context.getImageData(image.width * share, image.height * 0.42, 1, 1).data.slice(0, 3),
    ]);
  }, readFileSync(file).toString('base64'));
  expect(colours[0]).toEqual([0, 0, 255]);
  expect(colours[1][0]).toBeGreaterThan(150);
});
