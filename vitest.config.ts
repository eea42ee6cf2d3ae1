import { defineConfig } from 'vitest/config';
import { apiTypes } from './build/api-types.ts';

export default defineConfig({
  plugins: [apiTypes()],
  test: {
    include: ['{runtime,extensions,src,tests}/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    isolate: false,
    maxWorkers: '100%',
  },
});
