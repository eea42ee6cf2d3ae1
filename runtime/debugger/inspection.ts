import type { Point, VariableValue } from '../project/types';
import { containsPoint } from '../world/collision';
import type { Game } from '../world/game';
import type { Instance } from '../world/instance';
import type { Variable } from '../world/variable';
import type { Inspection, InstanceDetails, Poke, Watch } from './reports';

const MAX_LISTED = 100;

/** The fields of an instance that can be seen and changed. */
const SETTERS: Record<string, (instance: Instance, value: number) => void> = {
  x: (instance, x) => instance.setX(x),
  y: (instance, y) => instance.setY(y),
  width: (instance, width) => instance.setSize(width, instance.height),
  height: (instance, height) => instance.setSize(instance.width, height),
  angle: (instance, angle) => instance.setAngle(angle),
  z: (instance, z) => instance.setZ(z),
  opacity: (instance, opacity) => Object.assign(instance, { opacity }),
  hidden: (instance, hidden) => Object.assign(instance, { hidden: Boolean(hidden) }),
};

export function findInstance(game: Game, uid: number | undefined): Instance | undefined {
  if (uid === undefined) return undefined;
  return game.scene.kinds.flatMap((kind) => kind.live()).find((instance) => instance.uid === uid);
}

/** The front-most instance at a point of the game's view. */
export function instanceAt({ scene }: Game, { x, y }: Point): Instance | undefined {
  const hits = scene.kinds
    .flatMap((kind) => kind.live())
    .filter((instance) => {
      const point = instance.layer.camera.toScene(x, y, { x: 0, y: 0 });
      return !instance.hidden && instance.layer.visible && containsPoint(instance, point.x, point.y);
    });
  const depth = ({ layer }: Instance): number => scene.layers.indexOf(layer);
  return hits.sort((a, b) => depth(b) - depth(a) || b.z - a.z || b.uid - a.uid)[0];
}

function valuesOf(entries: Iterable<[string, Variable]>): Record<string, VariableValue> {
  return Object.fromEntries([...entries].map(([name, variable]) => [name, variable.toJSON()]));
}

function describe(instance: Instance): InstanceDetails {
  const { uid, kind, layer, x, y, width, height, angle, z, opacity, hidden } = instance;
  const isShown = ([key, value]: [string, unknown]): boolean =>
    key !== 'name' && ['number', 'boolean', 'string'].includes(typeof value);
  return {
    uid,
    object: kind.definition.id,
    layer: layer.name,
    fields: { x, y, width, height, angle, z, opacity, hidden },
    variables: valuesOf([...kind.slots].map(([name, slot]) => [name, instance.variable(slot)])),
    behaviours: instance.behaviours.map((behaviour) => ({
      name: behaviour.name,
      fields: Object.fromEntries(Object.entries(behaviour).filter(isShown)),
    })),
  };
}

export function inspect(game: Game, { object = '', uid }: NonNullable<Watch['inspecting']>): Inspection {
  const { scene } = game;
  const listed = scene.kind(object)?.live().slice(0, MAX_LISTED) ?? [];
  const instance = findInstance(game, uid) ?? listed[0];
  return {
    scene: scene.name,
    variables: valuesOf(scene.variables.entries()),
    globals: valuesOf(game.variables.entries()),
    objects: scene.kinds.flatMap(({ definition: { id }, name, count }) => (count > 0 ? [{ id, name, count }] : [])),
    instances: listed.map((each) => ({ uid: each.uid, x: each.x, y: each.y })),
    instance: instance && describe(instance),
  };
}

export function applyPoke(game: Game, poke: Poke): void {
  if (poke.type === 'variable') {
    const { owner, name, value } = poke;
    if (typeof owner === 'number') findInstance(game, owner)?.variableNamed(name).load(value);
    else (owner === 'scene' ? game.scene : game).variables.child(name).load(value);
    return;
  }
  const instance = findInstance(game, poke.uid);
  if (instance && poke.type === 'field') SETTERS[poke.name]?.(instance, Number(poke.value));
  else if (instance) game.scene.delete(instance);
}
