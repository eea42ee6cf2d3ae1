import { expect, test } from 'vitest';
import { pack, unpack } from './packing';

const JSON_TEXT = '{"name":"é","key":{"$bytes":[0,2]},"blob":{"$bytes":[2,3],"type":"image/png"}}';
const stored = (bytes) => new Response(JSON_TEXT + bytes, { headers: { 'json-length': '79' } });

test('a row is written as JSON followed by its bytes', async () => {
  const file = pack({ name: 'é', key: Uint8Array.of(65, 66), blob: new Blob(['CDE'], { type: 'image/png' }) });
  expect([file.headers.get('json-length'), await file.text()]).toEqual(['79', `${JSON_TEXT}ABCDE`]);
});

test('a stored file gives back text, bytes and blobs', async () => {
  const { name, key, blob } = await unpack(stored('ABCDE'));
  expect([name, key, blob.type, await blob.text()]).toEqual(['é', Uint8Array.of(65, 66), 'image/png', 'CDE']);
});

test('a file that is cut short is refused', async () => {
  await expect(unpack(stored('ABCD'))).rejects.toThrow('cut short');
});
