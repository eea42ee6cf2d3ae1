// Someone in a room who has no editor around them: the same network, checks and document, and nothing drawn.
import * as Y from 'yjs';
import { joinRoom } from '../../runtime/network';
import { ProjectDocument } from '../../src/document/project-document';
import { Channel } from '../../src/features/collaboration/channel';
import { DocumentSync } from '../../src/features/collaboration/document-sync';
import { readInvitation, roomSecret } from '../../src/features/collaboration/invitation';

const guests = [];

export async function add(text, broker) {
  const invitation = readInvitation(text);
  const channel = new Channel(await joinRoom({ secret: roomSecret(invitation), broker }), invitation);
  const ydoc = new Y.Doc();
  new DocumentSync(ydoc, channel, () => {});
  channel.on('presence', () => {});
  await new Promise((resolve) => ydoc.once('update', resolve));
  guests.push({ channel, doc: new ProjectDocument(ydoc) });
}

export const directLinks = () =>
  guests.map(({ channel }) => channel.members.value.filter(({ route }) => route === 'direct').length);

/** Each second, every guest makes an edit and moves its cursor twice. Returns how long each edit took to each other. */
export async function work(seconds) {
  const delays = [];
  const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  const working = guests.map(async ({ channel, doc }, index) => {
    const [parent] = doc.childIds(doc.id, 'scenes');
    const draft = { value: 0 };
    const own = doc.edit('Add', (edit) =>
      edit.add('instance', { parent, list: 'instances' }, { object: 'hero', values: draft }),
    );
    const stop = doc.subscribe((ids) => {
      for (const id of ids) {
        const sent = id !== own && doc.get('instance', id)?.values.value;
        if (sent) delays.push(Date.now() - sent);
      }
    });
    await pause((1000 * index) / guests.length);
    for (let half = 0; half < 2 * seconds; half++) {
      const pointer = { x: Math.random() * 900, y: Math.random() * 500 };
      const presence = { name: `Guest ${index}`, tab: { editor: 'scene', id: parent }, selection: [own], pointer };
      channel.broadcast({ type: 'presence', presence });
      if (half % 2 === 0)
        doc.edit('Move', (edit) => edit.set('instance', own, { ...pointer, values: { value: Date.now() } }));
      await pause(500);
    }
    await Promise.all(channel.room.peers.map((peer) => peer.flushed()));
    return stop;
  });
  for (const stop of await Promise.all(working)) stop();
  return delays;
}
