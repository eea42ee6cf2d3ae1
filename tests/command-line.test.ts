import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { readZip } from '../src/formats/zip';
import { gd, gdEvent, gdProject, gdVariable } from './support/gdevelop';

// These run the command as a user has it: packed, and installed outside the checkout.
const folder = mkdtempSync(join(tmpdir(), 'playloom-'));
const command = join(folder, 'node_modules/playloom/dist/cli/playloom.js');
const playloom = (...words) => spawnSync(process.execPath, [command, ...words], { cwd: folder, encoding: 'utf8' });
const write = (name, content) =>
  writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));

beforeAll(() => {
  // Packing a copy without its scripts keeps npm from rebuilding what other tests are using.
  const source = join(folder, 'source');
  mkdirSync(source);
  cpSync('dist', join(source, 'dist'), { recursive: true });
  writeFileSync(
    join(source, 'package.json'),
    JSON.stringify({ ...JSON.parse(readFileSync('package.json', 'utf8')), scripts: {} }),
  );
  execSync('npm pack ./source --silent', { cwd: folder });
  write('package.json', {});
  execSync(`npm install --offline --silent ./${readdirSync(folder).find((name) => name.endsWith('.tgz'))}`, {
    cwd: folder,
  });
  cpSync(resolve('tests/fixtures/formats/version-1.playloom.zip'), join(folder, 'game.zip'));
});
afterAll(() => rmSync(folder, { recursive: true }));

test('it serves the editor, and nothing outside it', async () => {
  expect(existsSync(join(folder, 'node_modules/.bin/playloom'))).toBe(true);
  const server = spawn(process.execPath, [command, '--port', '0']);
  try {
    const url = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(server.stdout, 'data')))[0];
    expect(await (await fetch(url)).text()).toContain('<title>Playloom</title>');
    expect((await fetch(`${url}..%2fcli%2fplayloom.js`)).status).toBe(404);
    expect(playloom('serve', '--port', new URL(url).port).stderr).toContain('is in use');
  } finally {
    server.kill();
  }
});

test('it exports a zip with few files, and only the extensions that the game uses', async () => {
  expect(playloom('export', 'game.zip', '--out', 'out/web.zip').status).toBe(0);
  const files = await readZip(readFileSync(join(folder, 'out/web.zip')), '');
  expect(files.map(({ path }) => path)).toEqual(
    expect.arrayContaining(['index.html', 'assets-1.js', 'game.js', 'credits.txt']),
  );
  expect(files.length).toBeLessThan(10);
  const script = new TextDecoder().decode(await files.find(({ path }) => path === 'game.js').read());
  expect([script.includes('extension-platformer.js'), script.includes('extension-top-down.js')]).toEqual([true, false]);
});

test('a converted GDevelop game traces as the original does, and a fault is told with its place', () => {
  const events = [
    gdEvent([gd('KeyPressed', '', 'Space')], [gd('ModVarScene', 'Held', '+', 1), gd('Delete', 'Nobody')]),
  ];
  write('old.json', gdProject({ variables: [gdVariable('Held', 0)], events }, { resources: {} }));
  write('inputs.json', {
    frames: 9,
    snapshots: [2, 9],
    inputs: [
      { frame: 3, keyDown: 'Space' },
      { frame: 7, keyUp: 'Space' },
    ],
  });
  expect(playloom('convert', 'old.json', '--out', 'new.zip').status).toBe(0);
  const [before, after] = ['old.json', 'new.zip'].map((name) => playloom('trace', name, '--inputs', 'inputs.json'));
  expect(JSON.parse(before.stdout)).toMatchObject({
    2: { variables: { Held: 0 } },
    9: { scene: 'Main', variables: { Held: 4 } },
  });
  expect(after.stdout).toBe(before.stdout);
  expect(after.stderr).toBe('scene “Main”, event 1, action 2: There is no object called “Nobody” here.\n');
  expect(JSON.parse(playloom('inspect', 'old.json').stdout).unsupported).toEqual([]);
});

test.each([
  [['export', 'nothing.zip', '--out', 'x.zip'], 'Cannot read “nothing.zip”: there is no such file.'],
  [['export', 'game.zip'], '--out is missing. Usage: playloom export PROJECT --out FILE'],
  [['export', 'game.zip', '--out', 'x.exe'], '“x.exe” must end in .zip or .html.'],
  [['convert', 'package.json', '--out', 'x.zip'], '“package.json” is not a project.'],
  [['exprot'], 'There is no command “exprot”.'],
])('%j fails with one clear line and writes nothing', (words, expected) => {
  const { status, stdout, stderr } = playloom(...words);
  expect([status, stdout, stderr.trimEnd().split('\n').length]).toEqual([1, '', 1]);
  expect(stderr).toContain(expected);
  expect(existsSync(join(folder, 'x.zip'))).toBe(false);
});
