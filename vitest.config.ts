import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['{runtime,extensions,src,tests}/**/*.test.ts'], testTimeout: 120_000, isolate: false },
});
