import { kindOfName } from '../../formats/asset-file';
import { readImageHeader } from '../../formats/image-header';
import { detectSheet, readSheet, readSheets } from '../../formats/sheets/read-sheet';
import { summarisePicture, summariseSheet } from '../../formats/sheets/summary';
import { isZip } from '../../formats/zip';
import type { Inspector } from '../inspector';

export default {
  order: 60,
  async inspect({ file, bytes, companions }) {
    if (isZip(bytes)) {
      const [first, ...others] = await readSheets(await companions());
      return first && { ...summariseSheet(first), ...(others.length > 0 && { others: others.map(summariseSheet) }) };
    }
    const sheet = detectSheet(bytes, file.path) && (await readSheet(file, await companions()));
    if (sheet) return summariseSheet(sheet);
    return readImageHeader(bytes) || kindOfName(file.path) === 'image' ? summarisePicture(bytes, file.path) : undefined;
  },
} satisfies Inspector;
