import { formatColour, parseColour } from '../../../runtime/project/colour';
import type { Draft } from '../../../runtime/project/schema';
import type { Layout, Properties, SceneDefinition, Sheet } from '../../../runtime/project/types';
import type { Conversion, VariableList } from './conversion';
import { convertEvents } from './events';
import { convertEffects, ObjectTable } from './objects';
import { Raw } from './raw';
import type { Surroundings } from './surroundings';

/** What every scene can see. */
export interface Globals {
  objects: ObjectTable;
  variables: VariableList;
  definition: Surroundings['definition'];
}

/** The events of a scene or a shared sheet, and what they turned out to use. */
interface EventSource {
  id: string;
  raw: Raw;
  links: Set<EventSource>;
  uses: Map<string, [name: string, object?: string]>;
}

function linkTargets(events: Raw[]): string[] {
  return events.flatMap((event) => [
    ...(event.text('type').endsWith('::Link') ? [event.text('target')] : []),
    ...linkTargets(event.list('events')),
  ]);
}

class SceneParts {
  readonly objects: ObjectTable;
  readonly variables: VariableList;
  readonly layers: Map<string, string>;

  constructor(
    conversion: Conversion,
    readonly source: EventSource,
    globals: Globals,
  ) {
    this.objects = new ObjectTable(conversion, source.raw, globals.objects);
    this.variables = conversion.variables(source.raw.list('variables'));
    this.layers = new Map(
      source.raw.list('layers').map((layer) => [layer.text('name'), conversion.id(layer.text('name') || 'base')]),
    );
  }
}

/** Converts a project's scenes, shared events and layouts, which all lean on each other. */
export class SceneConverter {
  private readonly scenes: SceneParts[];
  private readonly sheets: EventSource[];

  constructor(
    private readonly conversion: Conversion,
    private readonly project: Raw,
    private readonly globals: Globals,
  ) {
    const source = (raw: Raw): EventSource => ({
      id: conversion.id(raw.text('name')),
      raw,
      links: new Set(),
      uses: new Map(),
    });
    this.scenes = project.list('layouts').map((raw) => new SceneParts(conversion, source(raw), globals));
    this.sheets = project.list('externalEvents').map(source);
    for (const each of this.sources) {
      for (const name of linkTargets(each.raw.list('events'))) each.links.add(this.sourceNamed(name) ?? each);
    }
    // A set visits what is added while it is being walked, so this reaches links of links.
    for (const { links } of this.sources)
      for (const linked of links) for (const further of linked.links) links.add(further);
  }

  convert(): { scenes: Draft<SceneDefinition>[]; sheets: Draft<Sheet>[]; layouts: Draft<Layout>[] } {
    const scenes = this.scenes.map((scene) => this.convertScene(scene));
    const sheets = this.sheets.map((sheet) => {
      const users = this.scenes.filter(({ source }) => source.links.has(sheet));
      const associated = this.associated(sheet.raw);
      const scene = users.find((user) => user === associated) ?? users[0] ?? associated ?? this.anyScene();
      return {
        id: sheet.id,
        name: sheet.raw.text('name'),
        scene: scene.source.id,
        events: this.eventsOf(sheet, scene, users),
      };
    });
    // Each scene gets its own namesakes of the variables that the events it includes use.
    for (const { source, variables, objects } of this.scenes) {
      for (const [name, object] of [...source.links].flatMap(({ uses }) => [...uses.values()])) {
        for (const list of object === undefined ? [variables] : (objects.known.get(object)?.variables ?? []))
          list.ensure(name);
      }
    }
    return { scenes, sheets, layouts: this.project.list('externalLayouts').map((raw) => this.convertLayout(raw)) };
  }

  private get sources(): EventSource[] {
    return [...this.sheets, ...this.scenes.map(({ source }) => source)];
  }

  private sourceNamed(name: string): EventSource | undefined {
    return this.sources.find(({ raw }) => raw.text('name') === name);
  }

  private associated(raw: Raw): SceneParts | undefined {
    return this.scenes.find(({ source }) => source.raw.text('name') === raw.text('associatedLayout'));
  }

  private anyScene(): SceneParts {
    return (
      this.scenes[0] ??
      new SceneParts(this.conversion, { id: '', raw: new Raw({}), links: new Set(), uses: new Map() }, this.globals)
    );
  }

  /** Shared events can name what only another of the scenes that include them has. */
  private eventsOf(
    source: EventSource,
    scene: SceneParts,
    others: SceneParts[] = [],
  ): Draft<SceneDefinition>['events'] {
    const { conversion, globals } = this;
    return convertEvents(source.raw.list('events'), {
      conversion,
      objects: new Map([...others, scene].flatMap(({ objects }) => [...objects.known])),
      variables: [
        scene.variables.declared,
        globals.variables.declared,
        ...others.map(({ variables }) => variables.declared),
      ],
      sceneVariables: scene.variables,
      globalVariables: globals.variables,
      definition: globals.definition,
      onUse: (name, object) => source.uses.set(JSON.stringify([name, object]), [name, object]),
      link: (name) => this.sourceNamed(name)?.id,
    });
  }

  private sceneProperties(raw: Raw): Properties {
    const { conversion } = this;
    const properties: Properties = Object.assign(
      {},
      ...conversion.rules.tables.map(({ scene }) => scene?.(raw, conversion)),
    );
    for (const shared of raw.list('behaviorsSharedData')) {
      const mapping = conversion.rules.behaviours.get(shared.text('type'));
      for (const [key, value] of Object.entries(mapping?.shared?.(shared, conversion) ?? {}))
        properties[`${mapping?.type}.${key}`] = value;
    }
    return properties;
  }

  private convertScene(scene: SceneParts): Draft<SceneDefinition> {
    const { conversion } = this;
    const { source, objects, variables, layers } = scene;
    const { id, raw } = source;
    return {
      id,
      name: raw.text('name'),
      background: formatColour(parseColour(['r', 'v', 'b'].map((part) => raw.number(part)).join(';'))),
      properties: this.sceneProperties(raw),
      layers: raw.list('layers').map((layer) => ({
        id: layers.get(layer.text('name')),
        name: layer.text('name'),
        visible: layer.boolean('visibility', true),
        locked: layer.boolean('isLocked') || undefined,
        properties: Object.assign({}, ...conversion.rules.tables.map((table) => table.layer?.(layer, conversion))),
        effects: [
          ...convertEffects(conversion, layer),
          ...conversion.rules.tables
            .flatMap((table) => table.layerEffects?.(layer) ?? [])
            .map((effect) => ({ ...effect, id: conversion.id(effect.name) })),
        ],
      })),
      variables: variables.declarations,
      objects: objects.objects,
      groups: objects.groups,
      instances: raw.list('instances').map((instance) => objects.instance(instance, layers)),
      events: this.eventsOf(source, scene),
    };
  }

  private convertLayout(raw: Raw): Draft<Layout> {
    const instances = raw.list('instances');
    const fitting = this.scenes.find(({ objects }) =>
      instances.every((instance) => objects.known.has(instance.text('name'))),
    );
    const { source, objects, layers } = this.associated(raw) ?? fitting ?? this.anyScene();
    const name = raw.text('name');
    return {
      id: this.conversion.id(name),
      name,
      scene: source.id,
      instances: instances.map((instance) => objects.instance(instance, layers)),
    };
  }
}
