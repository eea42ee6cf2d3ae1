import {
  angleDifference,
  defineBehaviour,
  defineExtension,
  onBehaviour,
  parameter,
  property,
} from '../../runtime/extension';
import { finderProperties, OBSTACLE, Obstacle, Pathfinder } from './pathfinder';

const finderType = defineBehaviour({
  id: 'pathfinding.finder',
  name: 'Pathfinding',
  description: 'Finds its own way to a place, around obstacles.',
  icon: 'route',
  properties: finderProperties,
  create: (instance, settings) => new Pathfinder(instance, settings),
});

const obstacleType = defineBehaviour({
  id: OBSTACLE,
  name: 'Pathfinding obstacle',
  description: 'A wall that paths go around, or mud that they would rather avoid.',
  icon: 'construction',
  properties: {
    impassable: property.boolean(true),
    cost: property.number(2, { min: 0, description: 'When it can be crossed. Open ground costs 1.' }),
  },
  create: (instance, { impassable, cost }) => new Obstacle(instance, impassable, cost),
});

const on = onBehaviour<Pathfinder>(finderType.id);
const onObstacle = onBehaviour<Obstacle>(OBSTACLE);
const NUMBERS = [
  'maxSpeed',
  'acceleration',
  'turnSpeed',
  'angleOffset',
  'cellWidth',
  'cellHeight',
  'gridOffsetX',
  'gridOffsetY',
  'margin',
] as const;
const SWITCHES = [
  ['diagonals', 'can move diagonally'],
  ['rotates', 'turns to face where it goes'],
] as const;
const POINTS: [string, (it: Pathfinder) => number][] = [
  ['nextPoint', (it) => it.nextIndex],
  ['previousPoint', (it) => it.passed],
  ['destination', (it) => it.path.length - 1],
];

export default defineExtension({
  id: 'pathfinding',
  name: 'Pathfinding',
  description: 'Find a way around obstacles.',
  icon: 'route',
  behaviours: [finderType, obstacleType],
  instructions: [
    on.action('goTo', {
      name: 'Find a way to a place',
      sentence: 'Send {object} to {x}, {y}',
      keywords: 'move walk chase destination navigate',
      parameters: [parameter.number('x'), parameter.number('y')],
      run: (it, x, y) => it.goTo(x, y),
    }),
    on.action('stop', {
      name: 'Stop following the path',
      sentence: 'Stop {object} on its path',
      run: (it) => it.stop(),
    }),
    on.condition('foundPath', { name: 'Has found a way', sentence: '{object} has found a way', run: (it) => it.found }),
    on.condition('hasArrived', { sentence: '{object} has arrived', run: (it) => it.arrived }),
    on.condition('isHeading', {
      name: 'Is heading in a direction',
      sentence: '{object} is heading at {angle}°, give or take {tolerance}°',
      parameters: [parameter.number('angle'), parameter.number('tolerance', { default: 45 })],
      run: (it, angle, tolerance) => Math.abs(angleDifference(it.heading, angle)) <= tolerance,
    }),
    on.fields({ speed: 'Speed on the path' }),
    on.number('heading', { name: 'Direction of movement', get: (it) => it.heading }),
    on.number('pointCount', { name: 'Number of points on the path', get: (it) => it.path.length }),
    on.numberExpression('nextPointIndex', { run: (it) => it.nextIndex }),
    ...(['x', 'y'] as const).flatMap((axis) => [
      on.numberExpression(`point${axis.toUpperCase()}`, {
        description: 'The points of the path are counted from 0.',
        parameters: [parameter.number('index')],
        run: (it, index) => it.path[index]?.[axis] ?? 0,
      }),
      ...POINTS.map(([key, indexOf]) =>
        on.numberExpression(key + axis.toUpperCase(), { run: (it) => it.path[indexOf(it)]?.[axis] ?? 0 }),
      ),
    ]),
    ...NUMBERS.map((key) =>
      on.number(key, {
        get: ({ settings }) => settings[key],
        set: ({ settings }, value) => {
          settings[key] = Math.max(finderProperties[key].min ?? -Infinity, value);
        },
      }),
    ),
    ...SWITCHES.map(([key, is]) =>
      on.flag(key, {
        is: `{object} ${is}`,
        get: ({ settings }) => settings[key],
        set: ({ settings }, value) => {
          settings[key] = value;
        },
      }),
    ),
    onObstacle.fields({ cost: 'Cost of crossing' }),
    onObstacle.flag('impassable', {
      is: '{object} is impassable',
      get: (it) => it.impassable,
      set: (it, value) => {
        it.impassable = value;
      },
    }),
  ],
});
