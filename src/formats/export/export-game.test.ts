import { readFileSync } from 'node:fs';
import JSZip from 'jszip';
import { expect, test } from 'vitest';
import { projectWith, registry } from '../../../tests/support/games';
import { exportGame, sizeWarnings } from './export-game';

const kit = JSON.parse(readFileSync('dist/app/player-kit.json', 'utf8'));

test('a game with 1,500 files exports as a handful, with its page at the root, as itch.io wants', async () => {
  const assets = Array.from({ length: 1500 }, (_, at) => ({
    name: `${at}.txt`,
    kind: 'text',
    hash: String(at).padStart(64, '0'),
  }));
  const request = {
    project: projectWith({}, { assets }),
    registry,
    kit,
    format: 'zip',
    readAsset: async () => Uint8Array.of(65),
  };
  const names = Object.keys((await JSZip.loadAsync((await exportGame(request)).bytes)).files);
  expect(names).toContain('index.html');
  expect(names.length).toBeLessThan(10);
});

test('a file over 200 MB, or more than 500 MB in all, gets a warning', () => {
  expect([[200e6, 200e6], [201e6], [200e6, 200e6, 101e6]].map((sizes) => sizeWarnings(sizes).length)).toEqual([
    0, 1, 1,
  ]);
});
