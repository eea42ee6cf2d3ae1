import { clamp, DEGREES, RADIANS, STEP } from '../../runtime/extension';
import { box2d, vector } from './engine';
import type { PhysicsBody } from './physics-body';
import type { PhysicsWorld } from './physics-world';

export type JointType =
  | 'distance'
  | 'rope'
  | 'revolute'
  | 'prismatic'
  | 'pulley'
  | 'gear'
  | 'mouse'
  | 'wheel'
  | 'weld'
  | 'friction'
  | 'motor';

/** All that is needed to make a joint again. */
export type JointPlan = {
  id: number;
  type: JointType;
  /** The uids of the instances; the first is 0 for the ground. */
  first: number;
  second: number;
  /** Where it holds each body, as x and y in metres from that body's middle. */
  anchors: number[];
  collide: boolean;
  /** In pixels, degrees, hertz and newtons. A switch is 0 or 1. */
  values: Record<string, number>;
};

export interface Joint {
  plan: JointPlan;
  native: Box2D.b2Joint;
  first: PhysicsBody | undefined;
  second: PhysicsBody;
}

const CLASSES = {
  distance: 'b2DistanceJoint',
  rope: 'b2DistanceJoint',
  revolute: 'b2RevoluteJoint',
  prismatic: 'b2PrismaticJoint',
  pulley: 'b2PulleyJoint',
  gear: 'b2GearJoint',
  mouse: 'b2MouseJoint',
  wheel: 'b2WheelJoint',
  weld: 'b2WeldJoint',
  friction: 'b2FrictionJoint',
  motor: 'b2MotorJoint',
} as const;

/** The fields of every kind of definition; each kind reads only its own. */
type Definition = Box2D.b2JointDef &
  Omit<Box2D.b2PrismaticJointDef, 'Initialize'> &
  Pick<Box2D.b2PulleyJointDef, 'groundAnchorA' | 'groundAnchorB' | 'lengthA' | 'lengthB' | 'ratio'> &
  Pick<Box2D.b2GearJointDef, 'joint1' | 'joint2'> &
  Pick<Box2D.b2MouseJointDef, 'target'>;

export function canDriveGear(joint: Joint | undefined): joint is Joint {
  return (
    (joint?.plan.type === 'revolute' || joint?.plan.type === 'prismatic') && joint.second.settings.type === 'dynamic'
  );
}

/** Makes the joint with what cannot change later; `tuneJoint` sets the rest. */
export function buildJoint(
  native: Box2D.b2World,
  world: PhysicsWorld,
  { type, anchors, values, collide }: JointPlan,
  first: Box2D.b2Body,
  second: Box2D.b2Body,
): Box2D.b2Joint | undefined {
  const geared = type === 'gear' ? [world.joint(values.firstJoint), world.joint(values.secondJoint)] : [];
  if (first === second || !geared.every(canDriveGear)) return undefined;
  const definition = new box2d[`${CLASSES[type]}Def`]() as unknown as Definition;
  definition.bodyA = first;
  definition.bodyB = second;
  definition.collideConnected = collide;
  if (type === 'gear') {
    definition.joint1 = geared[0].native;
    definition.joint2 = geared[1].native;
  } else if (type === 'mouse') definition.target = second.GetWorldPoint(vector(anchors[2], anchors[3]));
  else if (type !== 'motor') {
    definition.localAnchorA = vector(anchors[0], anchors[1]);
    definition.localAnchorB = vector(anchors[2], anchors[3]);
  }
  if ('referenceAngle' in values) definition.referenceAngle = values.referenceAngle * RADIANS;
  if ('axis' in values) definition.localAxisA = vector(Math.cos(values.axis), Math.sin(values.axis));
  if (type === 'pulley') {
    definition.groundAnchorA = world.metres(values.groundX, values.groundY);
    definition.groundAnchorB = world.metres(values.otherGroundX, values.otherGroundY);
    definition.lengthA = values.length / world.scale;
    definition.lengthB = values.otherLength / world.scale;
    definition.ratio = values.ratio > 0 ? values.ratio : 1;
  }
  const joint = box2d.castObject(native.CreateJoint(definition), box2d[CLASSES[type]] as typeof Box2D.b2Joint);
  box2d.destroy(definition);
  return joint;
}

function inverse(value: number): number {
  return value > 0 ? 1 / value : 0;
}

type Spring = Pick<Box2D.b2WeldJoint, 'SetStiffness' | 'SetDamping'>;

/** Users give a frequency and a damping ratio, which feel the same whatever the masses. */
function setSpring(joint: Spring, { frequency, damping }: JointPlan['values'], first: number, second: number): void {
  const mass = inverse(inverse(first) + inverse(second));
  const omega = 2 * Math.PI * Math.max(0, frequency);
  joint.SetStiffness(mass * omega * omega);
  joint.SetDamping(2 * mass * Math.max(0, damping) * omega);
}

function setLimits(
  joint: Box2D.b2RevoluteJoint | Box2D.b2PrismaticJoint,
  values: JointPlan['values'],
  unit: number,
): void {
  joint.EnableLimit(values.limited > 0);
  joint.SetLimits(Math.min(values.lower, values.upper) * unit, Math.max(values.lower, values.upper) * unit);
}

/** Hands Box2D the values of a joint's plan. */
export function tuneJoint({ native, plan: { values } }: Joint, scale: number): void {
  const [first, second] = [native.GetBodyA(), native.GetBodyB()];
  const positive = (name: string): number => Math.max(0, values[name]);
  if (native instanceof box2d.b2DistanceJoint) {
    const length = positive('length') / scale;
    const isRope = !('frequency' in values);
    const isSpring = values.frequency > 0;
    // Each limit is kept on its side of the other, so the lower one makes room first.
    native.SetMinLength(0);
    native.SetMaxLength(isSpring ? 1e9 : Math.max(0.01, length));
    native.SetMinLength(isRope || isSpring ? 0 : Math.max(0.01, length));
    native.SetLength(length);
  } else if (native instanceof box2d.b2MouseJoint) {
    native.SetTarget(vector(values.x / scale, values.y / scale));
    native.SetMaxForce(positive('maxForce'));
    setSpring(native, { ...values, frequency: positive('frequency') || 1 }, 0, second.GetMass());
  } else if (native instanceof box2d.b2WeldJoint) setSpring(native, values, first.GetInertia(), second.GetInertia());
  else if (native instanceof box2d.b2GearJoint) native.SetRatio(values.ratio || 1);
  else if (native instanceof box2d.b2PrismaticJoint) {
    setLimits(native, values, 1 / scale);
    native.EnableMotor(values.motor > 0);
    native.SetMotorSpeed(values.motorSpeed / scale);
    native.SetMaxMotorForce(positive('maxForce'));
  } else if (native instanceof box2d.b2RevoluteJoint || native instanceof box2d.b2WheelJoint) {
    if (native instanceof box2d.b2RevoluteJoint) setLimits(native, values, RADIANS);
    native.EnableMotor(values.motor > 0);
    native.SetMotorSpeed(values.motorSpeed * RADIANS);
    native.SetMaxMotorTorque(positive('maxTorque'));
  } else if (native instanceof box2d.b2FrictionJoint || native instanceof box2d.b2MotorJoint) {
    native.SetMaxForce(positive('maxForce'));
    native.SetMaxTorque(positive('maxTorque'));
    if (native instanceof box2d.b2MotorJoint) {
      native.SetLinearOffset(vector(values.x / scale, values.y / scale));
      native.SetAngularOffset(values.angle * RADIANS);
      native.SetCorrectionFactor(clamp(values.correction, 0, 1));
    }
  }
}

/** How heavy a body feels when it is pushed along a direction at a point, since it can also turn away. */
function massAlong(body: Box2D.b2Body, x: number, y: number, directionX: number, directionY: number): number {
  const mass = body.GetMass();
  const inertia = body.GetInertia() - mass * body.GetLocalCenter().LengthSquared();
  const centre = body.GetWorldCenter();
  const lever = (x - centre.x) * directionY - (y - centre.y) * directionX;
  return inverse(inverse(mass) + inverse(inertia) * lever * lever);
}

/** Runs before each step, so that a spring keeps its frequency as the bodies turn. */
export function tuneSpring({ native, plan: { type, values } }: Joint): void {
  if (type !== 'wheel' && type !== 'distance') return;
  const first = native.GetBodyA();
  const { x, y } = native.GetAnchorA();
  const { x: otherX, y: otherY } = native.GetAnchorB();
  const isWheel = type === 'wheel';
  const angle = isWheel ? values.axis + first.GetAngle() : Math.atan2(otherY - y, otherX - x);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  setSpring(
    native as Box2D.b2WheelJoint,
    isWheel && values.frequency <= 0 ? { ...values, frequency: 1 } : values,
    massAlong(first, otherX, otherY, cos, sin),
    massAlong(native.GetBodyB(), otherX, otherY, cos, sin),
  );
}

export const JOINT_READINGS = [
  'reactionForce',
  'reactionTorque',
  'anchorX',
  'anchorY',
  'otherAnchorX',
  'otherAnchorY',
  'position',
  'speed',
  'motorEffort',
  'axisAngle',
  'ropeLength',
  'otherRopeLength',
] as const;

/** What a joint is doing now, in pixels, degrees and newtons; else the value in its plan; else 0. */
export function readJoint({ native, plan }: Joint, name: string, scale: number): number {
  if (name === 'reactionForce') return native.GetReactionForce(1 / STEP).Length();
  if (name === 'reactionTorque') return native.GetReactionTorque(1 / STEP);
  if (name === 'anchorX' || name === 'anchorY') return native.GetAnchorA()[name === 'anchorX' ? 'x' : 'y'] * scale;
  if (name === 'otherAnchorX') return native.GetAnchorB().x * scale;
  if (name === 'otherAnchorY') return native.GetAnchorB().y * scale;
  if (name === 'axisAngle' && 'axis' in plan.values) return (plan.values.axis + native.GetBodyA().GetAngle()) * DEGREES;
  if (native instanceof box2d.b2RevoluteJoint) {
    if (name === 'position') return native.GetJointAngle() * DEGREES;
    if (name === 'speed') return native.GetJointSpeed() * DEGREES;
    if (name === 'motorEffort') return native.GetMotorTorque(1 / STEP);
  } else if (native instanceof box2d.b2PrismaticJoint) {
    if (name === 'position') return native.GetJointTranslation() * scale;
    if (name === 'speed') return native.GetJointSpeed() * scale;
    if (name === 'motorEffort') return native.GetMotorForce(1 / STEP);
  } else if (native instanceof box2d.b2WheelJoint) {
    if (name === 'position') return native.GetJointTranslation() * scale;
    if (name === 'speed') return native.GetJointAngularSpeed() * DEGREES;
    if (name === 'motorEffort') return native.GetMotorTorque(1 / STEP);
  } else if (native instanceof box2d.b2PulleyJoint) {
    if (name === 'ropeLength') return native.GetCurrentLengthA() * scale;
    if (name === 'otherRopeLength') return native.GetCurrentLengthB() * scale;
  }
  return Object.hasOwn(plan.values, name) ? plan.values[name] : 0;
}
