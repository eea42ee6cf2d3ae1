import { existsSync, readdirSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vite';
import type { PlayerKit } from '../src/formats/export/player-kit.ts';
import { trimPixi } from './trim-pixi.ts';

const input: Record<string, string> = {
  export: 'runtime/player/start-export.ts',
  preview: 'runtime/player/start-preview.ts',
  scripts: 'runtime/scripting/load-scripts.ts',
  'shader-effects': 'runtime/scripting/shader-effects.ts',
  'describe-scripts': 'runtime/scripting/describe.ts',
  'script-worker': 'runtime/scripting/script-worker.ts',
  plugin: 'src/plugins/start-plugin.ts',
  story: 'src/story/player.ts',
};
for (const id of readdirSync('extensions')) {
  if (existsSync(`extensions/${id}/index.ts`)) input[`extension-${id}`] = `extensions/${id}/index.ts`;
  if (existsSync(`extensions/${id}/view.ts`)) input[`view-${id}`] = `extensions/${id}/view.ts`;
}

/** Gathers the chunks into the one file from which games are put together. */
function playerKit(): Plugin {
  return {
    name: 'player-kit',
    enforce: 'post',
    generateBundle(_, bundle) {
      const kit: PlayerKit = {};
      for (const [name, chunk] of Object.entries(bundle)) {
        if (chunk.type !== 'chunk') throw new Error(`A game can only ship code, but ${name} is a file. Inline it.`);
        const needs = [...chunk.imports, ...chunk.dynamicImports].filter((other) => other in bundle);
        kit[name] = { code: chunk.code, needs };
      }
      for (const name of Object.keys(bundle)) delete bundle[name];
      this.emitFile({ type: 'asset', fileName: 'player-kit.json', source: JSON.stringify(kit) });
    },
  };
}

// The player is built as CommonJS chunks, which the editor can join into one classic script without a bundler.
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  define: { 'process.env.NODE_ENV': '"production"' },
  plugins: [trimPixi(), playerKit()],
  build: {
    outDir: 'dist/player',
    target: 'es2022',
    lib: { entry: input, formats: ['cjs'] },
    rolldownOptions: {
      preserveEntrySignatures: 'allow-extension',
      output: {
        exports: 'named',
        dynamicImportInCjs: false,
        entryFileNames: '[name].js',
        chunkFileNames: '[hash].js',
      },
    },
  },
});
