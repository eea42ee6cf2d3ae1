import type { Json } from '../../project/types';
import { Behaviour } from '../behaviour';
import type { Game } from '../game';
import { Instance } from '../instance';
import { Layer } from '../layer';
import { ObjectKind } from '../object-kind';
import { Scene } from '../scene';
import { Variable } from '../variable';
import type { Landmarks } from './codec';

/** Where each variable and each of its children is, for whatever holds on to one, such as a tween. */
function variableAddresses(game: Game, stack: readonly Scene[]): Map<Variable, Json> {
  const addresses = new Map<Variable, Json>();
  const note = (variable: Variable, address: Json[]): void => {
    addresses.set(variable, address);
    for (const [name, child] of variable.entries()) note(child, [...address, name]);
  };
  for (const [index, { variables, ownedVariables }] of [game, ...stack].entries()) {
    for (const [owner, root] of [['', variables] as const, ...ownedVariables])
      note(root, ['variable', index - 1, owner]);
  }
  for (const instance of stack.flatMap(({ kinds }) => kinds.flatMap((kind) => kind.live()))) {
    for (const [name, slot] of instance.kind.slots)
      note(instance.variable(slot), ['instanceVariable', instance.uid, name]);
  }
  return addresses;
}

/** Things are addressed by what stays the same when a game is edited or loaded afresh. */
export function landmarksOf(game: Game, stack: readonly Scene[], instances: ReadonlyMap<unknown, Instance>): Landmarks {
  let variables: Map<Variable, Json> | undefined;
  return {
    addressOf(value) {
      if (value instanceof Variable) {
        variables ??= variableAddresses(game, stack);
        return variables.get(value);
      }
      if (value === game) return ['game'];
      if (value instanceof Scene) return ['scene', stack.indexOf(value)];
      if (value instanceof Instance) return ['instance', value.uid];
      if (value instanceof Behaviour) return ['behaviour', value.instance.uid, value.name];
      if (value instanceof ObjectKind) return ['object', stack.indexOf(value.scene), value.definition.id];
      if (value instanceof Layer) return ['layer', stack.findIndex(({ layers }) => layers.includes(value)), value.name];
      const { instance } = value as { instance?: unknown };
      return instance instanceof Instance && instance.body === value ? ['body', instance.uid] : undefined;
    },
    at(address) {
      const [what, number, key, ...path] = address as [string, number, string, ...string[]];
      const [scene, instance] = [stack[number], instances.get(number)];
      if (what === 'variable' || what === 'instanceVariable') {
        const holder = scene ?? game;
        const root =
          what === 'instanceVariable' ? instance?.variableNamed(key) : key ? holder.variablesOf(key) : holder.variables;
        return path.reduce((parent, name) => parent.child(name), root ?? new Variable());
      }
      if (what === 'game' || what === 'scene') return what === 'game' ? game : scene;
      if (what === 'object' || what === 'layer') return what === 'object' ? scene?.kind(key) : scene?.layer(key);
      return what === 'instance' ? instance : what === 'body' ? instance?.body : instance?.behaviour(key);
    },
  };
}
