import {
  type Instance,
  type InstructionDefinition,
  onBehaviour,
  type Parameter,
  parameter,
  RADIANS,
  type Variable,
} from '../../runtime/extension';
import { finite } from './engine';
import { JOINT_READINGS, type JointPlan, type JointType, readJoint, tuneJoint } from './joints';
import type { PhysicsBody } from './physics-body';
import { BODY } from './settings';

const on = onBehaviour<PhysicsBody>(BODY).under('Physics joints');
const number = (name: string, value = 0, label?: string): Parameter<number> =>
  parameter.number(name, { default: value, label });

const joint = parameter.number('joint', { label: 'Number of the joint' });
const other = parameter.instance('other');
const ends = [
  parameter.number('x'),
  parameter.number('y'),
  other,
  parameter.number('otherX'),
  parameter.number('otherY'),
];
const length = number('length', -1, 'Length (-1 for as it is now)');
const spring = (frequency: number): Parameter[] => [
  number('frequency', frequency, 'Springiness, in bounces a second'),
  number('damping', 1, 'Damping (0 to 1)'),
];
const referenceAngle = number('referenceAngle', 0, 'Angle between the two at rest');
const limited = parameter.boolean('limited', { label: 'Keep within limits' });
const limits = [number('lower', 0, 'Lower limit'), number('upper', 0, 'Upper limit')];
const motor = [parameter.boolean('motor', { label: 'Motor on' }), number('motorSpeed')];
const collide = parameter.boolean('collide', { label: 'The two still collide' });
const hinge = [limited, referenceAngle, ...limits, ...motor, number('maxTorque')];
const SETTINGS = [
  'motorSpeed',
  'maxTorque',
  'maxForce',
  'length',
  'frequency',
  'damping',
  'lower',
  'upper',
  'ratio',
  'x',
  'y',
  'angle',
  'correction',
];
const FIXED = ['referenceAngle', 'groundX', 'groundY', 'otherGroundX', 'otherGroundY', 'firstJoint', 'secondJoint'];

type Values = JointPlan['values'];

function bodyOf(instance: Instance | undefined): PhysicsBody | undefined {
  const at = instance?.kind.behaviours.findIndex(({ type }) => type === BODY) ?? -1;
  return instance?.behaviours[at] as PhysicsBody | undefined;
}

/** Works out what depends on where the bodies are now. */
function completePlan(type: JointType, values: Values, first: PhysicsBody | undefined, second: PhysicsBody): JointPlan {
  const { world } = second;
  const { x = 0, y = 0, otherX = x, otherY = y } = values;
  const local = (body: Box2D.b2Body, pointX: number, pointY: number): number[] => {
    const point = body.GetLocalPoint(world.metres(pointX, pointY));
    return [point.x, point.y];
  };
  const anchors = [...local(first?.follow() ?? world.ground, x, y), ...local(second.follow(), otherX, otherY)];
  const { groundX = otherX, groundY = otherY } = values;
  if (values.length <= 0) values.length = Math.hypot(groundX - x, groundY - y);
  if (values.otherLength <= 0)
    values.otherLength = Math.hypot(values.otherGroundX - otherX, values.otherGroundY - otherY);
  if ('axisAngle' in values) values.axis = values.axisAngle * RADIANS - (first?.native.GetAngle() ?? 0);
  return {
    id: 0,
    type,
    first: first?.instance.uid ?? 0,
    second: second.instance.uid,
    anchors,
    collide: values.collide > 0,
    values,
  };
}

function jointAction(
  key: string,
  type: JointType,
  wording: { name: string; sentence: string; description: string },
  own: Parameter[],
): InstructionDefinition[] {
  return on.action(key, {
    ...wording,
    keywords: `${type} joint connect attach`,
    parameters: [...own, parameter.output('result', { label: 'Put the number of the joint in' })] as Parameter[],
    run: (self, ...received) => {
      const values = Object.fromEntries(
        own.flatMap((each, at) => (each === other ? [] : [[each.name, finite(Number(received[at]))]])),
      );
      let [first, second]: (PhysicsBody | undefined)[] = [undefined, self];
      if (own.includes(other)) [first, second] = [self, bodyOf(received[own.indexOf(other)] as Instance | undefined)];
      if (type === 'gear')
        [first, second] = [values.firstJoint, values.secondJoint].map((id) => self.world.joint(id)?.second);
      if (!second?.instance.alive || first?.instance.alive === false || first === second) return;
      const id = self.world.addJoint(completePlan(type, values, first, second), first, second);
      if (id) (received[own.length] as Variable).number = id;
    },
  });
}

function change(self: PhysicsBody, id: number, changes: Values): void {
  const found = self.world.joint(id);
  if (!found) return;
  const { values } = found.plan;
  const changed = Object.entries(changes).filter(
    ([name, value]) => Object.hasOwn(values, name) && values[name] !== value,
  );
  if (changed.length === 0) return;
  for (const [name, value] of changed) values[name] = finite(value);
  tuneJoint(found, self.world.scale);
  found.first?.native.SetAwake(true);
  found.second.native.SetAwake(true);
}

function read(self: PhysicsBody, id: number, name: string): number {
  const found = self.world.joint(id);
  return found ? readJoint(found, name, self.world.scale) : 0;
}

function jointSwitch(key: string, name: string, field: string, is: string): InstructionDefinition[] {
  return on.flag(key, {
    name,
    is: `Joint {joint} of {object} ${is}`,
    parameters: [joint],
    get: (self, id) => read(self, id, field) > 0,
    set: (self, id, value) => change(self, id, { [field]: Number(value) }),
  });
}

const between = '{object} at {x}, {y} to {other} at {otherX}, {otherY}';

export const jointInstructions = [
  jointAction(
    'addDistanceJoint',
    'distance',
    {
      name: 'Join with a rod or a spring',
      sentence: `Join ${between} with a rod`,
      description: 'Keeps two points the same distance apart.',
    },
    [...ends, length, ...spring(0), collide],
  ),
  jointAction(
    'addRopeJoint',
    'rope',
    {
      name: 'Join with a rope',
      sentence: `Tie ${between}`,
      description: 'Two points can come closer, but not go farther apart.',
    },
    [...ends, length, collide],
  ),
  jointAction(
    'addPin',
    'revolute',
    {
      name: 'Pin to the background',
      sentence: 'Pin {object} at {x}, {y}',
      description: 'It can only turn around the pin.',
    },
    [...ends.slice(0, 2), ...hinge],
  ),
  jointAction(
    'addRevoluteJoint',
    'revolute',
    { name: 'Join with a hinge', sentence: `Hinge ${between}`, description: 'The two turn around one point.' },
    [...ends, ...hinge, collide],
  ),
  jointAction(
    'addPrismaticJoint',
    'prismatic',
    {
      name: 'Join with a slider',
      sentence: `Join ${between}, sliding at {axisAngle}°`,
      description: 'One slides along the other, like a piston.',
    },
    [...ends, number('axisAngle'), referenceAngle, limited, ...limits, ...motor, number('maxForce'), collide],
  ),
  jointAction(
    'addPulleyJoint',
    'pulley',
    {
      name: 'Join over pulleys',
      sentence: `Tie ${between}, over pulleys at {groundX}, {groundY} and {otherGroundX}, {otherGroundY}`,
      description: 'As one goes down, the other goes up.',
    },
    [
      ...ends,
      number('groundX'),
      number('groundY'),
      number('otherGroundX'),
      number('otherGroundY'),
      length,
      number('otherLength', -1, 'Other length (-1 for as it is now)'),
      number('ratio', 1),
      collide,
    ],
  ),
  jointAction(
    'addGearJoint',
    'gear',
    {
      name: 'Gear two joints together',
      sentence: 'Gear joint {firstJoint} of {object} to joint {secondJoint}',
      description: 'Each must be a pin, a hinge or a slider.',
    },
    [parameter.number('firstJoint'), parameter.number('secondJoint'), number('ratio', 1), collide],
  ),
  jointAction(
    'addMouseJoint',
    'mouse',
    {
      name: 'Grab',
      sentence: 'Grab {object} at {x}, {y}',
      description: 'Pulls that point towards a target, which “Move the target of a joint” moves.',
    },
    [...ends.slice(0, 2), number('maxForce', 500), ...spring(10)],
  ),
  jointAction(
    'addWheelJoint',
    'wheel',
    {
      name: 'Attach a wheel',
      sentence: `Join ${between} as its wheel, sprung at {axisAngle}°`,
      description: 'The wheel turns freely or by a motor, on a suspension.',
    },
    [...ends, number('axisAngle', 90), ...spring(10), ...motor, number('maxTorque'), collide],
  ),
  jointAction(
    'addWeldJoint',
    'weld',
    { name: 'Weld together', sentence: `Weld ${between}`, description: 'The two move as one.' },
    [...ends, referenceAngle, ...spring(10), collide],
  ),
  jointAction(
    'addFrictionJoint',
    'friction',
    {
      name: 'Join with friction',
      sentence: `Add friction from ${between}`,
      description: 'Slows any movement between the two, as a floor seen from above does.',
    },
    [...ends, number('maxForce', 1), number('maxTorque', 1), collide],
  ),
  jointAction(
    'addMotorJoint',
    'motor',
    {
      name: 'Drive to an offset',
      sentence: 'Drive {other} to {x}, {y} from {object}, at {angle}°',
      description: 'Pushes one body to a place and an angle measured from the other.',
    },
    [
      other,
      number('x'),
      number('y'),
      number('angle'),
      number('maxForce', 100),
      number('maxTorque', 100),
      number('correction', 1, 'Correction (0 to 1)'),
      collide,
    ],
  ),
  on.action('removeJoint', {
    name: 'Remove a joint',
    sentence: 'Remove joint {joint} of {object}',
    parameters: [joint],
    run: (self, id) => self.world.removeJoint(id),
  }),
  on.action('moveJointTarget', {
    name: 'Move the target of a joint',
    sentence: 'Move the target of joint {joint} of {object} to {x}, {y}',
    parameters: [joint, parameter.number('x'), parameter.number('y')],
    run: (self, id, x, y) => change(self, id, { x, y }),
  }),
  on.action('setJointLimits', {
    name: 'Limits of a joint',
    sentence: 'Limit joint {joint} of {object} to between {lower} and {upper}',
    parameters: [joint, parameter.number('lower'), parameter.number('upper')],
    run: (self, id, lower, upper) => change(self, id, { lower: Math.min(lower, upper), upper: Math.max(lower, upper) }),
  }),
  on.number('jointValue', {
    name: 'Value of a joint',
    subject: 'the {setting} of joint {joint} of {object}',
    description: 'Settings such as motorSpeed can be changed; measurements such as reactionForce can only be read.',
    keywords: 'motor speed force torque length break',
    parameters: [joint, parameter.choice('setting', [...SETTINGS, ...JOINT_READINGS, ...FIXED])],
    get: read,
    set: (self, id, name, value) => {
      if (SETTINGS.includes(name)) change(self, id, { [name]: value });
    },
  }),
  jointSwitch('jointMotor', 'Motor of a joint', 'motor', 'has its motor on'),
  jointSwitch('jointLimited', 'A joint is limited', 'limited', 'keeps within its limits'),
  on.condition('isInJoint', {
    name: 'Is held by a joint',
    sentence: '{object} is at {end} end of joint {joint}',
    parameters: [joint, parameter.choice('end', ['either', 'first', 'second'])],
    run: (self, id, end) => {
      const found = self.world.joint(id);
      return (end !== 'second' && found?.first === self) || (end !== 'first' && found?.second === self);
    },
  }),
];
