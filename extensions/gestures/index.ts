import {
  angleDifference,
  DEGREES,
  defineExtension,
  type Game,
  onScene,
  parameter,
  STEP,
} from '../../runtime/extension';

/** A swipe goes at least this share of the view's shorter side, within this many seconds. */
const SWIPE = { share: 0.08, seconds: 0.6 };
const DIRECTIONS = ['right', 'down', 'left', 'up'];

class Gestures {
  /** The swipe that ended in this step. */
  swipe: { angle: number; distance: number } | undefined = undefined;
  isPinching = false;
  /** How the two fingers moved in this step: as a factor on their distance, and as a turn in degrees. */
  spread = 1;
  twist = 0;
  private readonly starts = new Map<number, { x: number; y: number; seconds: number }>();
  private lastGap = 0;
  private lastAngle = 0;

  constructor(private readonly game: Game) {}

  advance(): void {
    const { input, width, height } = this.game;
    this.swipe = undefined;
    for (const { id, x, y, started, ended } of input.touches) {
      if (started) this.starts.set(id, { x, y, seconds: 0 });
      const start = this.starts.get(id);
      if (start) start.seconds += STEP;
      if (!start || !ended) continue;
      this.starts.delete(id);
      const distance = Math.hypot(x - start.x, y - start.y);
      if (start.seconds > SWIPE.seconds || distance < SWIPE.share * Math.min(width, height)) continue;
      this.swipe = { distance, angle: Math.atan2(y - start.y, x - start.x) * DEGREES };
    }
    this.followPinch();
  }

  private followPinch(): void {
    const [a, b] = this.game.input.touches;
    const wasPinching = this.isPinching;
    this.isPinching = b !== undefined && !a.ended && !b.ended;
    this.spread = 1;
    this.twist = 0;
    if (!this.isPinching) return;
    // Fingers that have pinched do not also swipe.
    this.starts.clear();
    const gap = Math.hypot(b.x - a.x, b.y - a.y) || 1;
    const angle = Math.atan2(b.y - a.y, b.x - a.x) * DEGREES;
    if (wasPinching) {
      this.spread = gap / this.lastGap;
      this.twist = angleDifference(angle, this.lastAngle);
    }
    this.lastGap = gap;
    this.lastAngle = angle;
  }
}

export default defineExtension({
  id: 'gestures',
  name: 'Gestures',
  description: 'Swipes and pinches.',
  icon: 'hand',
  beforeObjects: ({ game }) => game.state(Gestures).advance(),
  instructions: [
    onScene.condition('swiped', {
      name: 'Swipe',
      sentence: 'The player has just swiped {direction}',
      description: 'Works with a finger or the mouse.',
      parameters: [parameter.choice('direction', [...DIRECTIONS, 'any way'])],
      run: ({ game }, direction) => {
        const { swipe } = game.state(Gestures);
        return (
          swipe !== undefined &&
          (!DIRECTIONS.includes(direction) || DIRECTIONS.at(Math.round(swipe.angle / 90)) === direction)
        );
      },
    }),
    onScene.number('swipeAngle', { get: ({ game }) => game.state(Gestures).swipe?.angle ?? 0 }),
    onScene.number('swipeDistance', { get: ({ game }) => game.state(Gestures).swipe?.distance ?? 0 }),
    onScene.condition('isPinching', {
      name: 'Pinch',
      sentence: 'Two fingers are pinching',
      run: ({ game }) => game.state(Gestures).isPinching,
    }),
    onScene.number('pinchSpread', {
      description: 'How much the fingers spread in this step: multiply the camera’s zoom by it.',
      get: ({ game }) => game.state(Gestures).spread,
    }),
    onScene.number('pinchTwist', {
      description: 'How far the fingers turned in this step, in degrees.',
      get: ({ game }) => game.state(Gestures).twist,
    }),
  ],
});
