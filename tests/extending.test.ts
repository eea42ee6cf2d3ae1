import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { DOCUMENTED, writeDocumented } from './support/documented';

const folder = mkdtempSync(join(tmpdir(), 'extending-'));
const run = (file, ...words) =>
  spawnSync(process.execPath, [resolve(file), ...words], { cwd: folder, encoding: 'utf8' });
const playloom = (...words) => run('dist/cli/playloom.js', ...words);
const write = (name, value) => writeFileSync(join(folder, name), JSON.stringify(value));
afterAll(() => rmSync(folder, { recursive: true }));

test('a new plugin and every documented example agree with the generated types', () => {
  expect(playloom('init-plugin', 'My Tool').status).toBe(0);
  expect(JSON.parse(playloom('inspect', 'My Tool/module.json').stdout).plugin.id).toBe('my-tool');
  expect(playloom('init-plugin', 'My Tool').stderr).toContain('is not empty');
  writeDocumented(join(folder, 'My Tool'));
  writeFileSync(join(folder, 'My Tool/wrong.ts'), "import { ui } from 'playloom/plugin';\nui.text(1);");
  const { stdout } = run('node_modules/typescript/bin/tsc', '-p', 'My Tool');
  expect(stdout.trim().split('\n')).toEqual([expect.stringContaining('wrong.ts(2,9)')]);
});

test('only a trace that is told to runs scripts with the user’s rights', () => {
  const marker = join(folder, 'ran');
  const writing = `globalThis.process?.getBuiltinModule('fs').writeFileSync(${JSON.stringify(marker)}, '');`;
  const actions = [{ type: 'variables.number', parameters: { variable: 'Count', value: 'orbitCount() + 5' } }];
  write('project.json', {
    formatVersion: 1,
    scenes: [{ name: 'Main', variables: [{ name: 'Count' }], events: [{ actions }] }],
    scripts: [{ name: 'Orbits', language: 'typescript', source: writing + DOCUMENTED.get('Orbits.ts') }],
  });
  write('inputs.json', { frames: 1 });
  expect(JSON.parse(playloom('inspect', 'project.json').stdout).problems).toEqual([]);
  expect(playloom('export', 'project.json', '--out', 'game.html')).toMatchObject({ status: 0, stderr: '' });
  expect(playloom('convert', 'project.json', '--out', 'game.zip').status).toBe(0);
  expect(playloom('trace', 'project.json', '--inputs', 'inputs.json')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--scripts run'),
  });
  expect(existsSync(marker)).toBe(false);
  expect(
    JSON.parse(playloom('trace', 'project.json', '--inputs', 'inputs.json', '--scripts', 'run').stdout)[1].variables,
  ).toEqual({ Count: 5 });
  expect(existsSync(marker)).toBe(true);
});

test('a story exports as a small page, and a plugin’s type of project is refused', () => {
  const scripts = [{ name: 'Tale', language: 'yarn', source: 'title: Start\n---\nOnce upon a time\n===\n' }];
  write('story.json', { formatVersion: 1, system: 'story', scripts });
  expect(playloom('export', 'story.json', '--out', 'story.html').status).toBe(0);
  const page = readFileSync(join(folder, 'story.html'), 'utf8');
  expect(page).toContain('Once upon a time');
  expect(page).not.toContain('WebGL');
  write('quiz.json', { formatVersion: 1, system: 'quizzes.quiz' });
  expect(playloom('export', 'quiz.json', '--out', 'quiz.html').stderr).toContain('comes from the plugin “quizzes”');
});
