import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'vite';

const KIT = 'player-kit.json';

/** Puts the built player beside the editor, which fetches it to preview and export games. */
export function servePlayerKit(): Plugin {
  const read = (): Buffer => readFileSync(`dist/player/${KIT}`);
  return {
    name: 'serve-player-kit',
    configureServer(server) {
      server.middlewares.use(`/${KIT}`, (_, response) => response.end(read()));
    },
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: KIT, source: read() });
    },
  };
}

/** Extensions name their icons in text. This module holds just those icons, by name, instead of all of Lucide. */
export function extensionIcons(): Plugin {
  const id = 'virtual:extension-icons';
  return {
    name: 'extension-icons',
    resolveId: (source) => (source === id ? `\0${id}` : undefined),
    load(requested) {
      if (requested !== `\0${id}`) return undefined;
      const files = readdirSync('extensions', { recursive: true, encoding: 'utf8' }).filter((file) =>
        file.endsWith('.ts'),
      );
      const sources = files.map((file) => readFileSync(`extensions/${file}`, 'utf8')).join('\n');
      const names = [...new Set(Array.from(sources.matchAll(/\bicon: '([a-z\d-]+)'/g), ([, name]) => name))];
      const exported = (name: string): string =>
        name.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());
      const entries = names.map((name) => `"${name}": lucide.${exported(name)}`);
      return `import * as lucide from 'lucide-preact';\nexport default { ${entries.join(', ')} };`;
    },
  };
}

/** Has Lucide's icons drawn by `src/ui/create-icon.tsx`. */
export function leanIcons(): Plugin {
  return {
    name: 'lean-icons',
    enforce: 'pre',
    resolveId: (source) => (source === '../createLucideIcon.mjs' ? resolve('src/ui/create-icon.tsx') : undefined),
  };
}
