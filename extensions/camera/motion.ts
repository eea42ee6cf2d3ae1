import { lerp, onScene, parameter, parseColour, type Scene, STEP, type Task } from '../../runtime/extension';
import { cameraOf, whichCamera } from './cameras';

interface Timed {
  seconds: number;
  elapsed: number;
}

/** Shakes, flashes and fades. They go by real time, so that they also work while the scene stands still. */
export class Motion {
  shakes: (Timed & { layer: string; camera: number; strength: number; tilt: number })[] = [];
  veil: (Timed & { from: number; to: number }) | undefined = undefined;

  constructor(private readonly scene: Scene) {}

  fade(colour: number, from: number, to: number, seconds: number): Task {
    Object.assign(this.scene.veil, { colour, opacity: from });
    this.veil = { from, to, seconds, elapsed: 0 };
    return new MotionEnd();
  }

  advance(): void {
    const { scene, veil } = this;
    if (veil) {
      const share = progress(veil);
      scene.veil.opacity = lerp(veil.from, veil.to, share);
      if (share === 1) this.veil = undefined;
    }
    if (this.shakes.length === 0) return;
    for (const shake of this.shakes) {
      const camera = cameraOf(scene, shake.layer, shake.camera);
      const left = 1 - progress(shake);
      // Waves of unrelated lengths look random, and leave the game's random numbers alone.
      const wave = (rate: number): number =>
        left * Math.sin(shake.elapsed * rate) * Math.cos(shake.elapsed * rate * 0.37);
      camera.joltX = shake.strength * wave(91);
      camera.joltY = shake.strength * wave(113);
      camera.joltAngle = shake.tilt * wave(67);
    }
    this.shakes = this.shakes.filter(({ elapsed, seconds }) => elapsed < seconds);
  }
}

/** Moves on by a step, and returns the share that is done. */
function progress(timed: Timed): number {
  timed.elapsed += STEP;
  return timed.elapsed < timed.seconds ? timed.elapsed / timed.seconds : 1;
}

export class MotionEnd implements Task {
  isDone(scene: Scene): boolean {
    return scene.state(Motion).veil === undefined;
  }
}

const seconds = (value: number) => parameter.number('seconds', { default: value });
const black = parameter.colour('colour', { default: '#000000' });

export const motionInstructions = [
  onScene.action('shake', {
    name: 'Shake the camera',
    sentence: 'Shake the camera by {strength} pixels for {seconds} seconds',
    keywords: 'screen explosion',
    parameters: [
      parameter.number('strength', { default: 10 }),
      seconds(0.4),
      parameter.number('tilt', { label: 'Tilt (degrees)', default: 0 }),
      ...whichCamera,
    ],
    run: (scene, strength, duration, tilt, layer, camera) => {
      const motion = scene.state(Motion);
      const others = motion.shakes.filter((shake) => shake.layer !== layer || shake.camera !== camera);
      motion.shakes = [...others, { layer, camera, strength, tilt, seconds: duration, elapsed: 0 }];
    },
  }),
  onScene.task('flash', {
    name: 'Flash the screen',
    sentence: 'Flash {colour} for {seconds} seconds',
    waits: 'optional',
    parameters: [parameter.colour('colour'), seconds(0.2)],
    run: (scene, colour, duration) => scene.state(Motion).fade(parseColour(colour), 1, 0, duration),
  }),
  onScene.task('fadeOut', {
    sentence: 'Fade out to {colour} in {seconds} seconds',
    keywords: 'transition screen camera',
    waits: 'optional',
    parameters: [black, seconds(0.5)],
    run: (scene, colour, duration) => scene.state(Motion).fade(parseColour(colour), scene.veil.opacity, 1, duration),
  }),
  onScene.task('fadeIn', {
    sentence: 'Fade in from {colour} in {seconds} seconds',
    keywords: 'transition screen camera',
    waits: 'optional',
    parameters: [black, seconds(0.5)],
    run: (scene, colour, duration) => scene.state(Motion).fade(parseColour(colour), 1, 0, duration),
  }),
  onScene.condition('isFading', {
    name: 'The screen is fading',
    sentence: 'The screen is fading or flashing',
    run: (scene) => scene.state(Motion).veil !== undefined,
  }),
  onScene.condition('isShaking', {
    name: 'The camera is shaking',
    sentence: 'The camera is shaking',
    run: (scene) => scene.state(Motion).shakes.length > 0,
  }),
];
