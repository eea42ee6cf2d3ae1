import { chmodSync } from 'node:fs';
import { defineConfig } from 'vite';
import { apiTypes } from './api-types.ts';

// Everything is bundled, so that the installed command needs no other package.
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  ssr: { noExternal: true },
  plugins: [apiTypes(), { name: 'executable', writeBundle: () => chmodSync('dist/cli/playloom.js', 0o755) }],
  build: {
    ssr: 'src/cli/main.ts',
    outDir: 'dist/cli',
    target: 'node20',
    assetsInlineLimit: Number.MAX_SAFE_INTEGER,
    rolldownOptions: {
      output: { entryFileNames: 'playloom.js', codeSplitting: false, postBanner: '#!/usr/bin/env node' },
    },
  },
});
