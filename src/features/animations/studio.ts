import { batch, signal } from '@preact/signals';
import type { Animation, Frame } from '../../../runtime/project/types';
import type { Spot } from '../../app/feature';
import type { Session } from '../../app/session';

const MODES = ['play', 'draw', 'points', 'mask'] as const;

export type Mode = (typeof MODES)[number];
export type Reach = 'frame' | 'animation' | 'sprite';

/** What the sprite editor shows. It outlives the tab, so that coming back finds the same frame and tool. */
export class Studio {
  readonly animation = signal('');
  /** The frame that shows. Change it with `show`. */
  readonly frame = signal(0);
  /** The frames that the timeline's tools work on, in rising order. The one that shows is among them. */
  readonly chosen = signal<readonly number[]>([0]);
  readonly mode = signal<Mode>('play');
  /** Which frames a change to points or masks goes to. */
  readonly reach = signal<Reach>('animation');

  constructor(private readonly session: Session) {}

  get spot(): Spot {
    return { node: this.animation.value, index: this.frame.value, mode: this.mode.value };
  }

  goTo({ node, index, mode }: Spot): void {
    this.animation.value = node;
    if (index !== this.frame.peek()) this.show(index);
    this.mode.value = MODES.find((known) => known === mode) ?? 'play';
  }

  /** Opens the tab for an object or one of its animations. */
  open(id: string, mode?: Mode): void {
    const object = this.session.doc.closest(id, 'object');
    if (!object) return;
    this.animation.value = id;
    this.show(0);
    this.mode.value = mode ?? this.mode.value;
    this.session.open({ editor: 'sprite', id: object });
  }

  show(frame: number, chosen: readonly number[] = [frame]): void {
    batch(() => {
      this.frame.value = frame;
      this.chosen.value = chosen;
    });
  }

  /** Changes the frames of an animation as they are now. */
  setFrames(name: string, id: string, change: (frames: Frame[]) => Frame[], gesture?: object): void {
    const frames = this.session.doc.get('animation', id)?.frames ?? [];
    this.session.edit(name, (edit) => edit.set('animation', id, { frames: change(frames) }), gesture);
  }

  /** Changes the points or the mask of a frame, and of the others within reach. */
  mark(
    name: string,
    { id }: Animation,
    index: number,
    change: (frame: Frame) => Partial<Frame>,
    gesture?: object,
  ): void {
    const { doc } = this.session;
    const reach = this.reach.value;
    const ids = reach === 'sprite' ? doc.childIds(doc.closest(id, 'object') ?? '', 'animations') : [id];
    const changed = (frame: Frame, at: number): Frame =>
      reach === 'frame' && at !== index ? frame : JSON.parse(JSON.stringify({ ...frame, ...change(frame) }));
    this.session.edit(
      name,
      (edit) => {
        for (const each of ids)
          edit.set('animation', each, { frames: doc.get('animation', each)?.frames.map(changed) ?? [] });
      },
      gesture,
    );
  }
}

/** What each mode of the sprite editor is given. */
export interface ModeProps {
  animation: Animation;
  index: number;
  frame: Frame;
  /** The untrimmed size of the frame, in the pixels of its picture. */
  width: number;
  height: number;
  /** Undefined until it has loaded. */
  image: HTMLImageElement | undefined;
}
