import type { Frame, Point } from '../../../../runtime/project/types';
import { copyProperties, defineMappings, type MappingContext } from '../mapping';
import { Raw } from '../raw';

const ANIMATED = 'AnimatableCapability::AnimatableBehavior';
const TILED = 'TiledSpriteObject';
const PANEL = 'PanelSpriteObject';

function point(raw: Raw): Point {
  return { x: raw.number('x'), y: raw.number('y') };
}

function convertFrame(raw: Raw, duration: number, context: MappingContext): Frame {
  const origin = point(raw.at('originPoint'));
  const centre = raw.at('centerPoint');
  const points = raw.list('points');
  const polygons = Array.isArray(raw.data.customCollisionMask) ? raw.data.customCollisionMask : [];
  const mask = polygons.map((corners) =>
    new Raw({ corners }).list('corners').flatMap((corner) => [corner.number('x'), corner.number('y')]),
  );
  return {
    image: context.asset(raw.text('image'), 'image'),
    duration,
    ...((origin.x !== 0 || origin.y !== 0) && { origin }),
    ...(!centre.boolean('automatic', true) && { centre: point(centre) }),
    ...(points.length > 0 && { points: Object.fromEntries(points.map((each) => [each.text('name'), point(each)])) }),
    ...(raw.boolean('hasCustomCollisionMask') && { mask }),
  };
}

/** Eight runs of one length. A shorter direction repeats its frames, and an empty one borrows the first's. */
function equalRuns(directions: Frame[][]): Frame[] {
  const length = Math.max(0, ...directions.slice(0, 8).map((frames) => frames.length));
  const fallback = directions.find((frames) => frames.length > 0) ?? [];
  return Array.from({ length: 8 * length }, (_, index) => {
    const own = directions[Math.floor(index / length)] ?? [];
    const frames = own.length > 0 ? own : fallback;
    return frames[(index % length) % frames.length];
  });
}

const both = (name: string): string => `${TILED}::${name} ${PANEL}::${name}`;

export default defineMappings({
  objects: {
    Sprite: {
      type: 'sprite.sprite',
      convert: (raw, context) => ({
        animations: raw.list('animations').map((animation) => {
          const directions = animation.list('directions');
          const [first = new Raw({})] = directions;
          const framesOf = (direction: Raw): Frame[] => {
            const duration = Math.max(0, direction.number('timeBetweenFrames', 1));
            return direction.list('sprites').map((frame) => convertFrame(frame, duration, context));
          };
          const eightWays = animation.boolean('useMultipleDirections') || undefined;
          const frames = eightWays ? equalRuns(directions.map(framesOf)) : framesOf(first);
          return { name: animation.text('name'), loop: first.boolean('looping'), eightWays, frames };
        }),
      }),
      instance: (properties) =>
        properties.number('animation') ? copyProperties(properties, { animation: ['animation', 0] }) : {},
    },
    [`${TILED}::TiledSprite`]: {
      type: 'tiled-sprite.tiled',
      convert: (raw, context) => ({
        properties: {
          image: context.asset(raw.text('texture'), 'image'),
          ...copyProperties(raw, { width: ['width', 32], height: ['height', 32] }),
        },
      }),
    },
    [`${PANEL}::PanelSprite`]: {
      type: 'panel.panel',
      convert: (raw, context) => ({
        properties: {
          image: context.asset(raw.text('texture'), 'image'),
          ...copyProperties(raw, {
            width: ['width', 32],
            height: ['height', 32],
            left: ['leftMargin', 0],
            top: ['topMargin', 0],
            right: ['rightMargin', 0],
            bottom: ['bottomMargin', 0],
            tiled: ['tiled', false],
          }),
        },
      }),
    },
  },
  values: {
    'Animation / ChangeAnimation / *.Animation *.Anim': 'sprite.animationNumber(object)',
    'Sprite / ChangeSprite / *.Sprite': 'sprite.frame(object)',
    'Direction / ChangeDirection / *.Direction *.Direc': 'sprite.direction(object)',
    '/ ChangeAnimationSpeedScale / *.AnimationSpeedScale': 'sprite.animationSpeed(object)',
    [`${ANIMATED}::Name / ${ANIMATED}::SetName / ${ANIMATED}.Name *.AnimationName`]: 'sprite.animation(object, _)',
    [`${ANIMATED}::Index / ${ANIMATED}::SetIndex / ${ANIMATED}.Index`]: 'sprite.animationNumber(object, _)',
    [`${ANIMATED}::SpeedScale / ${ANIMATED}::SetSpeedScale / ${ANIMATED}.SpeedScale`]:
      'sprite.animationSpeed(object, _)',
    [`${ANIMATED}::ElapsedTime / ${ANIMATED}::SetElapsedTime / ${ANIMATED}.ElapsedTime`]:
      'sprite.animationTime(object, _)',
    [`${TILED}::XOffset / ${TILED}::XOffset / *.XOffset`]: 'tiled-sprite.offsetX(object)',
    [`${TILED}::YOffset / ${TILED}::YOffset / *.YOffset`]: 'tiled-sprite.offsetY(object)',
    [`${both('Width')} / ${both('Width')}`]: 'instances.width(object)',
    [`${both('Height')} / ${both('Height')}`]: 'instances.height(object)',
    [`${both('Angle')} / ${both('Angle')}`]: 'instances.angle(object)',
    [`${both('Opacity')} / ${both('SetOpacity')}`]: 'instances.opacity(object)',
  },
  conditions: {
    AnimationName: 'sprite.animation(object, value)',
    AnimationEnded: 'sprite.onLastFrame(object)',
    [`AnimationEnded2 ${ANIMATED}::HasAnimationEnded`]: 'sprite.animationFinished(object)',
    [`AnimStopped ${ANIMATED}::IsAnimationPaused`]: 'sprite.animationPaused(object)',
  },
  actions: {
    SetAnimationName: 'sprite.animation(object, value)',
    [`PauseAnimation ${ANIMATED}::PauseAnimation`]: 'sprite.animationPaused(object; value = true)',
    [`PlayAnimation ${ANIMATED}::PlayAnimation`]: 'sprite.animationPaused(object; value = false)',
    [both('SetColor')]: 'instances.tint(object, value)',
    [`${TILED}::SetSize`]: 'instances.resize(object, width, height)',
    [`${TILED}::SetImageFromResource`]: 'tiled-sprite.setImage(object, image)',
    [`${PANEL}::SetImageFromResource`]: 'panel.setImage(object, image)',
    [`${PANEL}::Image`]: 'panel.setImage(object, image:text)',
  },
  expressions: {
    '*.PointX': 'sprite.pointX',
    '*.PointY': 'sprite.pointY',
    '*.AnimationFrameCount': 'sprite.frameCount',
    [`${ANIMATED}.Duration`]: 'sprite.animationDuration',
  },
});
