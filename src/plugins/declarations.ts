import type { PropertySchemas } from '../../runtime/extension/properties';
import type { NodeKind } from '../../runtime/project/tree';
import type { Project } from '../../runtime/project/types';
import type { CustomAsset } from './model';
import type { Content } from './ui';

export interface Contribution {
  /** Letters, digits and dashes. Projects store those of asset types and project types, so keep them. */
  id: string;
  name: string;
  description?: string;
  /** The path of an SVG or PNG file of the plugin; the plugin's own icon when absent. */
  icon?: string;
}

/** A dialog or a full screen. */
export interface Page extends Contribution {
  /** Runs again after every change. `argument` is what `open` was given. */
  render(argument?: unknown): Content;
}

export interface Panel extends Contribution {
  /** Below the editor, which is usual, or in the list at the side. */
  place?: 'bottom' | 'side';
  /** Runs again after every change. */
  render(): Content;
}

export interface Preset extends Contribution {
  /** Which Add menu offers it. */
  kind: 'object' | 'behaviour' | 'scene';
  /** Its heading there; the plugin's name when absent. */
  section?: string;
  /** `owner` is the id of the scene for an object, of the object for a behaviour, and of the project for a scene. */
  create(owner: string): unknown;
}

export interface Service {
  id: string;
  /** Runs when a project opens. Its timers and subscriptions end with the plugin. */
  start(): unknown;
}

export interface Command extends Contribution {
  /** The kinds of node whose menus offer it. Without any, it is in the command palette and the list of plugins. */
  menus?: NodeKind[];
  /** `node` is the id of the node whose menu was used. */
  run(node?: string): unknown;
}

export interface ChosenFile {
  name: string;
  bytes: Uint8Array;
  text: string;
}

export interface Importer {
  id: string;
  /** Without their dots, such as `gpl`. */
  endings: string[];
  run(file: ChosenFile): unknown;
}

export interface AssetType extends Contribution {
  schema: PropertySchemas;
  /** Fills its tab. Without it, the tab is a form made from the schema. */
  editor?(asset: CustomAsset): Content;
}

export interface ProjectType extends Contribution {
  /** Gives the one web page that Play shows and Share exports. */
  build(project: Project): string | Promise<string>;
}

export interface Plugin {
  panels?: Panel[];
  dialogs?: Page[];
  screens?: Page[];
  presets?: Preset[];
  services?: Service[];
  commands?: Command[];
  importers?: Importer[];
  assetTypes?: AssetType[];
  /** Shown under Game settings, and saved with each project. */
  settings?: PropertySchemas;
  projectTypes?: ProjectType[];
  /** The names of the extension points that other plugins can fill. */
  points?: string[];
  /** What it adds to the points of other plugins, by `plugin.point`. */
  fills?: Record<string, unknown[]>;
}

/** The default export of a plugin's `main`. */
export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
}
