import { type Message, message } from '../../../runtime/project/message';
import { fitsRange, type Manifest } from './package';

interface Candidate {
  manifest: Manifest;
  enabled: boolean;
}

/** The plugins that can run, each after those that it needs, and why each other one that is switched on cannot. */
export function startOrder<Plugin extends Candidate>(
  plugins: readonly Plugin[],
): { order: Plugin[]; obstacles: Map<string, Message> } {
  const order = new Set<Plugin>();
  const obstacles = new Map<string, Message>();
  const obstacleTo = ({ manifest }: Plugin, path: readonly Plugin[]): Message | undefined => {
    for (const [id, range] of Object.entries(manifest.dependencies)) {
      const needed = plugins.find((plugin) => plugin.manifest.id === id);
      if (!needed) return message('It needs the plugin “{{name}}”, which is not installed.', { name: id });
      const { name, version } = needed.manifest;
      if (!fitsRange(version, range))
        return message('It needs “{{name}}” {{range}}, but {{version}} is installed.', { name, range, version });
      if (path.includes(needed)) return message('It and “{{name}}” need each other.', { name });
      if (!visit(needed, path)) return message('It needs “{{name}}”, which is not running.', { name });
    }
    return undefined;
  };
  const visit = (plugin: Plugin, path: readonly Plugin[]): boolean => {
    if (!plugin.enabled || order.has(plugin) || obstacles.has(plugin.manifest.id)) return order.has(plugin);
    const obstacle = obstacleTo(plugin, [...path, plugin]);
    if (obstacle) obstacles.set(plugin.manifest.id, obstacle);
    else order.add(plugin);
    return !obstacle;
  };
  for (const plugin of plugins) visit(plugin, []);
  return { order: [...order], obstacles };
}
