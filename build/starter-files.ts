import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import type { Plugin } from 'vite';

/** The paths of the starters' files by the SHA-256 of their content, so that a link can name one instead of holding it. */
export function starterFiles(): Plugin {
  const id = 'virtual:starter-files';
  return {
    name: 'starter-files',
    resolveId: (source) => (source === id ? `\0${id}` : undefined),
    load(requested) {
      if (requested !== `\0${id}`) return undefined;
      const entries = readdirSync('public/starters', { recursive: true, encoding: 'utf8' })
        .map((path) => `starters/${path.replaceAll('\\', '/')}`)
        .filter((path) => path.includes('/assets/') && statSync(`public/${path}`).isFile())
        .sort()
        .map((path) => [
          createHash('sha256')
            .update(readFileSync(`public/${path}`))
            .digest('hex'),
          path,
        ]);
      return `export default ${JSON.stringify(Object.fromEntries(entries))};`;
    },
  };
}
