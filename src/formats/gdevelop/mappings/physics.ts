import { copyProperties, defineMappings } from '../mapping';

const BODY = 'Physics2::Physics2Behavior';
const ORIGINS: Record<string, string> = { Origin: 'origin', TopLeft: 'topLeft' };

const on = (key: string, rest = ''): string => `physics.${key}(object, behaviour${rest})`;
const value = (name: string, expression = name): string =>
  `Physics2::${name} / Physics2::${name} / ${BODY}.${expression}`;
const prefixed = (rules: Record<string, string>): Record<string, string> =>
  Object.fromEntries(Object.entries(rules).map(([id, rule]) => [`Physics2::${id}`, rule]));
const layerList = (bits: number): string =>
  Array.from({ length: 16 }, (_, at) => at + 1)
    .filter((layer) => bits & (1 << (layer - 1)))
    .join(' ');

const ENDS = ', x, y, other, otherX, otherY';
const HINGE = 'limited, referenceAngle, lower, upper, motor, motorSpeed, maxTorque';
const LAST = 'collide, result:scene';
const POINT = 'pointX, pointY; offCentre = true';
const SPRING = { Frequency: 'frequency', DampingRatio: 'damping' };
const STRENGTH = { MaxForce: 'maxForce', MaxTorque: 'maxTorque' };
const MOTOR = { MotorSpeed: 'motorSpeed', Speed: 'speed' };
const TURNING = { ...MOTOR, MaxMotorTorque: 'maxTorque', MotorTorque: 'motorEffort' };

/** Our name for each value of each kind of joint. */
const JOINT_VALUES = Object.entries({
  '': {
    ReactionForce: 'reactionForce',
    ReactionTorque: 'reactionTorque',
    FirstAnchorX: 'anchorX',
    FirstAnchorY: 'anchorY',
    SecondAnchorX: 'otherAnchorX',
    SecondAnchorY: 'otherAnchorY',
  },
  Distance: { ...SPRING, Length: 'length' },
  Rope: { MaxLength: 'length' },
  Revolute: { ...TURNING, Angle: 'position', MinAngle: 'lower', MaxAngle: 'upper', ReferenceAngle: 'referenceAngle' },
  Prismatic: {
    ...MOTOR,
    AxisAngle: 'axisAngle',
    ReferenceAngle: 'referenceAngle',
    Translation: 'position',
    MinTranslation: 'lower',
    MaxTranslation: 'upper',
    MaxMotorForce: 'maxForce',
    MotorForce: 'motorEffort',
  },
  Pulley: {
    FirstGroundAnchorX: 'groundX',
    FirstGroundAnchorY: 'groundY',
    SecondGroundAnchorX: 'otherGroundX',
    SecondGroundAnchorY: 'otherGroundY',
    FirstLength: 'ropeLength',
    SecondLength: 'otherRopeLength',
    Ratio: 'ratio',
  },
  Gear: { FirstJoint: 'firstJoint', SecondJoint: 'secondJoint', Ratio: 'ratio' },
  Mouse: { ...SPRING, MaxForce: 'maxForce', TargetX: 'x', TargetY: 'y' },
  Wheel: { ...SPRING, ...TURNING, AxisAngle: 'axisAngle', Translation: 'position' },
  Weld: { ...SPRING, ReferenceAngle: 'referenceAngle' },
  Friction: STRENGTH,
  Motor: { ...STRENGTH, OffsetX: 'x', OffsetY: 'y', AngularOffset: 'angle', CorrectionFactor: 'correction' },
}).flatMap(([joint, names]) => Object.entries(names).map(([theirs, ours]) => [`${joint}Joint${theirs}`, ours]));

const forJoints = (rule: (kind: string) => [string, string][]): Record<string, string> =>
  Object.fromEntries(['Revolute', 'Prismatic', 'Wheel'].flatMap(rule));

export default defineMappings({
  behaviours: {
    [BODY]: {
      type: 'physics.body',
      convert(raw) {
        const shape = raw.text('shape', 'Box').toLowerCase();
        const [first, second] = [raw.number('shapeDimensionA'), raw.number('shapeDimensionB')];
        return {
          ...copyProperties(raw, {
            bullet: ['bullet', false],
            fixedRotation: ['fixedRotation', false],
            canSleep: ['canSleep', true],
            offsetX: ['shapeOffsetX', 0],
            offsetY: ['shapeOffsetY', 0],
            gravityScale: ['gravityScale', 1],
            density: ['density', 1],
            friction: ['friction', 0.3],
            bounciness: ['restitution', 0.1],
            linearDamping: ['linearDamping', 0.1],
            angularDamping: ['angularDamping', 0.1],
          }),
          type: raw.text('bodyType', 'Dynamic').toLowerCase(),
          shape,
          [shape === 'circle' ? 'radius' : 'width']: Math.max(0, first),
          ...(shape === 'edge' ? { edgeAngle: second } : { height: Math.max(0, second) }),
          corners: raw
            .list('vertices')
            .map((corner) => `${corner.number('x')},${corner.number('y')}`)
            .join(' '),
          cornersFrom: ORIGINS[raw.text('polygonOrigin')] ?? 'centre',
          layers: layerList(raw.number('layers', 1)),
          masks: layerList(raw.number('masks', 1)),
        };
      },
      shared: (raw) => ({
        ...copyProperties(raw, { gravityX: ['gravityX', 0], gravityY: ['gravityY', 9.8] }),
        scale: raw.number('scaleX') || raw.number('worldScale') || 100,
      }),
    },
  },
  values: {
    [value('LinearVelocityX')]: on('velocityX'),
    [value('LinearVelocityY')]: on('velocityY'),
    [value('AngularVelocity')]: on('spin'),
    [value('Density')]: on('density'),
    [value('Friction')]: on('friction'),
    [value('Restitution')]: on('bounciness'),
    [value('LinearDamping')]: on('linearDamping'),
    [value('AngularDamping')]: on('angularDamping'),
    [value('GravityScale')]: on('gravityScale'),
    '/ Physics2::ShapeScale': on('shapeScale'),
    [`Physics2::LinearVelocityLength // ${BODY}.LinearVelocity`]: on('speed'),
    [`Physics2::LinearVelocityAngle // ${BODY}.LinearVelocityAngle`]: on('heading'),
    [`Physics2::GravityX // ${BODY}.GravityX`]: on('gravityX'),
    [`Physics2::GravityY // ${BODY}.GravityY`]: on('gravityY'),
    [`Physics2::TimeScale // ${BODY}.TimeScale`]: on('timeScale'),
    ...Object.fromEntries(
      JOINT_VALUES.map(([theirs, ours]) => [
        `Physics2::${theirs} / Physics2::${theirs}`,
        on('jointValue', `, joint, *; setting = "${ours}"`),
      ]),
    ),
  },
  expressions: {
    [`${BODY}.Mass`]: 'physics.mass',
    [`${BODY}.Inertia`]: 'physics.inertia',
    [`${BODY}.MassCenterX`]: 'physics.massCentreX',
    [`${BODY}.MassCenterY`]: 'physics.massCentreY',
    [`${BODY}.WorldScale`]: 'physics.worldScale',
    ...Object.fromEntries(
      JOINT_VALUES.map(([theirs, ours]) => [`${BODY}.${theirs}`, `={self}.jointValue({0}, "${ours}")`]),
    ),
  },
  conditions: prefixed({
    Collision: on('touches', ', other'),
    CollisionStarted: on('startsTouching', ', other'),
    CollisionStopped: on('stopsTouching', ', other'),
    IsDynamic: on('bodyType', '; value = "dynamic"'),
    IsStatic: on('bodyType', '; value = "static"'),
    IsKinematic: on('bodyType', '; value = "kinematic"'),
    IsBullet: on('bullet'),
    HasFixedRotation: on('fixedRotation'),
    IsSleepingAllowed: on('canSleep'),
    IsSleeping: on('isSleeping'),
    LayerEnabled: on('isOnLayer', ', layer'),
    MaskEnabled: on('collidesWithLayer', ', layer'),
    JointFirstObject: on('isInJoint', ', joint; end = "first"'),
    JointSecondObject: on('isInJoint', ', joint; end = "second"'),
    'Physics2Behavior::IsLinearVelocityAngleAround': on('isHeading', ', angle, tolerance'),
    ...forJoints((kind) => [
      [`${kind}JointMotorEnabled`, on('jointMotor', ', joint')],
      [`${kind}JointLimitsEnabled`, on('jointLimited', ', joint')],
    ]),
  }),
  actions: prefixed({
    SetDynamic: on('bodyType', '; value = "dynamic"'),
    SetStatic: on('bodyType', '; value = "static"'),
    SetKinematic: on('bodyType', '; value = "kinematic"'),
    SetBullet: on('bullet', ', value'),
    SetFixedRotation: on('fixedRotation', ', value'),
    SetSleepingAllowed: on('canSleep', ', value'),
    SetSleepingaAllowed: on('canSleep', ', value'),
    EnableLayer: on('isOnLayer', ', layer, value'),
    EnableMask: on('collidesWithLayer', ', layer, value'),
    Gravity: on('setGravity', ', x; y = {3|0}'),
    TimeScale: on('timeScale', ', value'),
    LinearVelocityAngle: on('launch', ', angle, speed'),
    ApplyForce: on('applyForce', `, x, y, ${POINT}`),
    ApplyPolarForce: on('applyForceAtAngle', `, angle, strength, ${POINT}`),
    ApplyForceTowardPosition: on('applyForceTowards', `, strength, x, y, ${POINT}`),
    ApplyImpulse: on('applyImpulse', `, x, y, ${POINT}`),
    ApplyPolarImpulse: on('applyImpulseAtAngle', `, angle, strength, ${POINT}`),
    ApplyImpulseTowardPosition: on('applyImpulseTowards', `, strength, x, y, ${POINT}`),
    ApplyTorque: on('applyTorque', ', torque'),
    ApplyAngularImpulse: on('applyTurningImpulse', ', impulse'),
    AddDistanceJoint: on('addDistanceJoint', `${ENDS}, length, frequency, damping, ${LAST}`),
    AddRopeJoint: on('addRopeJoint', `${ENDS}, length, ${LAST}`),
    AddRevoluteJoint: on('addPin', `, x, y, ${HINGE}, result:scene`),
    AddRevoluteJointBetweenTwoBodies: on('addRevoluteJoint', `${ENDS}, ${HINGE}, ${LAST}`),
    AddPrismaticJoint: on(
      'addPrismaticJoint',
      `${ENDS}, axisAngle, referenceAngle, limited, lower, upper, motor, motorSpeed, maxForce, ${LAST}`,
    ),
    AddPulleyJoint: on(
      'addPulleyJoint',
      `${ENDS}, groundX, groundY, otherGroundX, otherGroundY, length, otherLength, ratio, ${LAST}`,
    ),
    AddGearJoint: on('addGearJoint', `, firstJoint, secondJoint, ratio, ${LAST}`),
    AddMouseJoint: on('addMouseJoint', ', x, y, maxForce, frequency, damping, result:scene'),
    AddWheelJoint: on(
      'addWheelJoint',
      `${ENDS}, _, frequency, damping, motor, motorSpeed, maxTorque, ${LAST}; axisAngle = {7|0}`,
    ),
    AddWeldJoint: on('addWeldJoint', `${ENDS}, referenceAngle, frequency, damping, ${LAST}`),
    AddFrictionJoint: on('addFrictionJoint', `${ENDS}, _, _, ${LAST}; maxForce = {7|0}, maxTorque = {8|0}`),
    AddMotorJoint: on(
      'addMotorJoint',
      `, other, x, y, angle, _, _, correction, ${LAST}; maxForce = {6|0}, maxTorque = {7|0}`,
    ),
    Removejoint: on('removeJoint', ', joint'),
    MouseJointTarget: on('moveJointTarget', ', joint, x, y'),
    MotorJointOffset: on('moveJointTarget', ', joint, x, y'),
    ...forJoints((kind) => [
      [`Enable${kind}JointMotor`, on('jointMotor', ', joint, value')],
      [`Enable${kind}JointLimits`, on('jointLimited', ', joint, value')],
      [`${kind}JointLimits`, on('setJointLimits', ', joint, lower, upper')],
    ]),
  }),
});
