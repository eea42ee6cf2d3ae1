import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { corpusPath } from '../../../tests/support/corpus';
import { LESSONS } from '../../features/home/starters';
import { inLanguage, readLesson } from './lesson';

const folder = corpusPath('tutorials');
const json = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

test.each(folder ? Object.entries(json(folder, 'expected.json')) : [])(
  'GDevelop’s %s is read',
  (name, { id, flowEntries }) => {
    const lesson = readLesson(json(folder, name), name);
    expect(lesson.id).toBe(id);
    expect(lesson.flow.length).toBeGreaterThanOrEqual(flowEntries);
  },
);

test.each(LESSONS.map(({ id }) => id))('the lesson %s has every text in every language, with the same labels', (id) => {
  const found = [];
  JSON.stringify(readLesson(json(`public/lessons/${id}.json`), id), (key, value) =>
    key.endsWith('ByLocale') && found.push(value) ? undefined : value,
  );
  const labels = (text) => (text.match(/\{\{.*?\}\}/g) ?? []).sort();
  expect(found.length).toBeGreaterThan(5);
  for (const texts of found) {
    expect(Object.keys(texts)).toEqual(['en', 'es', 'fr', 'pt', 'de', 'ja', 'ar']);
    for (const text of Object.values(texts)) expect(labels(text)).toEqual(labels(texts.en));
  }
});

test('a text falls back on its language, then on English', () => {
  const text = { messageByLocale: { en: 'Hi', pt: 'Olá' } };
  expect(['pt-BR', 'fi'].map((language) => inLanguage(text, language))).toEqual(['Olá', 'Hi']);
});

test.each([
  [{ id: 'Jump', nextStepTrigger: { previewLaunchd: true } }, 'step “Jump” of “mine.json”, “nextStepTrigger”'],
  [{ tooltip: { description: { messageByLocale: { fr: 'Salut' } } } }, 'step “2” of “mine.json”, “tooltip.description'],
  [{ id: 'Start', tooltip: { title: 'Again' } }, 'step “Start” of “mine.json”, “id”'],
  [
    { id: 'Loop', tooltip: { title: 'Hm' }, shortcuts: [{ stepId: 'Start', trigger: { previewLaunched: true } }] },
    '“shortcuts”',
  ],
  [{ id: 'Odd', metaKind: 'fly' }, 'step “Odd” of “mine.json”, “metaKind”'],
  [null, 'step “2”'],
])('a faulty step is named: %j', (step, said) => {
  expect(() =>
    readLesson({ id: 'mine', flow: [{ id: 'Start', tooltip: { title: 'Hello' } }, step] }, 'mine.json'),
  ).toThrow(said);
});
