import { expect, test } from 'vitest';
import { inEnglish } from '../../../runtime/project/message';
import { FileSet, memoryFile } from '../files';
import { encodeText } from '../text';
import { pluginModules, readPlugin, wordingOf } from './package';
import { startOrder } from './start-order';

const MANIFEST = { id: 'a', name: 'A', version: '1.0.0', main: './main.js' };

function read(manifest, files = {}) {
  const all = { 'module.json': JSON.stringify({ ...MANIFEST, ...manifest }), 'main.js': '', ...files };
  return readPlugin(new FileSet(Object.entries(all).map(([path, text]) => memoryFile(`a/${path}`, encodeText(text)))));
}

test('only the modules that main leads to are read, and wording falls back on the base language', async () => {
  const plugin = await read(
    {},
    {
      'main.js': "import './lib'; import data from './data.json';",
      'lib/index.ts': "import '../main.js';",
      'data.json': '{}',
      'build.js': 'not code at all',
      'locales/pt.json': '{ "One": "Um", "Bus": "Autocarro" }',
      'locales/pt-BR.json': '{ "Bus": "Ônibus" }',
    },
  );
  expect(pluginModules(plugin).map(({ name }) => name)).toEqual(['main.js', 'lib/index.ts', 'data.json']);
  expect(wordingOf(plugin, 'pt-BR')).toEqual({ One: 'Um', Bus: 'Ônibus' });
});

test.each([
  [{ main: 'gone.js' }, {}, '“main” must be the path of a file of the plugin, but it is “gone.js”'],
  [{ version: 'new' }, {}, '“version” must be a version such as 1.0.0'],
  [{ permission: [] }, {}, 'Did you mean “permissions”?'],
  [{ permissions: ['camera'] }, {}, 'must be one of edit, network, files, storage, but it is “camera”'],
  [{ dependencies: { b: 'latest' } }, {}, '“b” must be a range such as ^1.0.0'],
  [{}, { 'main.js': '\nlet = = 1' }, '“main.js”, line 2: Unexpected token'],
])('%j %j is refused', async (manifest, files, cause) => {
  await expect(read(manifest, files)).rejects.toThrow(cause);
});

test('plugins start after those that they need, or are told why not', () => {
  const plugin = (id, dependencies = {}, enabled = true) => ({
    enabled,
    manifest: { ...MANIFEST, id, name: id, dependencies },
  });
  const { order, obstacles } = startOrder([
    plugin('user', { base: '^1.0.0' }),
    plugin('base'),
    plugin('off', {}, false),
    plugin('picky', { base: '^2.0.0' }),
    plugin('lonely', { gone: '*' }),
    plugin('waiting', { off: '*' }),
    plugin('egg', { hen: '*' }),
    plugin('hen', { egg: '*' }),
  ]);
  expect(order.map(({ manifest }) => manifest.id)).toEqual(['base', 'user']);
  expect(Object.fromEntries([...obstacles].map(([id, why]) => [id, inEnglish(why)]))).toEqual({
    picky: 'It needs “base” ^2.0.0, but 1.0.0 is installed.',
    lonely: 'It needs the plugin “gone”, which is not installed.',
    waiting: 'It needs “off”, which is not running.',
    hen: 'It and “egg” need each other.',
    egg: 'It needs “hen”, which is not running.',
  });
});
