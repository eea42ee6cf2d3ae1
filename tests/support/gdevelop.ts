import { readFileSync } from 'node:fs';
import { memoryFile } from '../../src/formats/files';
import { openProject } from '../../src/formats/open-project';
import { encodeText } from '../../src/formats/text';

export * from './gdevelop-json';
export const COIN = readFileSync('tests/fixtures/coin.png');

export function importGDevelop(project, others = {}) {
  const files = { 'game/game.json': project, ...others };
  const given = Object.entries(files).map(([path, json]) => memoryFile(path, encodeText(JSON.stringify(json))));
  return openProject([...given, memoryFile('game/art/coin.png', COIN)]);
}
