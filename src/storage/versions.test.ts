import { expect, test } from 'vitest';
import { isBackupDue } from './project-list';
import { surplusVersions } from './versions';

const DAY = 86_400_000;

test('named versions all stay; of automatic ones, the latest 12 and one for each of 20 working days', () => {
  const versions = Array.from({ length: 400 }, (_, at) => ({
    time: 1000 * DAY - 1 - Math.floor(at / 4) * 7 * DAY - (at % 4) * 1000,
    name: at % 100 === 99 ? 'Named' : undefined,
  }));
  const surplus = surplusVersions(versions);
  const kept = versions.filter((version) => !surplus.includes(version));
  expect(kept.slice(0, 14)).toEqual([...versions.slice(0, 13), versions[16]]);
  expect([kept.length, kept.filter(({ name }) => name).length]).toEqual([36, 4]);
  expect(surplusVersions(kept)).toEqual([]);
});

test('a backup is due three days after the last, if there is new work', () => {
  const due = (row) => isBackupDue(row, 10 * DAY);
  expect(due({ created: 9 * DAY, modified: 10 * DAY })).toBe(false);
  expect(due({ created: DAY, modified: 2 * DAY })).toBe(true);
  expect(due({ created: DAY, modified: 2 * DAY, backedUp: 3 * DAY })).toBe(false);
  expect(due({ created: DAY, modified: 9 * DAY, backedUp: 3 * DAY })).toBe(true);
});
