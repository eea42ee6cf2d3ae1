import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';

test('the import check fails on imports that point the wrong way', () => {
  const folder = mkdtempSync(join(tmpdir(), 'imports-'));
  const files = {
    'src/features/a/a.ts': "import '../b/b';",
    'src/features/b/b.ts': 'export {};',
    'runtime/world/world.ts': "import '../../src/features/b/b'; import 'yjs';",
    'extensions/x/index.ts': "import './helper';",
    'extensions/x/helper.ts': "import 'pixi.js'; import '../../runtime/world/world';",
  };
  for (const [path, code] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), code);
  }
  for (const name of ['.dependency-cruiser.cjs', 'tsconfig.json']) cpSync(name, join(folder, name));
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  const { status, stdout } = spawnSync('npx depcruise runtime extensions src', {
    cwd: folder,
    shell: true,
    encoding: 'utf8',
  });
  rmSync(folder, { recursive: true });
  expect(status).not.toBe(0);
  for (const rule of [
    'features-stay-apart',
    'runtime-stands-alone',
    'no-yjs-in-games',
    'extensions-use-the-public-api',
    'headless-code-needs-no-browser',
  ]) {
    expect(stdout).toContain(rule);
  }
});
