import { UserError } from '../../../runtime/project/message';
import { checkFrameCount, type SheetAnimation, type SheetData, type SheetFrame, trimOf } from './sheet';

interface Entry {
  name: string;
  page: number;
  fields: Map<string, string>;
}

export function isLibgdxSheet(text: string): boolean {
  return /^\s*(xy|bounds)\s*:\s*\d+\s*,\s*\d+/m.test(text);
}

function frameOf({ name, page, fields }: Entry, file: string): SheetFrame {
  const numbers = (key: string): number[] | undefined => fields.get(key)?.split(',').map(Number);
  const [x, y, width, height] = numbers('bounds') ?? [...(numbers('xy') ?? []), ...(numbers('size') ?? [])];
  const [left, below, fullWidth, fullHeight] = numbers('offsets') ?? [
    ...(numbers('offset') ?? [0, 0]),
    ...(numbers('orig') ?? [width, height]),
  ];
  const turn = fields.get('rotate')?.toLowerCase() ?? 'false';
  if (!['true', 'false', '0', '90', '270'].includes(turn))
    throw new UserError('The frame “{{name}}” in “{{file}}” is turned by {{turn}}°. Only quarter turns work.', {
      name,
      file,
      turn,
    });
  const region = { x, y, width, height };
  return {
    name,
    page,
    region,
    // The offset counts from the bottom, and turns go anticlockwise.
    ...trimOf(region, { x: left, y: fullHeight - height - below, width: fullWidth, height: fullHeight }),
    ...((turn === 'true' || turn === '90') && { rotation: 270 }),
    ...(turn === '270' && { rotation: 90 }),
  };
}

/** libGDX and Spine atlases, in the old and the new syntax. */
export function readLibgdxSheet(text: string, file: string): SheetData {
  const blocks: Entry[] = [];
  for (const line of text.split('\n').map((each) => each.trim())) {
    const field = /^(\w+)\s*:(?![\\/])\s*(.*)$/.exec(line);
    if (field) blocks.at(-1)?.fields.set(field[1], field[2]);
    else if (line) blocks.push({ name: line, page: 0, fields: new Map() });
  }
  const pages: string[] = [];
  const entries: Entry[] = [];
  for (const block of blocks) {
    const isPlaced = block.fields.has('xy') || block.fields.has('bounds');
    if (!isPlaced && (pages.length === 0 || block.fields.has('filter') || /\.\w{3,4}$/.test(block.name)))
      pages.push(block.name);
    else entries.push({ ...block, page: Math.max(0, pages.length - 1) });
  }
  checkFrameCount(file, entries.length);
  const indexOf = (at: number): number => Number(entries[at].fields.get('index') ?? -1);
  const animations = new Map<string, SheetAnimation>();
  for (const [at, { name }] of entries.entries()) {
    if (indexOf(at) < 0) continue;
    const animation = animations.get(name) ?? { name, frames: [], direction: 'forward', loop: true };
    animations.set(name, animation);
    animation.frames.push(at);
  }
  for (const { frames } of animations.values()) frames.sort((a, b) => indexOf(a) - indexOf(b));
  return {
    pages: pages.length > 0 ? pages : [''],
    frames: entries.map((entry) => frameOf(entry, file)),
    animations: [...animations.values()],
  };
}
