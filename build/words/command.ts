import { readFileSync } from 'node:fs';
import type { Translations } from '../../src/ui/i18n.ts';
import { faultOf, readCatalogue, review, TRANSLATED, writeCatalogue } from './catalogues.ts';
import { allPhrases } from './phrases.ts';

const USAGE = 'Usage: npm run words -- missing | merge LIST ROWS | prune';

/** Lines of the form `NUMBER|cell|cell`. In a cell, `\|` is a bar and `\n` a line break. */
function readRows(path: string): string[][] {
  return readFileSync(path, 'utf8')
    .split(/\r?\n/)
    .filter((line) => /^\d+\|/.test(line))
    .map((line) => line.split(/(?<!\\)\|/).map((cell) => cell.replaceAll('\\|', '|').replaceAll('\\n', '\n')));
}

function writeCell(text: string): string {
  return text.replaceAll('|', '\\|').replaceAll('\n', '\\n');
}

/** `singular ~ plural`, or one text for every count. */
function readTranslation(cell: string): Translations[string] {
  const [one, other] = cell.split(' ~ ');
  return other === undefined ? cell : { one, other };
}

function listMissing(): void {
  const catalogues = TRANSLATED.map(readCatalogue);
  const missing = allPhrases().filter(({ text }) => catalogues.some((each) => !Object.hasOwn(each, text)));
  for (const [index, { text, one }] of missing.entries()) {
    console.log(`${index + 1}|${writeCell(one ? `${one} ~ ${text}` : text)}`);
  }
}

function merge(list: string, rows: string): void {
  const english = new Map(readRows(list).map(([number, cell]) => [number, cell.split(' ~ ').reverse()]));
  const catalogues = TRANSLATED.map(readCatalogue);
  const refuse = (reason: string): void => {
    console.error(reason);
    process.exitCode = 1;
  };
  for (const [number, ...cells] of readRows(rows)) {
    const [text, one] = english.get(number) ?? [];
    if (text === undefined) refuse(`Row ${number} is not in ${list}.`);
    else if (cells.length !== TRANSLATED.length) refuse(`Row ${number} needs a cell for each of ${TRANSLATED}.`);
    else {
      for (const [index, cell] of cells.entries()) {
        if (!cell) continue;
        const fault = faultOf({ text, one }, readTranslation(cell));
        if (fault) refuse(`Row ${number} (${TRANSLATED[index]}) ${fault}.`);
        else catalogues[index][text] = readTranslation(cell);
      }
    }
  }
  for (const [index, tag] of TRANSLATED.entries()) writeCatalogue(tag, catalogues[index]);
}

function prune(): void {
  const phrases = allPhrases();
  for (const tag of TRANSLATED) {
    const catalogue = readCatalogue(tag);
    for (const text of review(phrases, catalogue).stale) delete catalogue[text];
    writeCatalogue(tag, catalogue);
  }
}

export function run([command, ...files]: string[]): void {
  if (command === 'missing') listMissing();
  else if (command === 'merge' && files.length === 2) merge(files[0], files[1]);
  else if (command === 'prune') prune();
  else {
    console.error(USAGE);
    process.exitCode = 1;
  }
}
