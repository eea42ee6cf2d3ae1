import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import AxeBuilder from '@axe-core/playwright';
import { decode } from 'fast-png';
import {
  addInstruction,
  button,
  chooseFiles,
  createProject,
  download,
  dropFiles,
  expect,
  field,
  gameState,
  INSTALLED,
  inspector,
  picture,
  saved,
  scenePoint,
  startPreview,
  TABLET,
  test,
  tree,
} from '../support/browser';
import { DOCUMENTED, writeDocumented } from '../support/documented';
import { boxObject, menuItem, openScene, savedProject } from '../support/editing';
import { agree, dropPlugin } from '../support/plugins';

let examples = '';
test.beforeAll(() => {
  examples = mkdtempSync(join(tmpdir(), 'examples-'));
  writeDocumented(examples);
});
test.afterAll(() => rmSync(examples, { recursive: true }));

const manager = (page) => page.getByRole('dialog', { name: 'Plugins' });
const card = (page, name) => manager(page).getByRole('listitem', { name });
const panel = (page, name) => page.getByRole('region', { name, exact: true });

async function openManager(page) {
  await button(page, 'Main menu').click();
  await menuItem(page, 'Plugins').click();
}

async function installExample(page, id, ...refused) {
  await chooseFiles(page, button(manager(page), 'Install a folder'), join(examples, id));
  await agree(page, ...refused);
}

async function colourAt(page, { x, y }) {
  const { data } = decode(await page.screenshot({ clip: { x, y, width: 1, height: 1 } }));
  return [...data.slice(0, 3)];
}

async function playLink(page) {
  await button(page, 'Share').click();
  await button(page, /^Play link/).click();
  const link = await page.getByRole('textbox', { name: 'Play link' }).inputValue();
  await page.keyboard.press('Escape');
  return link;
}

async function exportPage(page) {
  await button(page, 'Share').click();
  return pathToFileURL(await download(page, button(page, /^One web page/))).href;
}

test('the documented panel, preset and service work together, and again after a reload', async ({ page }) => {
  await createProject(page);
  await openManager(page);
  await installExample(page, 'signposts');
  await expect(card(page, 'Signposts')).toContainText('It needs the plugin “scene-report”, which is not installed.');
  await installExample(page, 'scene-report');
  await picture(page, 'plugin-manager');
  expect((await new AxeBuilder({ page }).include('dialog').analyze()).violations).toEqual([]);
  await button(manager(page), 'Close').click();

  await button(tree(page), 'Game settings').click();
  await field(inspector(page), 'Words on new signs').fill('Castle');
  await button(page, 'Report').click();
  await button(tree(page), 'Add an object').click();
  await expect(page.getByRole('heading', { name: 'Scenery' })).toBeVisible();
  await button(page, /^Signpost /).click();
  await expect(panel(page, 'Report').getByRole('row').last()).toHaveText('Sign1');
  await button(tree(page), 'More for Sign').click();
  await menuItem(page, 'Select its instances').click();
  await expect(panel(page, 'Report')).toContainText('Selected: 1');
  await picture(page, 'plugin-panel');
  await button(page, 'Run the checks').click();
  await expect(page.getByRole('dialog', { name: /Checks/ })).toContainText('Well signed');
  await page.keyboard.press('Escape');
  expect((await savedProject(page)).scenes[0].objects[0].properties.text).toBe('Castle');
  await button(page, 'Undo: Add a signpost').click();
  await expect(panel(page, 'Report').getByRole('row')).toHaveCount(1);

  await saved(page);
  await page.reload();
  await button(page, 'Plugin log').click();
  await expect(panel(page, 'Plugin log')).toContainText('The record is 1.');
});

test.describe('on a tablet', () => {
  test.use(TABLET);

  test('the documented asset type is edited, imported and undone, and outlives its plugin', async ({ page }) => {
    await createProject(page);
    await openManager(page);
    await installExample(page, 'gradients');
    await picture(page, 'plugin-manager-tablet');
    await button(manager(page), 'Close').tap();
    await button(page, 'Scenes and objects').tap();
    await button(page, 'Add: Gradient').tap();
    await button(page, 'Swap the colours').tap();
    await expect(button(page, 'Undo: Swap the colours')).toBeVisible();
    await picture(page, 'plugin-asset-tablet');
    expect(readFileSync(await download(page, button(page, 'Save as a file')), 'utf8')).toBe('#6349e0 #ff8800');
    await button(page, 'Undo: Swap the colours').tap();
    await button(page, 'Add as a picture').tap();
    await expect(button(page, 'Undo: Add a picture')).toBeVisible();
    await dropFiles(page, { name: 'Sea.gradient', bytes: Buffer.from('#0000ff #00ffff') });
    await expect(button(page, 'Undo: Add a gradient')).toBeVisible();
    await dropFiles(page, { name: 'Bad.gradient', bytes: Buffer.from('blue') });
    await expect(page.getByRole('alert')).toContainText('Gradients: “Bad.gradient” does not hold two colours.');

    await openManager(page);
    await button(manager(page), 'More for Gradients').tap();
    await menuItem(page, 'Remove').tap();
    await expect(card(page, 'Gradients')).toBeHidden();
    await saved(page);
    await page.reload();
    await expect(page.getByRole('main')).toContainText('The plugin “gradients” is not running on this device.');
    const { pluginAssets, assets } = await savedProject(page);
    expect(pluginAssets.map(({ name, properties }) => [name, properties.from])).toEqual([
      ['Gradient', '#ff8800'],
      ['Sea', '#0000ff'],
    ]);
    expect(assets).toMatchObject([{ name: 'Gradient.png', width: 256 }]);
  });
});

test('a plugin is refused what it has no permission for, and one that throws is switched off', async ({ page }) => {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.writeHead(200, { 'access-control-allow-origin': '*' }).end('hello');
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  server.unref();
  const address = `http://127.0.0.1:${server.address().port}`;
  const source = `let said = [];
    const attempts = {
      edit: () => p.project.edit('Rename', (edit) => edit.set(p.project.data.id, { name: 'Renamed' })),
      network: async () => (await p.network.fetch('${address}/asked')).text,
      files: () => p.files.save('a.txt', 'a'),
      storage: () => p.storage.get('a'),
      fetch: () => fetch('${address}/direct').then(() => 'reached', () => 'blocked'),
      surroundings: () => [origin, typeof document, typeof RTCPeerConnection].join(),
    };
    async function tryAll() {
      said = await Promise.all(Object.entries(attempts).map(async ([name, run]) => {
        try { return name + ': ' + await run(); } catch (error) { return name + ': ' + error.message; }
      }));
    }
    export default p.definePlugin({
      screens: [{ id: 'trial', name: 'Trial', render: () => [p.ui.button('Try', tryAll), said] }],
      commands: [{ id: 'throw', name: 'Go wrong', run() { throw new Error('Oops'); } }],
    });`;
  await createProject(page);
  await dropPlugin(page, { id: 'curious', name: 'Curious', permissions: ['network'] }, source, /^Use the internet/);
  const screen = page.getByRole('dialog', { name: 'Curious: Trial' });
  await button(tree(page), 'Trial').click();
  await button(screen, 'Try').click();
  await expect(screen.locator('p')).toHaveText([
    'edit: It does not have permission to change your project.',
    'network: It does not have permission to use the internet.',
    'files: It does not have permission to open or save files.',
    'storage: It does not have permission to keep data on this device.',
    'fetch: blocked',
    'surroundings: null,undefined,undefined',
  ]);
  expect(requests).toEqual([]);
  await button(screen, 'Close').click();
  await expect(field(page, 'Project name')).toHaveValue('My game');

  await openManager(page);
  await card(page, 'Curious')
    .getByRole('switch', { name: /^Use the internet/ })
    .click();
  await expect(card(page, 'Curious').getByRole('switch', { name: /^Use the internet/ })).toBeChecked();
  await button(manager(page), 'Close').click();
  await expect(async () => {
    if (await screen.isHidden()) await button(tree(page), 'Trial').click();
    await button(screen, 'Try').click({ timeout: 2000 });
    await expect(screen).toContainText('network: hello', { timeout: 2000 });
  }).toPass();
  expect([...new Set(requests)]).toEqual(['/asked']);
  await button(screen, 'Close').click();

  await button(tree(page), 'Go wrong').click();
  await expect(page.getByRole('alert')).toContainText(
    'The plugin “Curious” was switched off. “main.js”, line 18: Oops',
  );
  await openManager(page);
  await expect(card(page, 'Curious').getByRole('switch', { name: 'On', exact: true })).not.toBeChecked();
  await button(card(page, 'Curious'), 'Reload').click();
  await button(manager(page), 'Close').click();
  await expect(button(tree(page), 'Go wrong')).toBeVisible();
  server.close();
});

test('a plugin made in the editor works, and can be rewritten there as a type of project', async ({ page }) => {
  await createProject(page);
  await openManager(page);
  await button(page, 'Make a plugin').click();
  await button(page, 'Make it').click();
  await button(manager(page), 'Close').click();
  await button(page, 'My plugin').click();
  await button(page, 'Add a greeting').click();
  await expect(panel(page, 'My plugin')).toContainText('Objects in this scene: 1');

  await openManager(page);
  await button(manager(page), 'More for My plugin').click();
  await menuItem(page, 'Edit the code').click();
  await expect(field(page, 'main.ts')).toContainText('definePlugin');
  await picture(page, 'plugin-source');
  await field(page, 'main.ts').fill(
    "export default { projectTypes: [{ id: 'list', name: 'List', build: (all) => '<h1>' + all.scenes[0].objects[0].name }] };",
  );
  await button(page, 'Save and reload').click();
  await button(manager(page), 'Close').click();
  await button(tree(page), 'Game settings').click();
  await field(page, 'Plays and exports as').selectOption({ label: 'List' });
  await button(page, 'Play').click();
  await expect(page.frameLocator('.preview iframe').getByRole('heading')).toHaveText('Greeting');
  expect(readFileSync(new URL(await exportPage(page)), 'utf8')).toBe('<h1>Greeting');
});

test('the documented extension is drawn in the editor, reloads live and works in an export', async ({ page }) => {
  await openScene(page, { variables: [{ name: 'Count' }], events: [{}] });
  await dropFiles(page, join(examples, 'Orbits.ts'));
  await expect(inspector(page)).toContainText('Planet');
  await picture(page, 'script-editor');
  await button(tree(page), 'Main').click();
  await button(tree(page), 'Add an object').click();
  await button(page, /^Planet/).click();
  await button(page, 'Place Planet in the scene').click();
  await field(inspector(page), 'Colour, as a code').fill('#00ff00');
  await field(inspector(page), 'X').fill('100');
  await field(inspector(page), 'Y').fill('100');
  await button(inspector(page), 'More').click();
  await field(inspector(page), 'Moons').fill('3');
  await expect.poll(async () => colourAt(page, await scenePoint(page, 130, 150))).toEqual([0, 255, 0]);
  await button(inspector(page), 'Add a behaviour').click();
  await button(page, /^Orbit /).click();
  await button(inspector(page), 'Add an effect').click();
  await button(page, /^Eclipse/).click();
  await picture(page, 'scripted-object');
  await button(tree(page), 'Events').click();
  await addInstruction(page, page.locator('.event').first(), 'condition', 'moons', 'Has moons');
  await page.keyboard.press('Escape');

  const game = await startPreview(page);
  const distance = async () => {
    const [{ x, y }] = (await gameState(game)).objects.Planet;
    return Math.round(Math.hypot(x - 480, y - 270));
  };
  await expect.poll(distance).toBe(100);
  const source = DOCUMENTED.get('Orbits.ts');
  await dropFiles(page, { name: 'Orbits.ts', bytes: Buffer.from(source.replace('instructions:', 'instruction:')) });
  await button(page, /^Problems/).click();
  await expect(panel(page, 'Problems')).toContainText('“instruction” means nothing. Did you mean “instructions”?');
  await dropFiles(page, {
    name: 'Orbits.ts',
    bytes: Buffer.from(source.replaceAll('this.radius *', 'this.radius * 2 *')),
  });
  await expect.poll(distance).toBe(200);
  await expect(panel(page, 'Problems')).toContainText('No problems.');

  const address = await exportPage(page);
  await page.goto(await playLink(page));
  const linked = await (await page.locator('.play-screen iframe').elementHandle()).contentFrame();
  await linked.waitForFunction(() => window.playloom?.snapshot().objects.Planet[0].y > 270);
  await page.setViewportSize({ width: 960, height: 540 });
  await page.goto(`${address}#manual`);
  await page.waitForFunction(() => window.playloom);
  await page.evaluate(() => {
    for (let step = 0; step < 60; step++) window.playloom.step();
    window.playloom.draw();
  });
  expect((await gameState(page)).objects.Planet).toMatchObject([{ x: expect.closeTo(480), y: expect.closeTo(470) }]);
  expect(await colourAt(page, { x: 520, y: 514 })).toEqual([0, 0, 128]);
});

test('a script event is typed with completion, and changes the running game', async ({ page }) => {
  await openScene(page, {
    objects: [boxObject('Coin')],
    instances: [{ object: 'coin' }],
    events: [{ type: 'script', source: '' }],
  });
  await button(tree(page), 'Events').click();
  const game = await startPreview(page);
  await field(page, 'Script').click();
  await page.keyboard.type("for (const each of picked('C");
  await page.getByRole('option', { name: 'Coin' }).click();
  await page.keyboard.type("')) each.move");
  await expect(page.getByRole('option', { name: /^moveTo/ })).toBeVisible();
  await picture(page, 'script-event');
  await page.getByRole('option', { name: /^moveTo/ }).click();
  await page.keyboard.type('(7, 8);');
  await expect.poll(async () => (await gameState(game)).objects.Coin).toMatchObject([{ x: 7, y: 8 }]);
});

test('a custom object is made from instances, given events, and taken to another project', async ({ page }) => {
  const instances = [100, 200].map((x) => ({ object: 'wheel', x, y: 100 }));
  await openScene(page, { objects: [boxObject('Wheel')], instances });
  await page.locator('.scene-canvas').click({ position: { x: 5, y: 5 } });
  await page.keyboard.press('Control+a');
  await button(page, 'More for the selection').click();
  await menuItem(page, 'Make a custom object').click();
  await button(page, 'Open').click();
  await picture(page, 'custom-object');
  await button(inspector(page), 'Add a function').click();
  await menuItem(page, /^Automatic events/).click();
  await button(page, 'Add event').click();
  await addInstruction(page, page.locator('.event').first(), 'action', 'y position', 'Y position', {
    Object: 'Wheel',
    Value: '30',
  });
  await button(tree(page), 'More for MyExtension').click();
  const file = await download(page, menuItem(page, 'Export to a file'));

  await button(page, 'My projects').click();
  await openScene(page, {});
  await dropFiles(page, file);
  await expect(button(tree(page), 'MyExtension')).toBeVisible();
  await button(tree(page), 'Add an object').click();
  await page.keyboard.type('myobj\n');
  await button(page, 'Place MyObject in the scene').click();
  await expect(field(inspector(page), 'Width')).toHaveValue('140');
  const game = await startPreview(page);
  await expect
    .poll(async () => (await gameState(game)).objects.MyObject[0].parts.Wheel)
    .toMatchObject([
      { x: 0, y: 30 },
      { x: 100, y: 30 },
    ]);
  await picture(page, 'custom-object-playing');
  await button(inspector(page), 'Edit its parts').click();
  await expect(page.locator('.tab.current')).toHaveText('MyObject');
});

test('a story plays, and exports as an accessible page that remembers the place', async ({ page }) => {
  await page.goto('./');
  await button(page, /^Story/).click();
  await expect(page.locator('.cm-content')).toContainText('old oak tree');
  await expect(button(tree(page), 'Add an object')).toBeHidden();
  await button(page, 'Play').click();
  await expect(button(page.frameLocator('.preview iframe'), 'Knock')).toBeVisible();
  await picture(page, 'story-editor');
  const address = await exportPage(page);
  await page.goto(await playLink(page));
  await button(page.frameLocator('.play-screen iframe'), 'Walk on').click();
  await expect(page.frameLocator('.play-screen iframe').getByRole('main')).toContainText('The forest grows dark');
  await page.goto(address);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.locator(':focus')).toHaveText('KnockOwl: Who is there?');
  await page.reload();
  await expect(page.getByRole('main')).toContainText('Who is there?The end');
  await button(page, 'Start again').click();
  await expect(button(page, 'Walk on')).toBeVisible();
});

test(
  'offline, a new script and a plugin start, and a mistake in a shader is named',
  INSTALLED,
  async ({ page, context }) => {
    const objects = [boxObject('Coin', 40, { effects: [{ name: 'Eclipse', type: 'Orbits.eclipse' }] })];
    const source = DOCUMENTED.get('Orbits.ts').replace('pixel(point)', 'pixl(point)');
    await page.goto('./');
    await expect(page.getByText('Works offline')).toBeVisible();
    await context.setOffline(true);
    await page.reload();
    await openScene(
      page,
      { objects, instances: [{ object: 'coin' }] },
      { scripts: [{ name: 'Orbits', language: 'typescript', source }] },
    );
    await button(tree(page), 'Add a script').click();
    await menuItem(page, /^Scripted extension/).click();
    await expect(inspector(page)).toContainText('Behaviours Spin');
    await dropPlugin(
      page,
      { id: 'hello', name: 'Hello' },
      "export default { panels: [{ id: 'a', name: 'Hi', place: 'side', render: () => 'No network needed' }] };",
    );
    await expect(tree(page)).toContainText('No network needed');
    await startPreview(page);
    await expect(panel(page, 'Console')).toContainText(/The shader of “Eclipse” has a mistake, at line 3: 'pixl'/);
  },
);
