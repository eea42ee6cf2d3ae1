import { copyProperties, defineMappings } from '../mapping';
import type { Raw } from '../raw';

const OLD = 'TopDownMovementBehavior';
const WALKER = `${OLD}::${OLD}`;
const OUTSIDE = 'DestroyOutsideBehavior::DestroyOutside';

const on = (key: string, rest = ''): string => `top-down.${key}(object, behaviour${rest})`;
const setting = (name: string): string => `${OLD}::${name} / ${OLD}::${name} / ${WALKER}.${name}`;

function isometricAngle(raw: Raw): number {
  const angles: Record<string, number> = {
    PixelIsometry: (Math.atan(0.5) * 180) / Math.PI,
    TrueIsometry: 30,
    CustomIsometry: raw.number('customIsometryAngle', 30),
  };
  return angles[raw.text('viewpoint')] ?? 0;
}

function anchoring(raw: Raw, edge: string, near: string, far: string): string {
  return ['none', near, far, 'proportional', 'centre'][raw.number(`${edge}EdgeAnchor`)] ?? 'none';
}

export default defineMappings({
  behaviours: {
    [WALKER]: {
      type: 'top-down.walker',
      convert: (raw) => ({
        defaultControls: !raw.boolean('ignoreDefaultControls'),
        isometricAngle: isometricAngle(raw),
        ...copyProperties(raw, {
          maxSpeed: ['maxSpeed', 0],
          acceleration: ['acceleration', 0],
          deceleration: ['deceleration', 0],
          diagonals: ['allowDiagonals', false],
          rotates: ['rotateObject', false],
          turnSpeed: ['angularMaxSpeed', 0],
          angleOffset: ['angleOffset', 0],
          movementOffset: ['movementAngleOffset', 0],
          slowTurnBack: ['useLegacyTurnBack', true],
        }),
      }),
    },
    'DraggableBehavior::Draggable': {
      type: 'draggable.draggable',
      convert: (raw) => ({ usesMask: raw.boolean('checkCollisionMask') }),
    },
    'AnchorBehavior::AnchorBehavior': {
      type: 'anchor.anchor',
      convert: (raw) => ({
        left: anchoring(raw, 'left', 'left', 'right'),
        right: anchoring(raw, 'right', 'left', 'right'),
        top: anchoring(raw, 'top', 'top', 'bottom'),
        bottom: anchoring(raw, 'bottom', 'top', 'bottom'),
        ...copyProperties(raw, {
          fromDesignSize: ['relativeToOriginalWindowSize', false],
          farEdgesResize: ['useLegacyBottomAndRightAnchors', true],
        }),
      }),
    },
    [OUTSIDE]: {
      type: 'destroy-outside.outside',
      convert: (raw) => copyProperties(raw, { margin: ['extraBorder', 0], unseenMargin: ['unseenGraceDistance', 0] }),
    },
  },
  values: {
    [setting('Acceleration')]: on('acceleration'),
    [setting('Deceleration')]: on('deceleration'),
    [setting('MaxSpeed')]: on('maxSpeed'),
    [setting('AngularMaxSpeed')]: on('turnSpeed'),
    [setting('AngleOffset')]: on('angleOffset'),
    [`${OLD}::Speed // ${WALKER}.Speed`]: on('speed'),
    [`${OLD}::Angle // ${WALKER}.Angle`]: on('heading'),
    [`// ${WALKER}.StickAngle`]: on('stickAngle'),
    [`${OLD}::XVelocity / ${WALKER}::SetVelocityX / ${WALKER}.XVelocity`]: on('velocityX'),
    [`${OLD}::YVelocity / ${WALKER}::SetVelocityY / ${WALKER}.YVelocity`]: on('velocityY'),
    [`${WALKER}::MovementAngleOffset / ${WALKER}::SetMovementAngleOffset / ${WALKER}.MovementAngleOffset`]:
      on('movementOffset'),
    [`DestroyOutsideBehavior::ExtraBorder ${OUTSIDE}::ExtraBorder / DestroyOutsideBehavior::ExtraBorder ${OUTSIDE}::SetExtraBorder / ${OUTSIDE}.ExtraBorder`]:
      'destroy-outside.margin(object, behaviour)',
    [`${OUTSIDE}::UnseenGraceDistance / ${OUTSIDE}::SetUnseenGraceDistance / ${OUTSIDE}.UnseenGraceDistance`]:
      'destroy-outside.unseenMargin(object, behaviour)',
  },
  conditions: {
    [`${OLD}::IsMoving`]: on('isMoving'),
    [`${OLD}::DiagonalsAllowed`]: on('diagonals'),
    [`${OLD}::ObjectRotated`]: on('rotates'),
    [`${WALKER}::IsMovementAngleAround`]: on('isHeading', ', angle, tolerance'),
    [`${WALKER}::IsUsingControl`]: on('isPressing', ', control'),
    'DraggableBehavior::Dragged': 'draggable.isDragged(object, behaviour)',
    'DraggableBehavior::Dropped': 'draggable.wasDropped(object, behaviour)',
  },
  actions: {
    ...Object.fromEntries(
      ['Left', 'Right', 'Up', 'Down'].map((key) => [
        `${OLD}::Simulate${key}Key`,
        on('press', `; control = "${key.toLowerCase()}"`),
      ]),
    ),
    [`${OLD}::SimulateControl`]: on('press', ', control'),
    [`${OLD}::SimulateStick`]: on('tiltStick', ', angle, force'),
    [`${OLD}::IgnoreDefaultControls`]: on('defaultControls', ', value:not'),
    [`${OLD}::AllowDiagonals`]: on('diagonals', ', value'),
    [`${OLD}::RotateObject`]: on('rotates', ', value'),
  },
});
