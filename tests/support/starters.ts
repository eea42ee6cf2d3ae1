import { readFileSync } from 'node:fs';

/** A starter's recorded play. Each line is `STEP keyDown KEY`, `STEP touchStart X Y` or the like; the last is `STEP end`. */
export function recordingOf(id) {
  const lines = readFileSync(`tests/fixtures/starters/${id}.txt`, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(' '));
  const inputs = lines.slice(0, -1).map(([step, type, first, second]) => ({
    step: Number(step),
    input: type.startsWith('key') ? { type, key: first } : { type, id: 1, x: Number(first), y: Number(second) },
  }));
  return { inputs, steps: Number(lines.at(-1)[0]) };
}
