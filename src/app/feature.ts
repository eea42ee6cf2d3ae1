import type { LucideIcon } from 'lucide-preact';
import type { ComponentType } from 'preact';
import type { NodeKind } from '../../runtime/project/tree';
import type { Point } from '../../runtime/project/types';
import type { FileSet } from '../formats/files';
import type { Session } from './session';
import type { Tab } from './tabs';

/** Wording here is English, and is translated where it is shown. */

export interface Command {
  id: string;
  label: string;
  icon?: LucideIcon;
  /** Such as `Mod+Shift+Z`, where Mod is Ctrl or ⌘. */
  shortcuts?: string[];
  /** The shortcuts also work while the user is typing in a field. */
  whileTyping?: boolean;
  /** Left out of the command palette. */
  hidden?: boolean;
  /** The kinds of node whose menus offer it. */
  menus?: readonly NodeKind[];
  isAvailable?(session: Session): boolean;
  /** `subject` is the id of a node, when another feature runs the command for it. */
  run(session: Session, subject?: string): unknown;
}

/** Where within an editor someone is. Each editor gives the parts its own meaning. */
export interface Spot {
  node: string;
  index: number;
  mode: string;
}

/** What can be shown in a tab, for a node. */
export interface Editor {
  id: string;
  icon: LucideIcon;
  title(session: Session, id: string): string;
  /** Whether it is the place to show a node that belongs to no scene or sheet. */
  shows?(session: Session, id: string): boolean;
  /** Shows such a node, and a part of it, where that takes more than opening a tab with its id. */
  reveal?(session: Session, id: string, part?: string): void;
  /** For those who follow this user. `get` is reactive; `set` is given a peer's, which may hold anything. */
  spot?: { get(session: Session): Spot; set(session: Session, spot: Spot): void };
  component: ComponentType<{ id: string }>;
}

/** Where among its neighbours something goes; lower comes first. */
interface Ordered {
  order: number;
}

/**
 * A part of the inspector for nodes of some kinds. `ids` holds all selected nodes of the first one's kind. A part for
 * objects also shows for their instances, with the object's id.
 */
export interface InspectorPart extends Ordered {
  kinds: NodeKind[];
  component: ComponentType<{ id: string; ids: readonly string[] }>;
}

export interface Part extends Ordered {
  component: ComponentType;
}

/** What a scene editor tells those who draw over it. Its functions are reactive, and give screen pixels. */
export interface SceneOverlayProps {
  /** The scene or layout that is shown. */
  owner: string;
  toScreen(point: Point): Point;
  /** The corners of an instance's box; none if it is not shown. */
  cornersOf(instance: string): Point[];
}

export interface BottomPanel extends Part {
  id: string;
  label: string;
  icon: LucideIcon;
  isAvailable?(session: Session): boolean;
  count?(session: Session): number;
}

export interface Importer extends Ordered {
  /** Says whether it took the files. Those that it does not take go to the next importer. */
  take(session: Session, files: FileSet, options: ImportOptions): Promise<boolean>;
}

export interface ImportOptions {
  /** The object that the user wants the files added to. */
  object?: string;
  signal: AbortSignal;
}

/** Something ready-made in an Add menu. */
export interface Preset {
  id: string;
  kind: 'object' | 'behaviour' | 'scene';
  name: string;
  description: string;
  icon: string;
  section: string;
  /** `owner` is what the menu adds to: a scene, an object or the project. */
  create(owner: string): void;
}

/** A type of project other than a game. */
export interface System {
  id: string;
  name: string;
  description: string;
  /** The features whose lists it shows at the side, by name; all when absent. */
  features?: readonly string[];
  /** The one web page that Play shows and Share exports. */
  build(session: Session): Promise<string>;
  /** Runs when a project of this type opens, or a project becomes one. */
  start?(session: Session): void;
}

/** What a folder of `src/features` adds to the workspace: the default export of its `feature.ts`. */
export interface Feature {
  /** The name of its folder. The workspace sets it. */
  name?: string;
  commands?: Command[];
  editors?: Editor[];
  inspector?: InspectorPart[];
  tree?: Part[];
  topBar?: Part[];
  /** Shown under the top bar. A part renders nothing while it has nothing to say. */
  banners?: Part[];
  /** Shown after the title of each tab. */
  tabMarks?: (Ordered & { component: ComponentType<{ tab: Tab }> })[];
  /** Shown beside the editor. A part renders nothing while it has nothing to show. */
  dock?: Part[];
  bottom?: BottomPanel[];
  /** Shown at the end of the bar of the bottom panels, and no higher than its buttons. */
  status?: Part[];
  /** SVG drawn over the scene editor, under the user's own selection. */
  sceneOverlays?: (Ordered & { component: ComponentType<SceneOverlayProps> })[];
  importers?: Importer[];
  presets?: Preset[];
  systems?: System[];
  /** Runs when a project opens. What it returns runs when the project closes. */
  start?(session: Session): (() => void) | undefined;
}

export function defineFeature(feature: Feature): Feature {
  return feature;
}

type ListName = Exclude<keyof Feature, 'start' | 'name'>;

/** What all features contribute to one list, in order. */
export function contributions<Name extends ListName>(
  features: readonly Feature[],
  name: Name,
): NonNullable<Feature[Name]> {
  const items = features.flatMap<Partial<Ordered> | object>((feature) => feature[name] ?? []) as Partial<Ordered>[];
  return items.sort((a, b) => (a.order ?? 0) - (b.order ?? 0)) as NonNullable<Feature[Name]>;
}
