import type { VariableValue } from '../project/types';
import type { Game } from './game';
import type { Instance } from './instance';

export interface Snapshot {
  scene: string;
  camera: { x: number; y: number; zoom: number };
  objects: Record<string, Record<string, unknown>[]>;
  variables: VariableValue;
  globals: VariableValue;
}

function describeInstance(instance: Instance): Record<string, unknown> {
  const { x, y, heading: angle, hidden, width, height, kind, body } = instance;
  const variables = Object.fromEntries([...kind.slots].map(([name, slot]) => [name, instance.variable(slot).toJSON()]));
  return { x, y, angle, visible: !hidden, width, height, ...body.describe?.(), variables };
}

/** What a trace records of the game at one moment. */
export function snapshot(game: Game): Snapshot {
  const { name, baseLayer, kinds, variables } = game.scene;
  const { x, y, zoom } = baseLayer.camera;
  return {
    scene: name,
    camera: { x, y, zoom },
    objects: Object.fromEntries(kinds.map((kind) => [kind.name, kind.live().map(describeInstance)])),
    variables: variables.toJSON(),
    globals: game.variables.toJSON(),
  };
}
