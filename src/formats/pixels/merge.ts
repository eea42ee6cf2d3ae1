import { clonePixels, type Pixels, wordsOf } from './pixels';

function isSameSize(a: Pixels, b: Pixels): boolean {
  return a.width === b.width && a.height === b.height;
}

export function isSamePicture(a: Pixels, b: Pixels): boolean {
  return isSameSize(a, b) && a.data.every((value, at) => value === b.data[at]);
}

/** Makes in `target` the change that led from `before` to `after`. Nothing if their sizes do not allow it. */
export function layChange(target: Pixels, before: Pixels, after: Pixels): Pixels | undefined {
  if (isSamePicture(target, before) || isSamePicture(target, after)) return after;
  if (isSamePicture(before, after)) return target;
  if (!isSameSize(target, before) || !isSameSize(before, after)) return undefined;
  const result = clonePixels(target);
  const [words, old, fresh] = [result, before, after].map(wordsOf);
  for (let at = 0; at < words.length; at++) if (old[at] !== fresh[at]) words[at] = fresh[at];
  return result;
}
