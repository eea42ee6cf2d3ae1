import { uniqueName } from '../../../runtime/project/ids';
import { withoutExtension } from '../files';
import type { SheetAnimation, SheetFrame, SpriteSheet } from './sheet';

/** `walk_01.png`, `walk (1)` and `walk/01` are all frame 1 of `walk`. */
export function splitNumbered(name: string): { stem: string; number?: number } {
  const plain = name.normalize('NFC').replace(/\.[a-z]{3,8}$/i, '');
  const [, stem, digits] = /^(.*?)[\s_./#(-]*(\d+)\)?$/s.exec(plain) ?? [];
  return digits === undefined ? { stem: plain } : { stem, number: Number(digits) };
}

function impliedAnimations(
  frames: readonly SheetFrame[],
  indexes: number[],
  fallback: string,
  joins: boolean,
): SheetAnimation[] {
  const groups = new Map<string, { name: string; members: { index: number; number: number }[] }>();
  for (const index of indexes) {
    const { name, trim, region } = frames[index];
    const { stem, number } = joins ? splitNumbered(name) : { stem: withoutExtension(name), number: undefined };
    const key = number === undefined ? `=${stem}` : `#${stem.toLowerCase()}`;
    const group = groups.get(key) ?? { name: stem || fallback, members: [] };
    groups.set(key, group);
    if ((trim ?? region).width > 0) group.members.push({ index, number: number ?? 0 });
  }
  return [...groups.values()].map(({ name, members }) => ({
    name,
    frames: members.sort((a, b) => a.number - b.number).map(({ index }) => index),
    direction: 'forward',
    loop: true,
  }));
}

/** What a sheet becomes: its declared animations, then one for each run of numbered names among the other frames. */
export function planAnimations(
  sheet: SpriteSheet,
  joinsNumbered = true,
): { frames: SheetFrame[]; animations: SheetAnimation[] } {
  const frames = sheet.slices ?? sheet.frames;
  const declared = sheet.slices ? [] : sheet.animations;
  const used = new Set(declared.flatMap((animation) => animation.frames));
  const rest = [...frames.keys()].filter((index) => !used.has(index));
  const names = new Set<string>();
  const animations = [...declared, ...impliedAnimations(frames, rest, withoutExtension(sheet.name), joinsNumbered)]
    .filter((animation) => animation.frames.length > 0)
    .map((animation) => {
      const wanted = animation.name || withoutExtension(sheet.name);
      const name = names.has(wanted) ? uniqueName(wanted, names) : wanted;
      names.add(name);
      return { ...animation, name };
    });
  return { frames, animations };
}
