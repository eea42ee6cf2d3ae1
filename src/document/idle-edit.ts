import * as Y from 'yjs';
import { Edit } from './edit';
import { NodeIndex } from './node-index';

/** Lets a command run to its end and change nothing. */
export function idleEdit(): Edit {
  return new Edit(new Y.Doc(), new NodeIndex(() => {}), () => {});
}
