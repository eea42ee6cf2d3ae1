import type { Project } from '../../runtime/project/types';
import type { Channel } from '../../runtime/scripting/channel';
import type { Plugin } from './declarations';

interface Connection {
  channel: Channel;
  id: string;
  plugin: Plugin;
  /** The plugin's wording in the user's language, by its English. */
  wording: Record<string, string>;
  /** The editor's state, as it last told it. */
  project: Project;
  selection: readonly string[];
  scene: string | undefined;
  listeners: Record<'project' | 'selection', Set<() => unknown>>;
  /** Renders every open view again, soon. */
  refresh(): void;
}

/** A sandbox holds one plugin. This is filled in before any of its code runs. */
export const connection = { plugin: {}, listeners: { project: new Set(), selection: new Set() } } as Connection;
