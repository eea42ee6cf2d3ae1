import type { ProjectIndex } from '../../../runtime/compiler/project-index';
import { showExpression } from '../../../runtime/compiler/references';
import { newId } from '../../../runtime/project/ids';
import { walk } from '../../../runtime/project/tree';
import type { Asset, GameEvent, Instruction, ObjectDefinition, Placement, Point } from '../../../runtime/project/types';
import type { Edit, Position } from '../edit';
import type { ProjectDocument } from '../project-document';
import { instructionKindOf, scopeAt, setParameters } from './events';
import { withFreshIds } from './nodes';
import { addAsset, addObject } from './objects';
import { outermost } from './selection';

/** What was copied. It needs nothing from the project that it came from, so it can be pasted into any. */
export interface Clip {
  /** Their formulas hold names and not references, so that they find their namesakes wherever they land. */
  events: GameEvent[];
  conditions: Instruction[];
  actions: Instruction[];
  instances: Placement[];
  /** Those that were copied, or else those of the instances. */
  objects: ObjectDefinition[];
  assets: Asset[];
  /** The names of the instances' layers, by id. */
  layers: Record<string, string>;
}

function withNames<Kind extends 'event' | 'instruction'>(
  doc: ProjectDocument,
  index: ProjectIndex,
  kind: Kind,
  ids: string[],
) {
  const copies = structuredClone(ids.flatMap((id) => doc.tree(kind, id) ?? [])) as (Kind extends 'event'
    ? GameEvent
    : Instruction)[];
  for (const copy of copies) {
    walk(kind, copy, ({ kind: found, node }) => {
      if (found !== 'event' && found !== 'instruction') return;
      const scope = scopeAt(doc, index, node.id);
      for (const [name, source] of Object.entries(node.parameters))
        node.parameters[name] = showExpression(source, scope);
    });
  }
  return copies;
}

export function canCopy(doc: ProjectDocument, id: string): boolean {
  return ['event', 'instruction', 'instance', 'object'].includes(doc.kindOf(id) ?? '');
}

export function copyNodes(doc: ProjectDocument, index: ProjectIndex, selected: readonly string[]): Clip {
  const ids = outermost(doc, selected);
  const instructions = (kind: string): Instruction[] =>
    withNames(
      doc,
      index,
      'instruction',
      ids.filter((id) => instructionKindOf(doc.placeOf(id)?.list ?? '') === kind),
    );
  const instances = ids.flatMap((id) => doc.get('instance', id) ?? []);
  const objects = [...new Set([...ids, ...instances.map(({ object }) => object)])].flatMap((id) =>
    doc.kindOf(id) === 'object' ? (doc.tree('object', id) ?? []) : [],
  );
  const text = JSON.stringify([objects, instances]);
  return {
    events: withNames(doc, index, 'event', ids),
    conditions: instructions('condition'),
    actions: instructions('action'),
    instances,
    objects,
    assets: doc.outline().assets.filter(({ id }) => text.includes(`"${id}"`)),
    layers: Object.fromEntries(instances.map(({ layer }) => [layer, doc.nameOf(layer)])),
  };
}

/** Pastes the clip's events, conditions or actions, whichever the position takes. Returns the new ids. */
export function pasteLogic(
  doc: ProjectDocument,
  edit: Edit,
  index: ProjectIndex,
  clip: Clip,
  position: Position,
): string[] {
  const kind = position.list === 'events' ? 'event' : 'instruction';
  const originals = kind === 'event' ? clip.events : clip[`${instructionKindOf(position.list)}s`];
  const copies = withFreshIds(kind, originals);
  const ids = edit.addAll(kind, position, copies);
  for (const copy of copies) {
    walk(kind, copy, ({ kind: found, node }) => {
      if (found !== 'event' && found !== 'instruction') return;
      setParameters(doc, edit, index, node.id, {});
      // A link names its events by reference alone.
      const { scenes, sheets } = index.project;
      const { sheet } = node.parameters;
      const target =
        node.type === 'link' &&
        [...sheets, ...scenes].find(({ id }) => showExpression(`{${id}}`, index.scopeOf(id)) === sheet);
      if (target) edit.setEntry(node.id, 'parameters', 'sheet', `{${target.id}}`);
    });
  }
  return ids;
}

/** Adds the files that some JSON from a clip refers to, where the project lacks them, and points it at them. */
function withAssets<Value>(doc: ProjectDocument, edit: Edit, clip: Clip, value: Value): Value {
  let text = JSON.stringify(value);
  for (const { id, ...fields } of clip.assets) {
    if (!text.includes(`"${id}"`) || doc.get('asset', id)?.hash === fields.hash) continue;
    text = text.replaceAll(`"${id}"`, `"${addAsset(doc, edit, fields)}"`);
  }
  return JSON.parse(text);
}

export function pasteObject(
  doc: ProjectDocument,
  edit: Edit,
  clip: Clip,
  object: ObjectDefinition,
  scene: string,
): string {
  return addObject(doc, edit, scene, withFreshIds('object', [withAssets(doc, edit, clip, object)])[0]);
}

/** Instances become instances of the scene's namesakes. An object that has none there comes along, with its files. */
export function pasteInstances(
  doc: ProjectDocument,
  edit: Edit,
  clip: Clip,
  target: { owner: string; scene: string; offset: Point },
): string[] {
  const { owner, scene, offset } = target;
  const inSight = [...doc.children('object', scene, 'objects'), ...doc.children('object', doc.id, 'objects')];
  const fresh = new Map<string, string>();
  for (const object of clip.objects) {
    const fitting = inSight.filter(({ type }) => type === object.type);
    const known = fitting.find(({ id }) => id === object.id) ?? fitting.find(({ name }) => name === object.name);
    const id = known?.id ?? pasteObject(doc, edit, clip, object, scene);
    fresh.set(object.id, id);
    const variables = doc.children('variable', id, 'variables');
    for (const variable of object.variables) {
      const twin =
        variables.find((each) => each.id === variable.id) ?? variables.find(({ name }) => name === variable.name);
      if (twin) fresh.set(variable.id, twin.id);
    }
  }
  const layers = doc.children('layer', scene, 'layers');
  const drafts = withAssets(doc, edit, clip, clip.instances).map((instance) => ({
    ...instance,
    id: newId('instance'),
    object: fresh.get(instance.object) ?? instance.object,
    layer: layers.find(({ name }) => name === clip.layers[instance.layer])?.id ?? '',
    x: instance.x + offset.x,
    y: instance.y + offset.y,
    values: Object.fromEntries(
      Object.entries(instance.values).flatMap(([id, value]) => (fresh.has(id) ? [[fresh.get(id), value]] : [])),
    ),
  }));
  return edit.addAll('instance', { parent: owner, list: 'instances' }, drafts);
}
