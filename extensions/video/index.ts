import {
  type Body,
  boxShape,
  clamp,
  defineExtension,
  defineObject,
  type Instance,
  onBody,
  type PropertyValues,
  property,
  settingInstructions,
} from '../../runtime/extension';

const properties = {
  video: property.resource('video'),
  width: property.number(320, { label: 'Usual width (0 for the file’s)', min: 0, unit: 'px', advanced: true }),
  height: property.number(180, { label: 'Usual height', min: 1, unit: 'px', advanced: true }),
  stretches: property.boolean(false, { label: 'Stretches to fill its box', advanced: true }),
  autoplay: property.boolean(true, { label: 'Plays at the start' }),
  loop: property.boolean(false),
  volume: property.number(100, { min: 0, max: 100, unit: '%' }),
  muted: property.boolean(false),
  speed: property.number(1, { min: 0.25, max: 4, step: 0.25, advanced: true }),
  opacity: property.number(255, { min: 0, max: 255, advanced: true }),
};

/** What only a browser can tell about a file. It arrives as the reading of a device. */
export interface VideoFacts {
  width: number;
  height: number;
  duration: number;
}

export const VIDEO = 'video.video';
export const deviceName = (asset: string): string => `video ${asset}`;

/** The world keeps the clock, and the browser's player follows it. */
export class Video implements Body {
  readonly settings: PropertyValues<typeof properties>;
  playing: boolean;
  time = 0;
  /** In seconds; 0 while it is not known. */
  duration = 0;
  private resized = false;

  constructor(
    readonly instance: Instance,
    settings: PropertyValues<typeof properties>,
  ) {
    this.settings = { ...settings };
    this.playing = settings.autoplay;
    instance.opacity = settings.opacity;
    instance.stepping = true;
    instance.setShape(boxShape(settings.width || properties.width.default, settings.height));
    this.step(0);
  }

  get hasEnded(): boolean {
    return this.duration > 0 && this.time >= this.duration;
  }

  /** Takes the file's own size, unless it has been given another. */
  private adopt({ width, height, duration }: VideoFacts): void {
    this.duration = duration;
    if (!this.resized && this.settings.width === 0 && width > 0) this.instance.setShape(boxShape(width, height));
  }

  resize(width: number, height: number): void {
    const { shape } = this.instance;
    this.resized = true;
    this.instance.setScale(width / shape.width, height / shape.height);
  }

  step(seconds: number): void {
    const { settings } = this;
    const facts = this.duration ? undefined : this.instance.scene.game.input.devices.get(deviceName(settings.video));
    if (facts) this.adopt(facts as VideoFacts);
    if (!this.playing) return;
    this.time += seconds * settings.speed;
    if (!this.hasEnded) return;
    this.playing = settings.loop;
    this.time = settings.loop ? this.time % this.duration : this.duration;
  }
}

const video = defineObject({
  id: VIDEO,
  name: 'Video',
  description: 'Plays a film in the scene.',
  icon: 'clapperboard',
  properties,
  prepare: (settings) => (instance) => new Video(instance, settings),
});

const on = onBody<Video>(VIDEO);

export default defineExtension({
  id: 'video',
  name: 'Video',
  description: 'Play films.',
  icon: 'clapperboard',
  objects: [video],
  instructions: [
    on.action('play', {
      sentence: 'Play {object}',
      run: (it) => {
        if (it.hasEnded) it.time = 0;
        it.playing = true;
      },
    }),
    on.action('pause', {
      sentence: 'Pause {object}',
      run: (it) => {
        it.playing = false;
      },
    }),
    on.condition('isPlaying', { sentence: '{object} is playing', run: (it) => it.playing }),
    on.condition('isPaused', { sentence: '{object} is not playing', run: (it) => !it.playing }),
    on.condition('hasEnded', { sentence: '{object} has played to its end', run: (it) => it.hasEnded }),
    on.number('time', {
      name: 'Position in seconds',
      get: (it) => it.time,
      set: (it, time) => {
        it.time = clamp(time || 0, 0, it.duration || Infinity);
      },
    }),
    on.number('duration', { name: 'Length in seconds', get: (it) => it.duration }),
    settingInstructions(on, properties, ['loop', 'volume', 'muted', 'speed']),
  ],
});
