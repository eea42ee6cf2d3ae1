import type { Extension } from '../extension/definitions';
import { resolveProperties } from '../extension/properties';
import type { Registry } from '../extension/registry';
import { parseColour } from '../project/colour';
import type { Placement, Project, SceneDefinition } from '../project/types';
import type { Game } from '../world/game';
import { Instance } from '../world/instance';
import type { ProgramFactory } from '../world/program';
import type { Scene } from '../world/scene';
import { changesIn, differs, updateVariables } from './differences';
import { updateEffects, updateObject } from './live-objects';

/** A project as it stood after some edit, ready to run. */
export interface Version {
  project: Project;
  registry: Registry;
  program: ProgramFactory;
}

/** The living instances of a scene that were placed in the editor. */
class Placed {
  readonly placements = new Map<Instance, Placement>();
}

/** A game that takes live edits must have this among its extensions. */
export const placementTracker: Extension = {
  id: 'debugger',
  name: 'Debugger',
  description: 'Remembers which instance each placement became.',
  icon: 'bug',
  instancePlaced: (instance, placement) => instance.scene.state(Placed).placements.set(instance, placement),
  instanceDeleted: (instance) => instance.scene.state(Placed).placements.delete(instance),
};

/** Changes only what the edit changed: an instance that was turned in the editor stays where it has walked to. */
function updateInstance(instance: Instance, before: Placement, after: Placement): void {
  const { scene, kind } = instance;
  const changed = (...fields: (keyof Placement)[]): boolean =>
    fields.some((field) => differs(before[field], after[field]));
  if (changed('properties'))
    instance.body.placed?.(resolveProperties(kind.type?.instanceProperties ?? {}, after.properties), after);
  if (changed('x', 'y')) instance.moveTo(after.x, after.y);
  if (changed('angle')) instance.setAngle(after.angle);
  if (changed('z')) instance.setZ(after.z);
  if (changed('layer')) instance.setLayer(scene.layer(after.layer));
  if (changed('hidden')) instance.hidden = after.hidden ?? false;
  if (changed('opacity')) instance.opacity = after.opacity ?? 255;
  if (changed('flipX', 'flipY')) instance.setFlip(after.flipX ?? false, after.flipY ?? false);
  if (changed('width', 'height')) {
    const natural = instance.body.resize ? new Instance(kind, -1, instance.layer) : instance.shape;
    instance.setSize(after.width ?? natural.width, after.height ?? natural.height);
  }
  for (const { id, name, value } of kind.definition.variables) {
    if (differs(before.values[id], after.values[id])) instance.variableNamed(name).load(after.values[id] ?? value);
  }
}

/** `mayAdd` is false for a layout, whose instances are in the scene only where events have put them. */
function updatePlacements(scene: Scene, before: Placement[], after: Placement[], mayAdd: boolean): void {
  const changes = changesIn(before, after);
  if (changes.length === 0) return;
  const { placements } = scene.state(Placed);
  const living = new Map<string, Instance[]>();
  for (const [instance, { id }] of placements) living.set(id, [...(living.get(id) ?? []), instance]);
  for (const [old, fresh] of changes) {
    const isReplaced = old?.object !== fresh?.object;
    for (const instance of living.get(old?.id ?? '') ?? []) {
      if (!old || !fresh || isReplaced) scene.delete(instance);
      else {
        // A layout may have been added at an offset, which is not known here.
        const moved = mayAdd ? fresh : { ...fresh, x: instance.x + fresh.x - old.x, y: instance.y + fresh.y - old.y };
        updateInstance(instance, mayAdd ? old : { ...old, x: instance.x, y: instance.y }, moved);
        placements.set(instance, fresh);
      }
    }
    if (fresh && isReplaced && mayAdd) scene.place(fresh);
  }
}

/** A wait ends with the code that it began with, because what it carries fits only that code. */
function retireRoutines(scene: Scene): void {
  const old = new Map(scene.routines);
  scene.routines.clear();
  for (const suspension of scene.suspensions.waiting) {
    const routine = old.get(suspension.routine);
    if (!routine) continue;
    if (!suspension.routine.includes(' ')) {
      let edition = 0;
      while (old.has(`${suspension.routine} ${edition}`)) edition++;
      suspension.routine += ` ${edition}`;
    }
    scene.routines.set(suspension.routine, routine);
  }
}

function updateLayers(scene: Scene, after: SceneDefinition): void {
  for (const layer of scene.layers) {
    const before = layer.definition;
    const fresh = after.layers.find(({ id }) => id === before.id) ?? before;
    if (fresh.visible !== before.visible) layer.visible = fresh.visible;
    layer.effects = updateEffects(layer.effects, before.effects, fresh.effects, scene.game.registry);
    layer.name = fresh.name;
    layer.definition = fresh;
  }
}

function updateScene(scene: Scene, after: SceneDefinition, earlier: Project, oldRegistry: Registry): void {
  const { definition: before, kinds, game } = scene;
  const { project } = game;
  retireRoutines(scene);
  if (before.background !== after.background) scene.background = parseColour(after.background);
  updateVariables(scene.variables, before.variables, after.variables);
  for (const [old, fresh] of changesIn(earlier.modules, project.modules)) {
    const owned = fresh && scene.ownedVariables.get(fresh.id);
    if (owned) updateVariables(owned, old?.sceneVariables ?? [], fresh.sceneVariables);
  }
  scene.redefine(after);
  updateLayers(scene, after);

  const changedAssets = changesIn(earlier.assets, project.assets).map(([old, fresh]) => `"${(old ?? fresh)?.id}"`);
  const placementOf = (instance: Instance): Placement | undefined => scene.state(Placed).placements.get(instance);
  const modulesChanged = differs(earlier.modules, project.modules);
  // New events alone leave the parts as they are.
  const objectTypes = ({ modules }: Project): { id: string }[] =>
    modules
      .flatMap((each) => each.objectTypes)
      .map((type) => ({ ...type, functions: type.functions.map(({ id, moment }) => [id, moment]) }));
  // A custom object may hold any other, and any picture or scripted type.
  const partsChanged =
    changedAssets.length > 0 || oldRegistry !== game.registry || differs(objectTypes(earlier), objectTypes(project));
  const custom = new Set(partsChanged ? [...objectTypes(earlier), ...objectTypes(project)].map(({ id }) => id) : []);
  const isRecoded = (type: string): boolean =>
    custom.has(type) || oldRegistry.extensionOf(type) !== game.registry.extensionOf(type);
  const objects = new Map([...project.objects, ...after.objects].map((object) => [object.id, object]));
  for (const kind of kinds) {
    const fresh = objects.get(kind.definition.id);
    if (!fresh) continue;
    const text = changedAssets.length > 0 ? JSON.stringify(fresh) : '';
    const assetsChanged = changedAssets.some((id) => text.includes(id));
    const hasNewCode = [fresh, ...fresh.behaviours].some(({ type }) => isRecoded(type));
    if (assetsChanged || modulesChanged || hasNewCode || differs(kind.definition, fresh))
      updateObject(kind, fresh, { assetsChanged, placementOf, isRecoded });
  }
  updatePlacements(scene, before.instances, after.instances, true);
  for (const { id, instances } of project.layouts)
    updatePlacements(scene, earlier.layouts.find((old) => old.id === id)?.instances ?? [], instances, false);

  const layers = new Set(scene.layers);
  for (const kind of kinds) {
    for (const instance of kind.live()) {
      if (!objects.has(kind.definition.id)) scene.delete(instance);
      else if (!layers.has(instance.layer)) instance.setLayer(scene.baseLayer);
    }
  }
}

/** Brings a running game to another version of its project, and keeps as much of its state as still makes sense. */
export function applyVersion(game: Game, version: Version): void {
  const { project: before, registry } = game;
  const after = version.project;
  game.redefine(version);
  game.guard.stopped.clear();
  if (before.adapt !== after.adapt) game.adapt = after.adapt;
  if (before.width !== after.width || before.height !== after.height) game.resize(after.width, after.height);
  updateVariables(game.variables, before.variables, after.variables);
  for (const [old, fresh] of changesIn(before.modules, after.modules)) {
    const owned = fresh && game.ownedVariables.get(fresh.id);
    if (owned) updateVariables(owned, old?.variables ?? [], fresh.variables);
  }
  for (const scene of game.stack) {
    updateScene(scene, after.scenes.find(({ id }) => id === scene.definition.id) ?? scene.definition, before, registry);
  }
}
