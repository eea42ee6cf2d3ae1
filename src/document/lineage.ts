import * as Y from 'yjs';
import { type NodeMap, nodesOf } from './records';

/** Names one write to a field, the same on every device. */
export interface Write {
  client: number;
  clock: number;
}

function lastItem(map: NodeMap | undefined, field: string): Y.Item | undefined {
  return map instanceof Y.Map ? map._map.get(`.${field}`) : undefined;
}

/** The write that a field has its value from. Nothing while it is as the node was made. */
export function lastWrite(ydoc: Y.Doc, node: string, field: string): Write | undefined {
  const id = lastItem(nodesOf(ydoc).get(node), field)?.lastId;
  return id && { client: id.client, clock: id.clock };
}

/**
 * Tells whether a write to a field has lost to one that was made without knowing of it. One that was seen and then
 * changed, undone or restored over has not. The answers hold until the document changes.
 */
export function overruledIn(ydoc: Y.Doc, node: string, field: string): (write: Write | undefined) => boolean {
  const map = nodesOf(ydoc).get(node);
  const itemOf = ({ client, clock }: Write): Y.Item | undefined => {
    const found = clock < Y.getState(ydoc.store, client) && Y.getItem(ydoc.store, Y.createID(client, clock));
    return found instanceof Y.Item && found.parent === map ? found : undefined;
  };
  // Each write's origin is the one that it replaced. Yjs joins a run of writes into one item.
  const line = new Set<string>();
  for (let at = lastWrite(ydoc, node, field); at; ) {
    const item = itemOf(at);
    for (let clock = item?.id.clock ?? at.clock; clock <= at.clock; clock++) line.add(`${at.client} ${clock}`);
    at = item?.origin ?? undefined;
  }
  return (write) => write !== undefined && !line.has(`${write.client} ${write.clock}`) && itemOf(write) !== undefined;
}
