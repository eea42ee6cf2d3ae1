import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

const ROOT = resolve(process.env.PLAYLOOM_CORPUS ?? '../shared/corpus');

/** A path in the corpus of other people's files, which is not part of the project. If it is absent, that is said. */
export function corpusPath(...parts) {
  const path = join(ROOT, ...parts);
  if (existsSync(path)) return path;
  console.warn(`Skipping tests that need ${path}. Set PLAYLOOM_CORPUS to run them.`);
  return undefined;
}
