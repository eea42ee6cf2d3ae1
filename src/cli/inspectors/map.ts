import { detectMap, readMap, readMaps } from '../../formats/maps/read-map';
import { isZip } from '../../formats/zip';
import type { Inspector } from '../inspector';

export default {
  order: 50,
  async inspect({ file, bytes, companions }) {
    if (!isZip(bytes)) return (await detectMap(file)) && (await readMap(file, await companions()))?.summary;
    const [first, ...others] = await readMaps(await companions());
    return first && { ...first.summary, ...(others.length > 0 && { others: others.map(({ summary }) => summary) }) };
  },
} satisfies Inspector;
