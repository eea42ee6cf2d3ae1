import type { NameKind } from '../extension/parameters';
import type { Registry } from '../extension/registry';
import { nameInId } from '../project/ids';
import { type NodeKind, walk } from '../project/tree';
import type {
  BehaviourDeclaration,
  FunctionDefinition,
  Group,
  Input,
  Module,
  Named,
  ObjectDeclaration,
  Project,
  SceneDefinition,
  VariableDeclaration,
} from '../project/types';
import { partsDefinition } from '../world/event-object';
import { Catalogue } from './catalogue';
import {
  type BehaviourSymbol,
  groupSymbol,
  type ObjectSymbol,
  objectSymbol,
  SELF_BEHAVIOUR,
  SELF_OBJECT,
  SymbolTable,
  traitsOf,
  type VariableHome,
  type VariableSymbol,
  variableSymbols,
} from './symbols';

/** A function, with what it belongs to. */
export interface FunctionPlace {
  definition: FunctionDefinition;
  module: Module;
  /** The behaviour, or the custom object, that it runs for. */
  behaviour?: BehaviourDeclaration | ObjectDeclaration;
  /** What it receives. A setter gets its getter's inputs, then the new value. */
  inputs: Input[];
}

/** The names that mean something at one place in the events. */
export class Scope {
  constructor(
    readonly index: ProjectIndex,
    readonly objects: SymbolTable<ObjectSymbol>,
    readonly variables: SymbolTable<VariableSymbol>,
    readonly scene?: SceneDefinition,
    readonly within?: FunctionPlace,
  ) {}

  withLocals(declarations: readonly VariableDeclaration[]): Scope {
    if (declarations.length === 0) return this;
    const variables = new SymbolTable(variableSymbols(declarations, { place: 'local' }), this.variables);
    return new Scope(this.index, this.objects, variables, this.scene, this.within);
  }

  /** The current name of whatever has this id. */
  nameOf(id: string): string | undefined {
    return this.variables.byId(id)?.name ?? this.index.named.get(id)?.name;
  }

  /** What to show for an id, even when its owner is gone. */
  labelOf(id: string): string {
    return this.nameOf(id) ?? nameInId(id);
  }

  /** The things that a text parameter of this kind can name. */
  candidates(kind: NameKind, object?: ObjectSymbol, assetKind?: string): Named[] {
    const { project } = this.index;
    const definitions = object?.members.flatMap(({ definition }) => definition ?? []) ?? [];
    if (kind === 'scene') return project.scenes;
    if (kind === 'layout') return project.layouts;
    if (kind === 'language') {
      const own = String(project.properties['translation.sourceLanguage'] ?? 'en');
      return [{ name: own }, ...project.catalogues].map(({ name }) => ({ id: '', name }));
    }
    if (kind === 'node') {
      const titles = project.scripts.flatMap(({ source }) => [...source.matchAll(/^title:(.+)$/gm)]);
      return titles.map(([, title]) => ({ id: '', name: title.trim() }));
    }
    if (kind === 'layer') return this.scene?.layers ?? [];
    if (kind === 'asset') return project.assets.filter((asset) => !assetKind || asset.kind === assetKind);
    if (kind === 'animation') return definitions.flatMap(({ animations }) => animations);
    if (kind === 'effect') return (object ? definitions : (this.scene?.layers ?? [])).flatMap(({ effects }) => effects);
    const frames = definitions.flatMap(({ animations }) => animations.flatMap((animation) => animation.frames));
    return [...new Set(frames.flatMap(({ points = {} }) => Object.keys(points)))].map((name) => ({ id: '', name }));
  }
}

export function setterValueId(setter: FunctionDefinition): string {
  return `${setter.id}.value`;
}

function inputSymbol({ id, name, type }: Input, home: VariableHome): VariableSymbol {
  const examples: Record<string, VariableSymbol['value']> = { number: 0, boolean: false, variable: undefined };
  return { id, name, home, value: Object.hasOwn(examples, type) ? examples[type] : '' };
}

/** What a project declares. It needs neither the events nor the instances, so the editor rebuilds it rarely. */
export class ProjectIndex {
  readonly catalogue: Catalogue;
  readonly functions = new Map<string, FunctionPlace>();
  private readonly scopes = new Map<string, Scope>();
  private names: Map<string, { kind: NodeKind; name: string }> | undefined;

  constructor(
    readonly project: Project,
    readonly registry: Registry,
    /** An earlier index of the project, whose catalogue serves again while the modules are the same. */
    earlier?: ProjectIndex,
  ) {
    const modules = earlier?.registry === registry ? earlier.project.modules : undefined;
    const isSame =
      modules?.length === project.modules.length && modules.every((each, at) => each === project.modules[at]);
    this.catalogue = earlier && isSame ? earlier.catalogue : new Catalogue(registry, project.modules);
    for (const module of project.modules) {
      this.addFunctions(module.functions, module);
      for (const behaviour of [...module.behaviourTypes, ...module.objectTypes])
        this.addFunctions(behaviour.functions, module, behaviour);
    }
  }

  /** All that has a name, by id. */
  get named(): ReadonlyMap<string, { kind: NodeKind; name: string }> {
    if (this.names) return this.names;
    const names = new Map<string, { kind: NodeKind; name: string }>();
    walk('project', this.project, ({ kind, node }) => {
      if ('name' in node) names.set(node.id, { kind, name: node.name });
    });
    names.set(SELF_OBJECT, { kind: 'object', name: 'Object' });
    names.set(SELF_BEHAVIOUR, { kind: 'behaviour', name: 'Behaviour' });
    for (const { inputs } of this.functions.values())
      for (const { id, name } of inputs) names.set(id, { kind: 'input', name });
    this.names = names;
    return names;
  }

  /** The scope at the top of a scene, a shared sheet or a function. */
  scopeOf(id: string): Scope {
    let scope = this.scopes.get(id);
    if (!scope) {
      const within = this.functions.get(id);
      const sceneId = this.project.sheets.find((sheet) => sheet.id === id)?.scene ?? id;
      const custom = this.project.modules.flatMap(({ objectTypes }) => objectTypes).find((each) => each.id === id);
      scope = within
        ? this.functionScope(within)
        : this.sceneScope(custom ? partsDefinition(custom) : this.project.scenes.find((s) => s.id === sceneId));
      this.scopes.set(id, scope);
    }
    return scope;
  }

  private addFunctions(functions: FunctionDefinition[], module: Module, behaviour?: FunctionPlace['behaviour']): void {
    for (const definition of functions) {
      const getter = functions.find(({ id }) => definition.kind === 'setter' && id === definition.getter);
      const value = getter && { id: setterValueId(definition), name: 'Value', type: getter.kind, label: '' };
      const inputs = getter && value ? [...getter.inputs, value] : definition.inputs;
      this.functions.set(definition.id, { definition, module, behaviour, inputs });
    }
  }

  private withGroups(objects: ObjectSymbol[], groups: readonly Group[]): SymbolTable<ObjectSymbol> {
    const table = new SymbolTable(objects);
    const member = (id: string): ObjectSymbol | undefined =>
      table.byId(id) ?? table.byName(this.named.get(id)?.name ?? id);
    const symbols = groups.map((group) =>
      groupSymbol(group, [...new Set(group.members.flatMap((id) => member(id) ?? []))]),
    );
    return new SymbolTable([...symbols, ...objects]);
  }

  private sceneScope(scene: SceneDefinition | undefined): Scope {
    const { project, catalogue } = this;
    const objects = [...project.objects, ...(scene?.objects ?? [])].map((object) => objectSymbol(object, catalogue));
    const variables = new SymbolTable([
      ...variableSymbols(project.variables, { place: 'global' }),
      ...variableSymbols(scene?.variables ?? [], { place: 'scene' }),
    ]);
    return new Scope(this, this.withGroups(objects, [...project.groups, ...(scene?.groups ?? [])]), variables, scene);
  }

  private functionScope(within: FunctionPlace): Scope {
    const { definition, module, behaviour, inputs } = within;
    const properties = (behaviour?.inputs ?? []).map((input, index) =>
      inputSymbol(input, { place: 'property', index }),
    );
    const received = inputs.map((input, index) =>
      inputSymbol(input, { place: input.type === 'variable' ? 'argument' : 'value', index }),
    );
    const behavioursOf = (object: string, list: Input[], symbols: VariableSymbol[]): BehaviourSymbol[] =>
      list.flatMap(({ id, name, type, of = '', object: owner = SELF_OBJECT }, index) =>
        type === 'behaviour' && owner === object ? [{ id, name, type: of, nameFrom: symbols[index] }] : [],
      );
    const objects = inputs
      .filter(({ type }) => type === 'object')
      .map(({ id, name, of = '' }) => this.parameterSymbol(id, name, of, behavioursOf(id, inputs, received)));
    const custom = behaviour && 'objects' in behaviour ? behaviour : undefined;
    if (custom) {
      const self = this.parameterSymbol(SELF_OBJECT, 'Object', custom.id, behavioursOf(SELF_OBJECT, inputs, received));
      objects.unshift(self, ...custom.objects.map((object) => objectSymbol(object, this.catalogue)));
    } else if (behaviour && 'objectType' in behaviour) {
      const behaviours: BehaviourSymbol[] = [
        { id: SELF_BEHAVIOUR, name: 'Behaviour', type: behaviour.id, nameFrom: 'self' },
        ...behavioursOf(SELF_OBJECT, behaviour.inputs, properties),
        ...behavioursOf(SELF_OBJECT, inputs, received),
      ];
      objects.unshift(this.parameterSymbol(SELF_OBJECT, 'Object', behaviour.objectType, behaviours));
    }
    const variables = new SymbolTable([
      ...variableSymbols(module.variables, { place: 'moduleGlobal', module: module.id }),
      ...variableSymbols(module.sceneVariables, { place: 'moduleScene', module: module.id }),
      ...properties,
      ...received.filter((_, index) => inputs[index].type !== 'object'),
    ]);
    return new Scope(
      this,
      this.withGroups(objects, [...(custom?.groups ?? []), ...definition.groups]),
      variables,
      undefined,
      within,
    );
  }

  private parameterSymbol(id: string, name: string, type: string, behaviours: BehaviourSymbol[]): ObjectSymbol {
    const traits = traitsOf(type, this.catalogue);
    return { id, name, members: [{ id, traits }], isGroup: false, open: true, traits, behaviours, variables: [] };
  }
}
