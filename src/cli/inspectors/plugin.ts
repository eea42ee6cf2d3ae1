import { baseName } from '../../formats/files';
import { MANIFEST, pluginModules, readPlugin } from '../../formats/plugins/package';
import { isZip } from '../../formats/zip';
import type { Inspector } from '../inspector';

export default {
  order: -1,
  async inspect({ file, bytes, companions }) {
    const plugin = isZip(bytes) || baseName(file.path) === MANIFEST ? await readPlugin(await companions()) : undefined;
    return plugin && { plugin: plugin.manifest, modules: pluginModules(plugin).map(({ name }) => name) };
  },
} satisfies Inspector;
