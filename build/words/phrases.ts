import { readdirSync, readFileSync } from 'node:fs';
import { builtInExtensions } from '../../extensions/index.ts';
import { INPUT_TYPES } from '../../runtime/compiler/catalogue.ts';
import { labelFromKey } from '../../runtime/extension/properties.ts';
import { ASSET_KINDS } from '../../runtime/project/types.ts';
import { MATERIALS } from '../../src/features/library/terrain-art.ts';
import { PRESETS } from '../../src/formats/sounds/synthesiser.ts';
import { wordingInExtension } from './from-extensions.ts';
import { type Phrase, phrasesInSource } from './from-source.ts';

const INTERFACE = ['src/app', 'src/ui', 'src/widgets', 'src/features'];
const ELSEWHERE = ['src/document', 'src/storage', 'src/formats', 'runtime', 'extensions'];
const SKIPPED = /\.(test|d)\.ts$|^src\/ui\/languages\.ts$/;

/** Tables whose keys are shown. */
const SHOWN_KEYS = [...Object.keys({ ...PRESETS, ...MATERIALS, ...INPUT_TYPES }), ...ASSET_KINDS];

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
    ...SHOWN_KEYS.map((key) => ({ text: labelFromKey(key) })),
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
