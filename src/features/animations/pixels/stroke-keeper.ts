import { signal } from '@preact/signals-core';
import * as Y from 'yjs';
import { newId } from '../../../../runtime/project/ids';
import type { Asset, Frame } from '../../../../runtime/project/types';
import { removeUnusedAssets } from '../../../document/commands/assets';
import { addAsset } from '../../../document/commands/objects';
import { replacePicture } from '../../../document/commands/pictures';
import type { Edit } from '../../../document/edit';
import { lastWrite, overruledIn } from '../../../document/lineage';
import type { ProjectDocument } from '../../../document/project-document';
import { isSamePicture, layChange } from '../../../formats/pixels/merge';
import type { Pixels } from '../../../formats/pixels/pixels';
import { isSameSource, type LoggedStroke, leadsTo, type Source, type StrokeLog } from './stroke-log';

type AssetFields = Omit<Asset, 'id'>;

/** What a keeper needs of the device. */
export interface Surroundings {
  /** Nothing while the file is not here. It fails for one that is no picture. */
  read(source: Source): Promise<Pixels | undefined>;
  store(animation: string, pixels: Pixels): Promise<AssetFields>;
  mayEdit(): boolean;
  /** Strokes could not be merged, and their picture has become this asset. */
  onSetAside(asset: string): void;
  onFailure(error: unknown): void;
}

/** A frame as an easel last showed it. */
export interface Shown {
  image: string;
  source: Source;
}

export function sourceOf(doc: ProjectDocument, frame: Frame | undefined): Source | undefined {
  const asset = frame && doc.get('asset', frame.image);
  if (!asset) return undefined;
  return { hash: asset.hash, mime: asset.mime, region: frame.region, trim: frame.trim, rotation: frame.rotation };
}

function keyOf({ image, region }: Frame): string {
  return JSON.stringify([image, region]);
}

/**
 * Gets this device's strokes into the document, and keeps them there. Of two pictures written at once the document
 * keeps one; the device that lost lays its changed pixels over that one. Only a stroke's author does so, and only for
 * a write that lost. One write wins every round, so the rounds end.
 */
export class StrokeKeeper {
  /** The frames, each as `ANIMATION INDEX`, whose stored picture lacks some of this device's strokes. */
  readonly behind = signal<readonly string[]>([]);
  /** The animations and assets that the log is about. */
  private watched = new Set<string>();
  private queue = Promise.resolve();
  private isQueued = false;
  private isStopped = false;

  constructor(
    private readonly doc: ProjectDocument,
    protected readonly log: StrokeLog,
    private readonly around: Surroundings,
  ) {}

  /** Returns what ends it. */
  start(): () => void {
    const { doc } = this;
    let earlier = new Map<string, Source | undefined>();
    const before = ({ origin }: Y.Transaction): void => {
      if (origin instanceof Y.UndoManager) earlier = new Map([...this.watched].map((id) => [id, this.fileOf(id)]));
    };
    const after = ({ origin }: Y.Transaction): void => {
      if (origin instanceof Y.UndoManager && earlier.size > 0) this.noteUndo(earlier);
    };
    doc.ydoc.on('beforeTransaction', before);
    doc.ydoc.on('afterTransaction', after);
    const unsubscribe = doc.subscribe((ids) => {
      if (this.watched.size > 0 && [...ids].some((id) => this.watched.has(id))) this.settle();
    });
    this.settle();
    return () => {
      this.isStopped = true;
      doc.ydoc.off('beforeTransaction', before);
      doc.ydoc.off('afterTransaction', after);
      unsubscribe();
    };
  }

  /** Saves a stroke that was drawn on `shown`, whatever the frame has become since. */
  async save(animation: string, at: number, shown: Shown, pixels: Pixels): Promise<Shown> {
    const fields = await this.around.store(animation, pixels);
    const after = { hash: fields.hash, mime: fields.mime };
    const frames = this.framesOf(animation);
    const moved = frames.findIndex(({ image }) => image === shown.image);
    const index = frames[at]?.image === shown.image || moved < 0 || shown.source.region ? at : moved;
    if (!frames[index]) return shown;
    if (isSameSource(sourceOf(this.doc, frames[index]), shown.source))
      this.doc.edit('Draw', (edit) => this.put(edit, animation, index, fields));
    else this.add({ animation, index, count: frames.length, image: frames[index].image, before: shown.source, after });
    this.settle();
    return { image: this.framesOf(animation)[index].image, source: after };
  }

  /** Lays again the strokes that the document lacks, as far as the files are here. */
  settle(): Promise<void> {
    const owed = this.owed();
    const behind = owed.map(([first]) => `${first.animation} ${this.locate(first)}`);
    if (behind.join() !== this.behind.peek().join()) this.behind.value = behind;
    if (owed.length === 0 || this.isQueued) return this.queue;
    this.isQueued = true;
    this.queue = this.queue
      .then(async () => {
        this.isQueued = false;
        for (const strokes of this.owed()) await this.layAgain(strokes);
      })
      .catch(this.around.onFailure);
    return this.queue;
  }

  private framesOf(animation: string): Frame[] {
    return this.doc.get('animation', animation)?.frames ?? [];
  }

  private fileOf(image: string): Source | undefined {
    return sourceOf(this.doc, { image, duration: 0 });
  }

  private writesOf(animation: string, image: string): LoggedStroke['writes'] {
    return { hash: lastWrite(this.doc.ydoc, image, 'hash'), frames: lastWrite(this.doc.ydoc, animation, 'frames') };
  }

  private add(stroke: Omit<LoggedStroke, 'id'>): void {
    this.log.write([...this.log.read(), { ...stroke, id: newId('stroke') }]);
  }

  private put(edit: Edit, animation: string, index: number, fields: AssetFields): void {
    const frames = this.framesOf(animation);
    const before = sourceOf(this.doc, frames[index]) as Source;
    const key = keyOf(frames[index]);
    const origin = frames.filter((frame) => keyOf(frame) === key).length === 1 ? key : undefined;
    replacePicture(this.doc, edit, animation, index, fields);
    const { image } = this.framesOf(animation)[index];
    const after = { hash: fields.hash, mime: fields.mime };
    const writes = this.writesOf(animation, image);
    this.add({ animation, index, count: frames.length, image, origin, before, after, writes });
  }

  /** An undo or a redo that changes a picture is a stroke too. One that takes a picture away takes its strokes along. */
  private noteUndo(earlier: ReadonlyMap<string, Source | undefined>): void {
    for (const [image, before] of earlier) {
      const after = this.fileOf(image);
      if (!before || isSameSource(before, after)) continue;
      const strokes = this.log.read();
      const last = strokes.findLast((stroke) => stroke.image === image);
      if (!after) this.log.write(strokes.filter((stroke) => stroke.image !== image));
      else if (last) this.add({ ...last, before, after, writes: this.writesOf(last.animation, image) });
    }
    this.settle();
  }

  /** The strokes that the document lacks, for each picture. */
  private owed(): LoggedStroke[][] {
    const strokes = this.log.read();
    this.watched = new Set(strokes.flatMap(({ animation, image }) => [animation, image]));
    if (this.isStopped || !this.around.mayEdit()) return [];
    const tests = new Map<string, ReturnType<typeof overruledIn>>();
    const hasLost = (node: string, field: 'hash' | 'frames', { writes }: LoggedStroke): boolean => {
      if (!tests.has(node)) tests.set(node, overruledIn(this.doc.ydoc, node, field));
      return tests.get(node)?.(writes?.[field]) === true;
    };
    const groups = new Map<string, LoggedStroke[]>();
    let isRenewed = false;
    for (const stroke of strokes) {
      const { animation, image, writes } = stroke;
      if (!this.doc.kindOf(animation)) continue;
      const isShown = this.framesOf(animation).some((frame) => frame.image === image);
      const lostFrames = hasLost(animation, 'frames', stroke);
      if (writes && isShown && lostFrames) {
        // The frames that won show it too. If it goes from those, someone meant it to.
        writes.frames = lastWrite(this.doc.ydoc, animation, 'frames');
        isRenewed = true;
      }
      const key = `${animation} ${image} ${writes ? '' : stroke.index}`;
      if (!writes || (isShown ? hasLost(image, 'hash', stroke) : lostFrames))
        groups.set(key, [...(groups.get(key) ?? []), stroke]);
    }
    if (isRenewed) this.log.write(strokes);
    return [...groups.values()];
  }

  /** Where a stroke's frame is now, or -1. */
  private locate({ animation, index, count, image, origin }: LoggedStroke): number {
    const frames = this.framesOf(animation);
    if (frames[index]?.image === image) return index;
    const found = frames.findIndex((frame) => (frame.image === image && !frame.region) || keyOf(frame) === origin);
    return found < 0 && frames.length === count ? index : found;
  }

  private async layAgain(strokes: LoggedStroke[]): Promise<void> {
    const { doc, around } = this;
    const [first] = strokes;
    const { animation } = first;
    const index = this.locate(first);
    const present = sourceOf(doc, this.framesOf(animation)[index]);
    const theirs = present?.hash ? await around.read(present).catch(() => null) : null;
    if (theirs === undefined) return;
    let merged = theirs ?? undefined;
    let own: Pixels | undefined;
    // Strokes in a row are laid as one, so that what was drawn and then undone leaves no mark.
    for (let start = 0, end = 0; end < strokes.length; end++) {
      if (strokes[end + 1] && leadsTo(strokes[end], strokes[end + 1])) continue;
      const [before, after] = await Promise.all([around.read(strokes[start].before), around.read(strokes[end].after)]);
      if (before && after) merged &&= layChange(merged, before, after);
      own = after ?? own;
      start = end + 1;
    }
    const wanted = merged ?? own;
    const fields = wanted && !(theirs && isSamePicture(theirs, wanted)) && (await around.store(animation, wanted));

    const ids = new Set(strokes.map(({ id }) => id));
    const isAsItWas =
      this.owed().some((group) => group.map(({ id }) => id).join() === [...ids].join()) &&
      this.locate(first) === index &&
      isSameSource(present, sourceOf(doc, this.framesOf(animation)[index]));
    if (isAsItWas) {
      this.log.write(this.log.read().filter(({ id }) => !ids.has(id)));
      doc.edit('Draw', (edit) => {
        if (first.writes) removeUnusedAssets(doc, edit, [first.image]);
        if (fields && merged) this.put(edit, animation, index, fields);
        else if (fields) around.onSetAside(addAsset(doc, edit, fields));
      });
    }
    this.settle();
  }
}
