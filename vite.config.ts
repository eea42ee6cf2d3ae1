import { defineConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { apiTypes } from './build/api-types.ts';
import { extensionIcons, leanIcons, servePlayerKit } from './build/editor-plugins.ts';
import { pictureLibrary } from './build/picture-library.ts';
import { starterFiles } from './build/starter-files.ts';
import { trimPixi } from './build/trim-pixi.ts';
import { attachBroker } from './src/cli/broker.ts';

export default defineConfig({
  base: './',
  logLevel: 'warn',
  worker: { format: 'es' },
  build: { outDir: 'dist/app', target: 'es2022', chunkSizeWarningLimit: 2000 },
  plugins: [
    trimPixi(),
    extensionIcons(),
    leanIcons(),
    apiTypes(),
    servePlayerKit(),
    pictureLibrary(),
    starterFiles(),
    {
      name: 'broker',
      configureServer: async ({ httpServer }) => void (httpServer && (await attachBroker(httpServer))),
    },
    VitePWA({
      strategies: 'injectManifest',
      srcDir: 'sw',
      filename: 'service-worker.ts',
      injectRegister: false,
      includeManifestIcons: false,
      injectManifest: {
        globPatterns: ['**/*'],
        globIgnores: ['manifest.webmanifest'],
        maximumFileSizeToCacheInBytes: 20_000_000,
      },
      manifest: {
        name: 'Playloom',
        short_name: 'Playloom',
        description: 'Make 2D games in your browser: no code, no account, offline too.',
        display: 'standalone',
        background_color: '#f6f6fa',
        theme_color: '#6349e0',
        file_handlers: [{ action: './', accept: { 'application/zip': ['.zip', '.playloom'] } }],
        share_target: {
          action: './share',
          method: 'POST',
          enctype: 'multipart/form-data',
          params: {
            text: 'text',
            url: 'url',
            files: [{ name: 'files', accept: ['application/zip', '.zip', '.playloom', '.json'] }],
          },
        },
        icons: [
          { src: 'icons/icon-192.png', sizes: '192x192', type: 'image/png' },
          { src: 'icons/icon-512.png', sizes: '512x512', type: 'image/png' },
          { src: 'icons/maskable-192.png', sizes: '192x192', type: 'image/png', purpose: 'maskable' },
          { src: 'icons/maskable-512.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
        ],
      },
    }),
  ],
});
