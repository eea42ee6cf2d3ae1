import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compile } from '../../runtime/compiler/compile';
import { inEnglish } from '../../runtime/project/message';
import { FORMAT_VERSION } from '../../runtime/project/migrations';
import { box, projectWith, registry, start } from '../../tests/support/games';
import { writeArchive } from './archive';
import { describeAsset } from './asset-file';
import { memoryFile } from './files';
import { openProject } from './open-project';
import { encodeText } from './text';
import { readZip, writeZip } from './zip';

const open = (bytes, name = 'game.zip') => openProject([memoryFile(name, bytes)]);
const zipOf = (project) => writeZip(new Map([['project.json', JSON.stringify(project)]]));
const coin = readFileSync('tests/fixtures/coin.png');

test('an archive keeps everything, under human names, and is the same when written again', async () => {
  const { fields } = await describeAsset('Pièce.png', coin);
  const project = projectWith(
    { objects: [box('Hero', { mask: [], future: [] })], variables: [{ name: 'List', value: [] }] },
    { assets: [fields, { ...fields, name: 'pièce.PNG' }], extra: { a: 1 } },
  );
  const bytes = await writeArchive(project, async () => coin);
  expect((await readZip(bytes, '')).map(({ path }) => path)).toEqual([
    'project.json',
    'assets/Pièce.png',
    'assets/pièce-2.PNG',
  ]);
  const opened = await open(bytes);
  expect(opened.project).toEqual(project);
  expect(await writeArchive(opened.project, async (hash) => opened.contents.get(hash))).toEqual(bytes);
});

test.each(Array.from({ length: FORMAT_VERSION }, (_, index) => index + 1))(
  'an archive of format %i opens whole and plays',
  async (version) => {
    const { project, notes } = await open(readFileSync(`tests/fixtures/formats/version-${version}.playloom.zip`));
    const run = start(project).send({ type: 'keyDown', key: 'Right' }).step(60);
    expect([notes, run.variables.Coins]).toEqual([[], 1]);
  },
);

test('a zip with a wrapping folder, clutter and UTF-16 opens like a clean one', async () => {
  const text = Buffer.from(
    `\uFEFF${JSON.stringify(projectWith({}, { name: 'Été' }), null, 1).replaceAll('\n', '\r\n')}`,
    'utf16le',
  );
  const bytes = await writeZip(
    new Map([
      ['__MACOSX/My game/._project.json', 'junk'],
      ['My game/project.json', text],
    ]),
  );
  expect((await open(bytes, 'GAME.ZIP')).project.name).toBe('Été');
});

test('one damaged object costs neither the project nor its value', async () => {
  const project = projectWith({ objects: [box('Hero'), box('Coin')] });
  project.scenes[0].objects[0].animations[0].frames = 'oops';
  const opened = (await open(await zipOf(project))).project;
  expect(opened.scenes[0].objects[0].animations[0]).toMatchObject({ frames: [], damaged: { frames: 'oops' } });
  expect(compile(opened, registry).problems.map(({ message }) => inEnglish(message))).toEqual([
    '“Idle” had damaged values (frames), so it uses the defaults for them.',
  ]);
  expect((await open(await writeArchive(opened, async () => undefined))).project).toEqual(opened);
});

test('bad files are refused with their cause', async () => {
  const good = await zipOf(projectWith({}));
  await expect(open(good.slice(0, -30))).rejects.toThrow('“game.zip” is cut off or damaged');
  await expect(open(await zipOf({ formatVersion: FORMAT_VERSION + 1 }))).rejects.toThrow('made with a newer version');
  await expect(open(await writeZip(new Map([['notes.txt', 'hi']])))).rejects.toThrow('“game.zip” is not a project');
  await expect(open(coin)).rejects.toThrow('is not a zip file');
  await expect(open(encodeText('{"formatVersion": 1, "na'), 'project.json')).rejects.toThrow('stops in the middle');
  await expect(open(encodeText('{\n"a": 1\n"b": 2}'), 'project.json')).rejects.toThrow('mistake on line 3');
  await expect(describeAsset('photo.png', encodeText('hello'))).rejects.toThrow('“photo.png” is not a picture');
});
