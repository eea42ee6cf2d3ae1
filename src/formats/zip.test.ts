import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { memoryFile } from './files';
import { openProject } from './open-project';
import { readZip } from './zip';

const empty = (count) => Object.fromEntries(Array.from({ length: count }, (_, at) => [`f${at}`, new Uint8Array()]));

/** A zip of one file of zeros, which claims to have another size. */
function claiming(size, claimed) {
  const zip = Buffer.from(zipSync({ 'project.json': new Uint8Array(size) }));
  zip.writeUInt32LE(claimed, 22);
  zip.writeUInt32LE(claimed, zip.lastIndexOf('PK\x01\x02') + 24);
  return zip;
}

test('archives beyond the limits are refused by name', async () => {
  for (const count of [20_001, 45_000])
    await expect(readZip(zipSync(empty(count), { level: 0 }), 'a.zip')).rejects.toThrow('more than 20000 files');
  await expect(readZip(claiming(10, 1_000_000_001), 'a.zip')).rejects.toThrow('more than 1000 MB');
  await expect(readZip(zipSync({ [`${'a/'.repeat(51)}b`]: new Uint8Array() }), 'a.zip')).rejects.toThrow('50 deep');
  const deep = `{"formatVersion":1,"extra":${'['.repeat(50_000)}${']'.repeat(50_000)}}`;
  await expect(openProject([memoryFile('project.json', Buffer.from(deep))])).rejects.toThrow('400 levels');
});

test('a file is unpacked no further than it claims, and zips inside zips are left packed', async () => {
  const [bomb] = await readZip(claiming(30_000_000, 100), 'a.zip');
  await expect(bomb.read()).rejects.toThrow('is damaged');
  const nested = zipSync({ 'inner.zip': zipSync({ 'project.json': Buffer.from('{"formatVersion":1}') }) });
  await expect(openProject([memoryFile('outer.zip', nested)])).rejects.toThrow('is not a project');
});
