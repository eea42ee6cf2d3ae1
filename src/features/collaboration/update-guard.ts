import * as Y from 'yjs';
import { ID_PATTERN } from '../../../runtime/project/ids';
import { FORMAT_VERSION } from '../../../runtime/project/migrations';
import { nodesOf, readRecord } from '../../document/records';
import { isPlainJson } from '../../formats/plain-json';

/** Twice what a file may have, since two people can each nest to that limit. */
const MAX_NESTING = 200;

function holdsPlainValues(map: unknown): boolean {
  if (!(map instanceof Y.Map)) return map === undefined;
  return [...map].every(([key, value]) => {
    if (value instanceof Y.Text) return key[0] === '.' && !(value instanceof Y.XmlText);
    return value === undefined || isPlainJson(key === 'first' ? JSON.parse(value) : value);
  });
}

/**
 * Tries each update from a peer on a second copy of the document. Yjs cannot take an update back, and applies a broken
 * one halfway, so only what left the copy sound goes on to the real document.
 */
export class UpdateGuard {
  private copy: Y.Doc | undefined;
  /** Of events and instructions, which alone can nest without end. */
  private readonly parents = new Map<string, string>();
  private changed = new Set<string>();

  constructor(private readonly ydoc: Y.Doc) {
    ydoc.on('update', this.follow);
  }

  /** `incomplete` if some of it builds on edits that are not here. That part is dropped, and must be sent again. */
  apply(update: Uint8Array, origin: unknown): 'applied' | 'incomplete' | 'refused' {
    const copy = this.copy ?? this.makeCopy();
    const effects: Uint8Array[] = [];
    const note = (effect: Uint8Array): number => effects.push(effect);
    this.copy = undefined;
    try {
      copy.on('update', note);
      Y.applyUpdate(copy, update);
      copy.off('update', note);
      if (!this.isSound(copy)) return 'refused';
    } catch {
      return 'refused';
    }
    const isIncomplete = Boolean(copy.store.pendingStructs ?? copy.store.pendingDs);
    copy.store.pendingStructs = copy.store.pendingDs = null;
    this.copy = copy;
    for (const effect of effects) Y.applyUpdate(this.ydoc, effect, origin);
    return isIncomplete ? 'incomplete' : 'applied';
  }

  close(): void {
    this.ydoc.off('update', this.follow);
    this.copy = undefined;
  }

  private readonly follow = (update: Uint8Array): void => {
    if (this.copy) Y.applyUpdate(this.copy, update);
  };

  private makeCopy(): Y.Doc {
    const copy = new Y.Doc();
    this.parents.clear();
    nodesOf(copy).observeDeep((events) => {
      for (const { path } of events) if (path.length > 0) this.changed.add(String(path[0]));
    });
    nodesOf(copy).observe(({ keysChanged }) => {
      for (const id of keysChanged) this.changed.add(id);
    });
    Y.applyUpdate(copy, Y.encodeStateAsUpdate(this.ydoc));
    return copy;
  }

  private isSound(copy: Y.Doc): boolean {
    const { changed } = this;
    this.changed = new Set();
    const nodes = nodesOf(copy);
    const meta = copy.getMap('meta');
    const root = meta.get('root');
    if (typeof root !== 'string' || root !== (this.ydoc.getMap('meta').get('root') ?? root)) return false;
    if (meta.get('formatVersion') !== FORMAT_VERSION || copy.share.size > 2 || copy.subdocs.size > 0) return false;
    let isReshaped = false;
    for (const id of changed) {
      if (!ID_PATTERN.test(id) || !holdsPlainValues(nodes.get(id))) return false;
      const { kind, place } = readRecord(id, nodes.get(id)) ?? {};
      if (!isPlainJson(place)) return false;
      const parent = kind === 'event' || kind === 'instruction' ? place?.parent : undefined;
      isReshaped ||= parent !== undefined && parent !== this.parents.get(id);
      if (parent === undefined) this.parents.delete(id);
      else this.parents.set(id, parent);
    }
    return readRecord(root, nodes.get(root), true)?.kind === 'project' && !(isReshaped && this.nestsTooDeep());
  }

  private nestsTooDeep(): boolean {
    const depths = new Map<string, number>();
    for (const id of this.parents.keys()) {
      const chain = new Set<string>();
      let at: string | undefined = id;
      for (; at !== undefined && !depths.has(at) && !chain.has(at); at = this.parents.get(at)) chain.add(at);
      let depth = (depths.get(at ?? '') ?? 0) + chain.size;
      if (depth > MAX_NESTING) return true;
      for (const link of chain) depths.set(link, depth--);
    }
    return false;
  }
}
