import type * as Model from './types';

export interface NodeOfKind {
  project: Model.Project;
  asset: Model.Asset;
  variable: Model.VariableDeclaration;
  object: Model.ObjectDefinition;
  animation: Model.Animation;
  behaviour: Model.Attachment;
  effect: Model.Attachment;
  group: Model.Group;
  scene: Model.SceneDefinition;
  layer: Model.LayerDefinition;
  instance: Model.Placement;
  sheet: Model.Sheet;
  layout: Model.Layout;
  event: Model.GameEvent;
  instruction: Model.Instruction;
  module: Model.Module;
  function: Model.FunctionDefinition;
  input: Model.Input;
  behaviourType: Model.BehaviourDeclaration;
  objectType: Model.ObjectDeclaration;
  script: Model.Script;
  catalogue: Model.Catalogue;
  pluginAsset: Model.PluginAsset;
}
export type NodeKind = keyof NodeOfKind;

/** For each kind of node, the fields that list other nodes, and their kind. */
export const CHILD_LISTS = {
  project: {
    assets: 'asset',
    variables: 'variable',
    objects: 'object',
    groups: 'group',
    scenes: 'scene',
    sheets: 'sheet',
    layouts: 'layout',
    modules: 'module',
    scripts: 'script',
    catalogues: 'catalogue',
    pluginAssets: 'pluginAsset',
  },
  asset: {},
  variable: {},
  object: { animations: 'animation', variables: 'variable', behaviours: 'behaviour', effects: 'effect' },
  animation: {},
  behaviour: {},
  effect: {},
  group: {},
  scene: {
    layers: 'layer',
    variables: 'variable',
    objects: 'object',
    groups: 'group',
    instances: 'instance',
    events: 'event',
  },
  layer: { effects: 'effect' },
  instance: {},
  sheet: { events: 'event' },
  layout: { instances: 'instance' },
  event: {
    variables: 'variable',
    loopConditions: 'instruction',
    conditions: 'instruction',
    actions: 'instruction',
    events: 'event',
  },
  instruction: { conditions: 'instruction' },
  module: {
    variables: 'variable',
    sceneVariables: 'variable',
    functions: 'function',
    behaviourTypes: 'behaviourType',
    objectTypes: 'objectType',
  },
  function: { inputs: 'input', groups: 'group', events: 'event' },
  input: {},
  behaviourType: { inputs: 'input', functions: 'function' },
  objectType: { inputs: 'input', functions: 'function', objects: 'object', groups: 'group', instances: 'instance' },
  script: {},
  catalogue: {},
  pluginAsset: {},
} as const satisfies Record<NodeKind, Record<string, NodeKind>>;

/** The fields that hold a table whose entries are edited, and merged, one by one. */
export const TABLE_FIELDS = ['properties', 'parameters', 'values'] as const;

/** For some kinds of node, the field whose text is merged letter by letter. */
export const TEXT_FIELDS: Partial<Record<NodeKind, string>> = { script: 'source', event: 'source' };

/** A node without the lists of other nodes. */
export type Fields<Kind extends NodeKind> = Omit<NodeOfKind[Kind], keyof (typeof CHILD_LISTS)[Kind]>;

export function childLists(kind: NodeKind): Readonly<Record<string, NodeKind>> {
  return CHILD_LISTS[kind];
}

export function childrenOf(node: Model.Node, list: string): Model.Node[] {
  return (node as unknown as Record<string, Model.Node[] | undefined>)[list] ?? [];
}

export type Visit = { [Kind in NodeKind]: { kind: Kind; node: NodeOfKind[Kind] } }[NodeKind];

/** Visits a node and all below it, parents first. */
export function walk(kind: NodeKind, node: Model.Node, visit: (found: Visit) => void): void {
  visit({ kind, node } as Visit);
  for (const [list, childKind] of Object.entries(childLists(kind))) {
    for (const child of childrenOf(node, list)) walk(childKind, child, visit);
  }
}
