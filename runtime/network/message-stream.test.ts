import { expect, test } from 'vitest';
import { Outbox } from './message-stream';

test('a long message leaves in pieces under 16 KiB, and waits while much is unconfirmed', () => {
  const outbox = new Outbox();
  outbox.add(new Uint8Array(5_000_000));
  const sizes = [];
  for (let piece = outbox.take(); piece; piece = outbox.take()) sizes.push(piece.bytes.length);
  expect(Math.max(...sizes)).toBeLessThan(16 * 1024 - 256);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(600_000);
  outbox.confirm(1);
  expect(outbox.take().sequence).toBe(sizes.length);
});
