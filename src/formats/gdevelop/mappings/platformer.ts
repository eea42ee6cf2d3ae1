import { copyProperties, defineMappings } from '../mapping';

const OLD = 'PlatformBehavior';
const CHARACTER = `${OLD}::PlatformerObjectBehavior`;
const PLATFORM_TYPES: Record<string, string> = { Jumpthru: 'jumpThrough', Ladder: 'ladder' };

const on = (key: string, rest = ''): string => `platformer.${key}(object, behaviour${rest})`;
const setting = (name: string): string => `${OLD}::${name} / ${OLD}::${name} / ${CHARACTER}.${name}`;
const CONTROLS = {
  Left: 'left',
  Right: 'right',
  Up: 'up',
  Down: 'down',
  Jump: 'jump',
  Ladder: 'ladder',
  ReleaseLadder: 'releaseLadder',
  Release: 'releaseLedge',
  ReleasePlatform: 'releaseLedge',
};

export default defineMappings({
  behaviours: {
    [CHARACTER]: {
      type: 'platformer.character',
      convert: (raw) => ({
        defaultControls: !raw.boolean('ignoreDefaultControls'),
        ...copyProperties(raw, {
          gravity: ['gravity', 0],
          maxFallSpeed: ['maxFallingSpeed', 0],
          acceleration: ['acceleration', 0],
          deceleration: ['deceleration', 0],
          maxSpeed: ['maxSpeed', 0],
          jumpSpeed: ['jumpSpeed', 0],
          jumpSustain: ['jumpSustainTime', 0],
          slopeAngle: ['slopeMaxAngle', 0],
          climbSpeed: ['ladderClimbingSpeed', 150],
          canGrab: ['canGrabPlatforms', false],
          grabWithoutMoving: ['canGrabWithoutMoving', false],
          grabOffset: ['yGrabOffset', 0],
          grabReach: ['xGrabTolerance', 10],
          canDropThrough: ['canGoDownFromJumpthru', false],
          simpleTrajectory: ['useLegacyTrajectory', true],
          repeatJump: ['useRepeatedJump', true],
        }),
      }),
    },
    [`${OLD}::PlatformBehavior`]: {
      type: 'platformer.platform',
      convert: (raw) => ({
        type: PLATFORM_TYPES[raw.text('platformType')] ?? 'solid',
        ...copyProperties(raw, { canBeGrabbed: ['canBeGrabbed', false], grabOffset: ['yGrabOffset', 0] }),
      }),
    },
  },
  values: {
    [setting('Gravity')]: on('gravity'),
    [setting('MaxFallingSpeed')]: on('maxFallSpeed'),
    [setting('Acceleration')]: on('acceleration'),
    [setting('Deceleration')]: on('deceleration'),
    [setting('MaxSpeed')]: on('maxSpeed'),
    [setting('JumpSpeed')]: on('jumpSpeed'),
    [setting('JumpSustainTime')]: on('jumpSustain'),
    [setting('LadderClimbingSpeed')]: on('climbSpeed'),
    [`${OLD}::CurrentSpeed / ${CHARACTER}::SetCurrentSpeed / ${CHARACTER}.CurrentSpeed`]: on('speed'),
    [`${OLD}::CurrentFallSpeed / ${CHARACTER}::SetCurrentFallSpeed / ${CHARACTER}.CurrentFallSpeed`]: on('fallSpeed'),
    [`${OLD}::CurrentJumpSpeed // ${CHARACTER}.CurrentJumpSpeed`]: on('riseSpeed'),
  },
  conditions: {
    [`${OLD}::IsOnFloor`]: on('isOnFloor'),
    [`${OLD}::IsJumping`]: on('isJumping'),
    [`${OLD}::IsFalling`]: on('isFalling'),
    [`${OLD}::IsOnLadder`]: on('isOnLadder'),
    [`${OLD}::IsGrabbingPlatform`]: on('isHanging'),
    [`${OLD}::IsMoving`]: on('isMoving', '; least = 1'),
    [`${CHARACTER}::IsMovingEvenALittle`]: on('isMoving'),
    [`${CHARACTER}::IsUsingControl`]: on('isPressing', ', control'),
    [`${OLD}::CanJump`]: on('canJump'),
    [`${OLD}::CanGrabPlatforms`]: on('canGrab'),
    [`${OLD}::IsObjectOnGivenFloor`]: on('standsOn', ', platform'),
  },
  actions: {
    ...Object.fromEntries(
      Object.entries(CONTROLS).map(([key, control]) => [
        `${OLD}::Simulate${key}Key`,
        on('press', `; control = "${control}"`),
      ]),
    ),
    [`${OLD}::SimulateControl`]: on('press', ', control'),
    [`${OLD}::SetCanJump`]: on('canJump', '; value = true'),
    [`${CHARACTER}::SetCanNotAirJump`]: on('canJump', '; value = false'),
    [`${CHARACTER}::AbortJump`]: on('abortJump'),
    [`${OLD}::IgnoreDefaultControls`]: on('defaultControls', ', value:not'),
    [`${OLD}::CanGrabPlatforms`]: on('canGrab', ', value'),
    [`${OLD}::ChangePlatformType`]: ({ saved }) =>
      on('platformType', `; value = "${PLATFORM_TYPES[saved[2]?.replaceAll('"', '')] ?? 'solid'}"`),
  },
});
