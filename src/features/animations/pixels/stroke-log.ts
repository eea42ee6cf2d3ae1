import type { Asset, Frame } from '../../../../runtime/project/types';
import type { Write } from '../../../document/lineage';

const MAX_ENTRIES = 200;

/** Some pixels, named by their content: a file, or a part of one. */
export type Source = Pick<Asset, 'hash' | 'mime'> & Pick<Frame, 'region' | 'trim' | 'rotation'>;

/** A change that this device made to a frame's picture. */
export interface LoggedStroke {
  id: string;
  animation: string;
  index: number;
  /** How many frames the animation had. */
  count: number;
  /** The asset that it went into, or is meant for. */
  image: string;
  /** The key of the frame before the stroke, if no other frame had it. */
  origin?: string;
  before: Source;
  after: Source;
  /** The writes that it rests on. Absent until it is in the document. */
  writes?: { hash?: Write; frames?: Write };
}

export function isSameSource(a: Source | undefined, b: Source | undefined): boolean {
  const key = (source?: Source): string =>
    JSON.stringify([source?.hash, source?.region, source?.trim, source?.rotation]);
  return key(a) === key(b);
}

/** Whether `next` starts from the picture that `stroke` left. */
export function leadsTo(stroke: LoggedStroke, next: LoggedStroke): boolean {
  return stroke.image === next.image && isSameSource(stroke.after, next.before);
}

/** Joins two old strokes of one visit into one, so that a long time offline loses none; else forgets the oldest. */
function shortened(strokes: LoggedStroke[]): LoggedStroke[] {
  const visit = ({ writes }: LoggedStroke): unknown => writes && (writes.hash ?? writes.frames)?.client;
  for (const [at, stroke] of strokes.slice(0, MAX_ENTRIES / 2).entries()) {
    const later = strokes.findIndex(({ image }, other) => other > at && image === stroke.image);
    const next = strokes[later];
    if (next && leadsTo(stroke, next) && visit(stroke) === visit(next))
      return strokes.with(at, { ...stroke, after: next.after, writes: next.writes }).toSpliced(later, 1);
  }
  return strokes.slice(1);
}

/** This device's latest strokes in a project. Its tabs share them. Where nothing is stored, they last for the visit. */
export class StrokeLog {
  /** Only a shared project needs them after a reload, and the room in `localStorage` is small. */
  isLasting = true;
  private unstored: LoggedStroke[] | undefined;

  constructor(
    private readonly project: string,
    private readonly storage: () => Pick<Storage, 'getItem' | 'setItem'> = () => localStorage,
  ) {}

  read(): LoggedStroke[] {
    try {
      return this.unstored ?? [...JSON.parse(this.storage().getItem(`playloom/strokes/${this.project}`) ?? '[]')];
    } catch {
      return [];
    }
  }

  write(strokes: LoggedStroke[]): void {
    let kept = strokes;
    while (kept.length > MAX_ENTRIES) kept = shortened(kept);
    this.unstored = kept;
    if (!this.isLasting) return;
    try {
      this.storage().setItem(`playloom/strokes/${this.project}`, JSON.stringify(kept));
      this.unstored = undefined;
    } catch {}
  }
}
