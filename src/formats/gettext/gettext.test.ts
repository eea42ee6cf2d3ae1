import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { findProgram } from '../../../build/system-packages.js';
import { keyOf } from '../../../extensions/translation/phrases';
import { pluralRuleOf, readPluralRule } from '../../../extensions/translation/plural-rule';
import { corpusPath } from '../../../tests/support/corpus';
import { atStart, instruction, projectWith, registry } from '../../../tests/support/games';
import { encodeText } from '../text';
import { extractPhrases, fileEntries } from './extract';
import { KNOWN_LANGUAGES, pluralFormsFor } from './languages';
import { countStates, headerEntry, toCatalogue } from './messages';
import { writeMo } from './mo';
import { writePo } from './po';
import { readMessages } from './read-messages';

const hasGettext = Boolean(findProgram('msgfmt'));
const folder = corpusPath('gettext');
const files = folder ? Object.entries(JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'))) : [];
const open = (name) => readMessages(readFileSync(join(folder, name)), name);

/** What GNU gettext compiles a file to, after all its checks. */
function compiledByGnu(po) {
  const { status, stdout, stderr } = spawnSync('msgfmt', ['--check', '-o', '-', '-'], { input: po });
  // A template rightly names no language.
  expect([status, String(stderr).replace(/.*'Language' still has.*\n/, '')]).toEqual([0, '']);
  return stdout;
}

describe.skipIf(!folder || !hasGettext)('real catalogues', () => {
  test.each(files.filter(([, { valid }]) => valid))('%s gives what GNU gettext reads', (name, expected) => {
    const messages = open(name);
    const live = messages.entries.filter(({ obsolete }) => !obsolete);
    expect(expected).toMatchObject({
      ...countStates(live),
      obsolete: messages.entries.length - live.length,
      withContext: live.filter(({ context }) => context !== undefined).length,
      withPlural: live.filter(({ plural }) => plural !== undefined).length,
    });
    const catalogue = toCatalogue(messages, name);
    for (const [number, form] of Object.entries(expected.pluralIndex ?? {}))
      expect(pluralRuleOf(catalogue).formFor(Number(number))).toBe(form);
    for (const { id, context, text, forms } of expected.samples ?? [])
      expect(catalogue.values[keyOf({ text: id, context })].forms).toEqual(forms ?? [text]);

    const written = [
      headerEntry('Game', { ...catalogue, name: catalogue.name || 'et' }, new Date(0)),
      ...messages.entries,
    ];
    expect(readMessages(writePo(written), 'ours.po').entries.map(({ forms }) => forms)).toEqual(
      messages.entries.map(({ forms }) => forms),
    );
    expect(readMessages(writeMo(written), 'ours.mo')).toEqual(
      readMessages(compiledByGnu(writePo(written)), 'theirs.mo'),
    );
  });

  test.each(files.filter(([, { valid }]) => !valid))('%s is refused at its line', (name, { errorLine }) => {
    expect(() => open(name)).toThrow(`line ${errorLine}`);
  });
});

test.skipIf(!hasGettext)('a catalogue is updated from the project and keeps its translations', () => {
  const say = (value) => instruction('text.text', { object: 'Title', value });
  const project = projectWith(
    {
      objects: [{ name: 'Title', type: 'text.text', properties: { text: 'Say "hi"\nnow\n' } }],
      events: [atStart([say('_n("{n} egg", "{n} eggs", 2) + _c("door", "Open") + _("a" + "b")')])],
    },
    {
      scripts: [{ language: 'yarn', source: 'title: Start\n---\nOwl: Hoo #line:1\n<<flap>>\n-> Bye <<if true>>\n===' }],
      catalogues: [
        {
          name: 'pl',
          pluralForms: pluralFormsFor('pl'),
          values: { 'Say "hi"\nnow\n': { forms: ['Cześć'] }, Gone: { forms: ['Brak'] } },
        },
      ],
    },
  );
  const entries = fileEntries(project, extractPhrases(project, registry), project.catalogues[0]);
  expect(readMessages(writePo(entries), 'pl.po').entries).toEqual([
    { text: 'Say "hi"\nnow\n', forms: ['Cześć\n'] },
    { text: '{n} egg', plural: '{n} eggs', forms: ['', '', ''] },
    { context: 'door', text: 'Open', forms: [''] },
    { text: 'Owl: Hoo', forms: [''] },
    { text: 'Bye', forms: [''] },
    { text: 'Gone', forms: ['Brak'], obsolete: true },
  ]);
  compiledByGnu(writePo(entries));
  compiledByGnu(writePo(fileEntries(project, extractPhrases(project, registry))));
  expect(String(execFileSync('msgunfmt', ['-'], { input: writeMo(entries), stdio: 'pipe' }))).toContain('Cześć');
});

test.each(KNOWN_LANGUAGES)('the plural rule for %s uses each of its forms', (tag) => {
  const { count, formFor } = readPluralRule(pluralFormsFor(tag));
  expect(new Set(Array.from({ length: 200 }, (_, number) => formFor(number))).size).toBe(count);
});

test('Windows line ends, UTF-16 and a header that names the old charset all read like a clean file', () => {
  const text = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=ISO-8859-1\\n"\n\nmsgid "Summer"\nmsgstr "Été"\n';
  const windows = text.replaceAll('\n', '\r\n');
  for (const bytes of [
    encodeText(`\uFEFF${windows}`),
    Buffer.from(`\uFEFF${windows}`, 'utf16le'),
    Buffer.from(text, 'latin1'),
  ])
    expect(readMessages(bytes, 'fr.po').entries).toEqual([{ text: 'Summer', forms: ['Été'] }]);
});
