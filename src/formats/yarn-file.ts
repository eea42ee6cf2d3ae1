import { asYarnText, isClassicFile } from '../../extensions/dialogue/yarn/nodes';
import { baseName } from './files';
import { decodeText } from './text';

/** A file's dialogue as Yarn text, or nothing if it holds none. Yarn 1 comes as `.json` and as `.yarn.txt`. */
export function readYarnFile(path: string, bytes: Uint8Array): string | undefined {
  const name = baseName(path).toLowerCase();
  if (!/\.(yarn|yarn\.txt|json)$/.test(name)) return undefined;
  const text = decodeText(bytes, baseName(path));
  if (!name.endsWith('.json')) return asYarnText(text);
  try {
    return /^\s*\[/.test(text) && isClassicFile(JSON.parse(text)) ? asYarnText(text) : undefined;
  } catch {
    return undefined;
  }
}
