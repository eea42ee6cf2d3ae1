import { extensionOf } from '../files';
import type { Messages } from './messages';
import { isMo, readMo } from './mo';
import { readPo } from './po';

export function readMessages(bytes: Uint8Array, name: string): Messages {
  return isMo(bytes) || extensionOf(name) === 'mo' ? readMo(bytes, name) : readPo(bytes, name);
}
