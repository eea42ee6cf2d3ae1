import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import fc from 'fast-check';
import { describe, test } from 'vitest';
import { showLine } from '../extensions/dialogue/yarn/markup';
import { freshProgress, Runner } from '../extensions/dialogue/yarn/runner';
import { readStory } from '../extensions/dialogue/yarn/story';
import { compile } from '../runtime/compiler/compile';
import { filesUnder } from '../src/cli/disk';
import { FileSet, memoryFile } from '../src/formats/files';
import { headerEntry, toCatalogue } from '../src/formats/gettext/messages';
import { writeMo } from '../src/formats/gettext/mo';
import { writePo } from '../src/formats/gettext/po';
import { readMessages } from '../src/formats/gettext/read-messages';
import { readLesson } from '../src/formats/lessons/lesson';
import { readMap } from '../src/formats/maps/read-map';
import { openProject } from '../src/formats/open-project';
import { planAnimations } from '../src/formats/sheets/animations';
import { readSheet } from '../src/formats/sheets/read-sheet';
import { corpusPath } from './support/corpus';
import { damagedBytes, damagedJson, damagedText, survives } from './support/damage';
import { registry } from './support/games';

const json = (path) => JSON.parse(readFileSync(path, 'utf8'));
const riddle = json('public/starters/riddle/project.json');
const SLOW = { timeout: 120_000 };

test('Yarn', SLOW, () =>
  survives(
    fc.oneof(
      damagedText(riddle.scripts[0].source),
      damagedText(
        '#yarn1\ntitle: Start\n---\nHi {$a}<<b 1>> [b]c[/b][[Go|Start]]\n<<if $a > 1>>[[Start]]<<endif>>\n===',
      ),
    ),
    (source) => {
      const runner = new Runner(readStory([{ id: '', source }]), freshProgress(), {
        random: () => 0.5,
        call: () => undefined,
      });
      runner.start('Start');
      for (let turn = 0; turn < 12; turn++) {
        const { line, options } = runner.next();
        if (line) showLine(line, { language: 'en', translate: (text) => text });
        if (options) runner.choose(options.at(-1));
      }
    },
    1000,
  ),
);

test('gettext', SLOW, async () => {
  const entries = [
    headerEntry('Game', undefined, new Date(0)),
    { context: 'c', text: 'é', plural: 'b\n', forms: ['x', 'y'], notes: 'Hm' },
  ];
  const read = (name) => (content) => toCatalogue(readMessages(Buffer.from(content), name), name);
  await survives(damagedText(String(Buffer.from(writePo(entries)))), read('fr.po'), 1000);
  await survives(damagedBytes(writeMo(entries)), read('fr.mo'), 1000);
});

test('lessons', SLOW, () =>
  survives(damagedJson(json('public/lessons/sprite-sheet.json')), (text) =>
    readLesson(JSON.parse(text), 'lesson.json'),
  ),
);

test('archives', SLOW, async () => {
  const open = (name) => async (content) =>
    compile((await openProject([memoryFile(name, Buffer.from(content))])).project, registry);
  await survives(damagedBytes(readFileSync('tests/fixtures/formats/version-1.playloom.zip')), open('game.zip'), 150);
  await survives(damagedJson(riddle), open('project.json'));
  await survives(damagedJson(json('public/starters/orchard/project.json')), open('project.json'));
});

/** The smallest file of each format in a folder of the corpus. */
function samples(family) {
  const folder = corpusPath(family);
  const paths = folder ? Object.keys(json(join(folder, 'expected.json'))).map((path) => join(folder, path)) : [];
  const kindOf = (path) => `${basename(dirname(path))} ${path.split('.').at(-1)}`;
  const bySize = paths
    .filter((path) => /\.(json|xml|atlas|ase|aseprite|gif|tmx|tmj|ldtk)$/.test(path))
    .sort((a, b) => readFileSync(b).length - readFileSync(a).length);
  return [...new Map(bySize.map((path) => [kindOf(path), path])).values()].filter(
    (path) => readFileSync(path).length < 20_000,
  );
}

describe.each([
  [
    'sheets',
    async (file, files) => {
      const sheet = await readSheet(file, files);
      return sheet && planAnimations(sheet);
    },
  ],
  ['tilemaps', readMap],
])('%s', (family, read) => {
  test.each(samples(family).map((path) => [basename(path), path]))('%s', SLOW, async (name, path) => {
    const bytes = readFileSync(path);
    const files = new FileSet(await filesUnder(dirname(path)));
    const isJson = /\.(json|tmj|ldtk)$/.test(name);
    const inputs = isJson
      ? damagedJson(json(path))
      : /\.(xml|atlas|tmx)$/.test(name)
        ? damagedText(String(bytes))
        : damagedBytes(bytes);
    await survives(inputs, (content) => read(memoryFile(name, Buffer.from(content)), files), 100);
  });
});
