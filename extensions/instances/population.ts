import {
  countPicked,
  firstPicked,
  keepOnly,
  type ObjectKind,
  onInstance,
  onScene,
  parameter,
  pickNearest,
  type Scene,
  type Selection,
} from '../../runtime/extension';

const lifetime = onScene.under('Create and delete');
const picking = onScene.under('Pick instances');
const objects = parameter.objects('object');
const counted = parameter.objects('object', { start: 'untouched' });
const created = parameter.objects('object', { start: 'empty' });
const point = [parameter.number('x', { default: 0 }), parameter.number('y', { default: 0 })] as const;

function create(
  scene: Scene,
  selection: Selection,
  kind: ObjectKind | undefined,
  x: number,
  y: number,
  layer: string,
): void {
  if (!kind) return;
  for (const picked of selection) {
    if (!picked.kinds.includes(kind)) continue;
    picked.create(kind, x, y, scene.layer(layer));
    return;
  }
}

function pickAll(_: Scene, selection: Selection): boolean {
  for (const picked of selection) picked.pickAll();
  return true;
}

function pickRandom({ game }: Scene, selection: Selection): boolean {
  let position = game.random.upTo(countPicked(selection) - 1);
  for (const { items, count } of selection) {
    if (position < count) {
      keepOnly(selection, items[position]);
      return true;
    }
    position -= count;
  }
  return false;
}

const all = { name: 'Pick all', sentence: 'Pick every {object}', parameters: [objects], run: pickAll } as const;
const random = {
  name: 'Pick one at random',
  sentence: 'Pick a random {object}',
  parameters: [objects],
  run: pickRandom,
} as const;
const nearest = { name: 'Pick the nearest', sentence: 'Pick the {object} nearest to {x}, {y}', keywords: 'closest' };

export const populationInstructions = [
  lifetime.action('create', {
    name: 'Create an object',
    sentence: 'Create {object} at {x}, {y}',
    keywords: 'spawn add new shoot',
    parameters: [created, ...point, parameter.layer()],
    run: (scene, selection, x, y, layer) => create(scene, selection, selection[0]?.kinds[0], x, y, layer),
  }),
  lifetime.action('createByName', {
    name: 'Create an object by its name',
    sentence: 'Create the member of {object} called {name} at {x}, {y}',
    parameters: [created, parameter.text('name'), ...point, parameter.layer()],
    run: (scene, selection, name, x, y, layer) => create(scene, selection, scene.kind(name), x, y, layer),
  }),
  onInstance.under('Create and delete').action('delete', {
    sentence: 'Delete {object}',
    keywords: 'destroy remove kill collect',
    run: (it) => it.scene.delete(it),
  }),
  lifetime.number('instanceCount', {
    name: 'Number of instances in the scene',
    subject: 'the number of {object} in the scene',
    keywords: 'count how many',
    parameters: [counted],
    get: (_, selection) => {
      let total = 0;
      for (const { kinds } of selection) for (const kind of kinds) total += kind.count;
      return total;
    },
  }),
  picking.number('pickedCount', {
    name: 'Number of picked instances',
    subject: 'the number of picked {object}',
    description: 'It is 0 until a condition or an action has picked some.',
    parameters: [counted],
    get: (_, selection) => countPicked(selection),
  }),
  picking.number('count', {
    name: 'Number of instances, picked or else all',
    subject: 'the number of {object}',
    hidden: true,
    parameters: [objects],
    get: (_, selection) => countPicked(selection),
  }),
  picking.condition('pickAll', all),
  picking.action('pickAll', all),
  picking.condition('pickRandom', random),
  picking.action('pickRandom', random),
  picking.condition('pickNearest', {
    ...nearest,
    description: 'Inverted, it picks the farthest.',
    parameters: [objects, ...point, parameter.inverted()],
    run: (_, selection, x, y, inverted) => pickNearest(selection, x, y, inverted),
  }),
  picking.action('pickNearest', {
    ...nearest,
    parameters: [objects, ...point],
    run: (_, selection, x, y) => pickNearest(selection, x, y, false),
  }),
  picking.condition('pickFirst', {
    name: 'Pick the first',
    sentence: 'Pick the first {object}',
    parameters: [objects],
    run: (_, selection) => {
      const first = firstPicked(selection);
      if (first) keepOnly(selection, first);
      return first !== undefined;
    },
  }),
];
