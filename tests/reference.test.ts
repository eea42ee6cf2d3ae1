import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile } from '../runtime/compiler/compile';
import { loadProject } from '../src/cli/disk';
import { unsupportedIds } from '../src/formats/gdevelop/import';
import { corpusPath } from './support/corpus';
import { registry } from './support/games';

/** Raise this whenever more games match. */
const GAMES_THAT_MATCH = 78;

const check = corpusPath('../reference/check.mjs');
const extensions = corpusPath('gdevelop-extensions');

test.skipIf(!check)('public games play as they do in GDevelop', { timeout: 600_000 }, () => {
  const env = { ...process.env, AT_LEAST: String(GAMES_THAT_MATCH), GAMES: corpusPath('gdevelop') };
  const { status, stdout } = spawnSync(process.execPath, [check], { env, encoding: 'utf8' });
  console.log(stdout);
  expect(status).toBe(0);
});

test.skipIf(!extensions)('every public extension file runs whole', async () => {
  const files = readdirSync(extensions).filter((name) => name.endsWith('.json'));
  const gaps = [];
  for (const name of files) {
    const { project } = await loadProject(join(extensions, name));
    gaps.push(...unsupportedIds(compile(project, registry).problems).map((id) => `${name}: ${id}`));
  }
  expect(files.length).toBeGreaterThan(0);
  expect(gaps).toEqual([]);
});
