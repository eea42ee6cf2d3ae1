import { readdirSync, readFileSync } from 'node:fs';
import { builtInExtensions } from '../../extensions/index.ts';
import { wordingInExtension } from './from-extensions.ts';
import { type Phrase, phrasesInSource } from './from-source.ts';

const INTERFACE = ['src/app', 'src/ui', 'src/widgets', 'src/features'];
const ELSEWHERE = ['src/document', 'src/storage', 'src/formats', 'runtime', 'extensions'];
const SKIPPED = /\.(test|d)\.ts$|^src\/ui\/languages\.ts$/;

function inFile(path: string, isInterface: boolean): Phrase[] {
  return phrasesInSource(path, readFileSync(path, 'utf8'), isInterface);
}

function inFolder(folder: string, isInterface: boolean): Phrase[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
    .filter((path) => /\.tsx?$/.test(path) && !SKIPPED.test(path))
    .sort()
    .flatMap((path) => inFile(path, isInterface));
}

/** All the editor's wording, once each, with neighbours in the interface side by side. */
export function allPhrases(): Phrase[] {
  const found: Phrase[] = [
    ...INTERFACE.flatMap((folder) => inFolder(folder, true)),
    ...inFile('build/picture-library.ts', true),
    ...builtInExtensions.flatMap(wordingInExtension).map((text) => ({ text })),
    ...ELSEWHERE.flatMap((folder) => inFolder(folder, false)),
  ];
  const phrases = new Map<string, Phrase>();
  for (const phrase of found) {
    const hasWords = /\p{L}{2}/u.test(phrase.text.replace(/\{+[\w.:-]+\}+/g, ''));
    if (hasWords && !phrases.get(phrase.text)?.one) phrases.set(phrase.text, phrase);
  }
  return [...phrases.values()];
}
