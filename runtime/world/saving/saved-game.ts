import { UserError } from '../../project/message';
import type { Json } from '../../project/types';
import { Camera } from '../camera';
import { EventObject } from '../event-object';
import { Forces } from '../forces';
import type { Game } from '../game';
import type { Instance } from '../instance';
import { Scene } from '../scene';
import { Delay, ManualTask } from '../tasks';
import { Timers } from '../timers';
import { Triggers } from '../triggers';
import { Reader, type SavedClass, Writer } from './codec';
import { landmarksOf } from './landmarks';

const VERSION = 1;
const CORE_CLASSES = {
  camera: Camera,
  delay: Delay,
  forces: Forces,
  task: ManualTask,
  timers: Timers,
  triggers: Triggers,
};
const SCENE_FIELDS = ['background', 'veil', 'timeScale', 'time', 'stepCount', 'timers', 'triggers', 'suspensions'];
const LAYER_FIELDS = ['camera', 'cameras', 'effects', 'visible', 'timeScale', 'defaultZ'];
const INSTANCE_FIELDS = [
  ...['x', 'y', 'angle', 'facing', 'z', 'shape', 'width', 'height', 'scaleX', 'scaleY', 'flipX', 'flipY'],
  ...['hidden', 'opacity', 'tint', 'blend', 'stepping', 'effects', 'forces', 'timers', 'memory'],
];

type Table = Record<string, Json>;

/** What both a game and a scene have. */
interface SavedHolder {
  variables: Json;
  owned: Table;
  states: Table;
}

interface SavedInstance {
  uid: number;
  object: string;
  layer: string;
  fields: Table;
  variables: Table;
  body: Json;
  behaviours: Table;
}

interface SavedScene extends SavedHolder {
  /** For the inside of a custom object, the number of that instance, which an earlier scene has. */
  whole?: number;
  id: string;
  name: string;
  fields: Table;
  layers: Table;
  instances: SavedInstance[];
}

interface SavedGame extends SavedHolder {
  version: number;
  random: number;
  nextUid: number;
  scenes: SavedScene[];
}

function classesOf({ registry }: Game): Map<string, SavedClass> {
  const declared = [...registry.extensions.values()].flatMap(({ id, saved = {} }) =>
    Object.entries(saved).map(([name, type]) => [`${id}.${name}`, type] as const),
  );
  return new Map([...Object.entries(CORE_CLASSES), ...declared]);
}

function everyPart(json: unknown, parts = new Set<object>()): Set<object> {
  if (typeof json !== 'object' || json === null) return parts;
  parts.add(json);
  for (const child of Object.values(json)) everyPart(child, parts);
  return parts;
}

function writeHolder(writer: Writer, { variables, ownedVariables, states }: Game | Scene): SavedHolder {
  const named = [...states].flatMap(([type, state]) =>
    writer.nameOf(type) ? [[writer.nameOf(type), writer.write(state)]] : [],
  );
  const owned = [...ownedVariables].map(([id, each]) => [id, each.toJSON()]);
  return { variables: variables.toJSON(), owned: Object.fromEntries(owned), states: Object.fromEntries(named) };
}

function writeInstance(writer: Writer, instance: Instance): SavedInstance {
  const { uid, kind, layer, body, behaviours } = instance;
  return {
    uid,
    object: kind.definition.id,
    layer: layer.name,
    fields: writer.fields(instance, INSTANCE_FIELDS),
    variables: Object.fromEntries([...kind.slots].map(([name, slot]) => [name, instance.variable(slot).toJSON()])),
    body: writer.content(body),
    behaviours: Object.fromEntries(behaviours.map((behaviour) => [behaviour.name, writer.content(behaviour)])),
  };
}

/** The game's scenes, then the insides of their custom objects. */
function everyScene({ stack }: Game): Scene[] {
  const scenes = [...stack];
  for (const { kinds } of scenes)
    for (const { body } of kinds.flatMap((kind) => kind.live()))
      if (body instanceof EventObject) scenes.push(body.parts);
  return scenes;
}

/** The inside of a custom object, without the parts that it starts with. One that is gone gets a scene to be read into. */
function emptiedParts(game: Game, whole: Instance | undefined): Scene {
  if (!(whole?.body instanceof EventObject)) return new Scene(game, { ...game.scene.definition, objects: [] });
  const { parts } = whole.body;
  for (const part of parts.kinds.flatMap((kind) => kind.live())) parts.delete(part);
  return parts;
}

/** The whole state of a game, as JSON text. Call it between steps. */
export function saveGame(game: Game): string {
  const all = everyScene(game);
  const writer = new Writer(landmarksOf(game, all, new Map()), classesOf(game), everyPart(game.project));
  const scenes = all.map((scene) => ({
    whole: scene.whole?.instance.uid,
    id: scene.definition.id,
    name: scene.name,
    layers: Object.fromEntries(scene.layers.map((layer) => [`:${layer.name}`, writer.fields(layer, LAYER_FIELDS)])),
    instances: scene.kinds
      .flatMap((kind) => kind.live())
      .sort((a, b) => a.uid - b.uid)
      .map((each) => writeInstance(writer, each)),
    fields: writer.fields(scene, SCENE_FIELDS),
    ...writeHolder(writer, scene),
  }));
  const saved: SavedGame = {
    version: VERSION,
    random: game.random.state,
    nextUid: game.nextUid,
    scenes,
    ...writeHolder(writer, game),
  };
  return JSON.stringify(saved);
}

function readVariables(holder: Game | Scene, saved: SavedHolder): void {
  holder.variables.overlay(saved.variables);
  for (const [id, value] of Object.entries(saved.owned)) holder.variablesOf(id).overlay(value);
}

function readStates(
  reader: Reader,
  classes: ReadonlyMap<string, SavedClass>,
  holder: Game | Scene,
  saved: SavedHolder,
): void {
  for (const [name, state] of Object.entries(saved.states)) {
    const type = classes.get(name) as (new (owner: unknown) => object) | undefined;
    reader.read(state, type && holder.state(type));
  }
}

function readInstance(reader: Reader, instance: Instance | undefined, saved: SavedInstance): void {
  // An instance of an object that is gone is still read, since later parts of the save may refer into it.
  reader.fields(instance ?? {}, saved.fields);
  reader.read(saved.body, instance?.body);
  for (const [name, state] of Object.entries(saved.behaviours)) reader.read(state, instance?.behaviour(name));
  if (!instance) return;
  const { width, height } = instance;
  instance.body.restored?.();
  Object.assign(instance, { width, height }).changed();
}

function parse(text: string): SavedGame {
  let saved: Partial<SavedGame> | undefined;
  try {
    saved = JSON.parse(text);
  } catch {}
  if (!Array.isArray(saved?.scenes) || saved.scenes.length === 0)
    throw new UserError('There is no saved game here, or it is damaged.');
  if (saved.version !== VERSION) throw new UserError('This game was saved by a newer version.');
  return saved as SavedGame;
}

/** Puts a game into a saved state. Call it between steps. If the save cannot be used, the scenes stay as they are. */
export function restoreGame(game: Game, text: string): void {
  const saved = parse(text);
  const stack = saved.scenes
    .filter(({ whole }) => whole === undefined)
    .map(({ id, name }) => {
      const definition = game.findScene(id) ?? game.findScene(name);
      if (!definition)
        throw new UserError('The saved game is in the scene “{{name}}”, which no longer exists.', { name });
      return new Scene(game, definition);
    });
  const instances = new Map<unknown, Instance>();
  const classes = classesOf(game);
  const all = [...stack];
  const reader = new Reader(landmarksOf(game, all, instances), classes);
  for (const [index, { whole }] of saved.scenes.entries()) {
    all[index] ??= emptiedParts(game, instances.get(whole));
    const scene = all[index];
    for (const { uid, object, layer, variables } of saved.scenes[index].instances) {
      const instance = scene.kind(object)?.spawn(uid, scene.layer(layer), true);
      if (instance) instances.set(uid, instance);
      for (const [name, value] of Object.entries(variables)) instance?.variableNamed(name).load(value);
    }
    readVariables(scene, saved.scenes[index]);
  }
  for (const scene of game.stack.toReversed()) scene.end();
  game.stack.splice(0, game.stack.length, ...stack);
  readVariables(game, saved);
  for (const [index, scene] of all.entries()) {
    const part = saved.scenes[index];
    for (const [key, fields] of Object.entries(part.layers))
      reader.fields(scene.hasLayer(key.slice(1)) ? scene.layer(key.slice(1)) : {}, fields);
    for (const each of part.instances) readInstance(reader, instances.get(each.uid), each);
    reader.fields(scene, part.fields);
    readStates(reader, classes, scene, part);
  }
  readStates(reader, classes, game, saved);
  reader.finish();
  game.random.state = saved.random;
  game.nextUid = Math.max(game.nextUid, saved.nextUid);
}
