import type { Game } from '../world/game';
import type { Instance } from '../world/instance';
import { keepWhere, type Selection } from '../world/picked';
import type { Scene } from '../world/scene';
import type { Variable } from '../world/variable';

/** The names that the code of a script event can use without importing them. */
export interface ScriptEventScope {
  /** The running scene. */
  scene: Scene;
  /** The running game. */
  game: Game;
  /** The instances of an object or a group that the events above have picked, or else all of them. */
  picked(object: string): Instance[];
  /** Keeps only the picked instances that pass a test, for the sub-events, and gives them. */
  pick(object: string, test: (instance: Instance) => boolean): Instance[];
  /** Creates an instance, and adds it to those picked. */
  create(object: string, x: number, y: number, layer?: string): Instance;
  /** A local, scene or global variable, or a parameter or a property of the function. */
  variable(name: string): Variable;
}

export const SCOPE_NAMES = ['scene', 'game', 'picked', 'pick', 'create', 'variable'] as const;

export function scriptEventScope(
  scene: Scene,
  lists: ReadonlyMap<string, Selection>,
  variables: readonly [string, Variable][],
): ScriptEventScope {
  const unknown = (name: string): never => {
    throw new Error(`There is no object called “${name}” here.`);
  };
  const picked = (name: string): Instance[] =>
    (lists.get(name)?.flatMap((list) => list.save()) ?? scene.kind(name)?.live() ?? unknown(name)).filter(
      ({ alive }) => alive,
    );
  return {
    scene,
    game: scene.game,
    picked,
    pick(name, test) {
      const selection = lists.get(name);
      if (!selection) throw new Error(`To pick from “${name}”, write its name in quotation marks in this script.`);
      keepWhere(selection, (instance) => Boolean(test(instance)));
      return picked(name);
    },
    create(name, x, y, layer = '') {
      const list = lists.get(name)?.[0];
      const kind = list?.kinds[0] ?? scene.kind(name) ?? unknown(name);
      return (list ?? scene).create(kind, x, y, kind.scene.layer(layer));
    },
    variable(name) {
      const holder = scene.variables.hasChild(name) ? scene : scene.game;
      const named = variables.find(([each]) => each === name)?.[1];
      if (named || holder.variables.hasChild(name)) return named ?? holder.variables.child(name);
      throw new Error(`There is no variable called “${name}” here.`);
    },
  };
}
