import * as Y from 'yjs';
import { joinRoom } from '../../../runtime/network';
import { toLinkText } from '../../../runtime/network/secrets';
import { UserError } from '../../../runtime/project/message';
import { roomOptions } from '../../app/network-settings';
import { ProjectDocument } from '../../document/project-document';
import { database, type RoomRow, rethrowStorageError } from '../../storage/database';
import { rowOfAll } from '../../storage/project-store';
import { Channel } from './channel';
import { type Invitation, readInvitation, roomSecret, supersedes, writeInvitation } from './invitation';
import { UpdateGuard } from './update-guard';

/** By project: a channel that was opened to join it, for its workspace to carry on with. A pairing lives in it. */
export const handedOver = new Map<string, Channel>();

export async function openChannel(invitation: Invitation, broker: string | undefined): Promise<Channel> {
  return new Channel(await joinRoom({ ...roomOptions(broker), secret: roomSecret(invitation) }), invitation);
}

export function invitationFields(invitation: Invitation): Pick<RoomRow, 'owner' | 'invitation' | 'canEdit' | 'state'> {
  return {
    owner: toLinkText(invitation.owner),
    invitation: writeInvitation(invitation),
    canEdit: Boolean(invitation.editKey),
    state: 'live',
  };
}

/** The room of the copy that is already on this device, brought up to date with an invitation. */
export async function renewRoom(invitation: Invitation, broker: string | undefined): Promise<RoomRow | undefined> {
  const row = await database.rooms.get({ owner: toLinkText(invitation.owner) }).catch(rethrowStorageError);
  if (!row) return undefined;
  const held = readInvitation(row.invitation);
  const isNewer = supersedes(invitation, held);
  if (!isNewer && (invitation.generation < held.generation || row.state === 'retired'))
    throw new UserError('This invitation was replaced. Ask the owner of the project for the new link.');
  const renewed = { ...row, ...invitationFields(isNewer ? invitation : held), ...(!row.ownerKey && { broker }) };
  await database.rooms.put(renewed).catch(rethrowStorageError);
  await database.projects.update(row.project, { deleted: undefined });
  return renewed;
}

/** Waits for an editor to send the project. Viewers are not asked, since they could send anything. */
function firstCopy(channel: Channel): Promise<Y.Doc> {
  return new Promise((resolve, reject) => {
    const stops = [
      channel.watch({
        join: (member) => member.canEdit && channel.send(member, { type: 'ask' }, Y.encodeStateVector(new Y.Doc())),
      }),
      channel.on('update', (member, { isAnswer }, update) => {
        if (!member.canEdit || !isAnswer) return;
        const ydoc = new Y.Doc();
        const guard = new UpdateGuard(ydoc);
        const outcome = guard.apply(update, undefined);
        guard.close();
        for (const stop of stops) stop();
        if (outcome === 'applied') resolve(ydoc);
        else reject(new UserError('The project that arrived is damaged, so it was not kept.'));
      }),
    ];
  });
}

/** Fetches the room's project and stores it. Returns its id. */
export async function storeFirstCopy(channel: Channel, broker: string | undefined): Promise<string> {
  const ydoc = await firstCopy(channel);
  const { id, settings } = new ProjectDocument(ydoc);
  await database
    .transaction('rw', database.projects, database.updates, database.rooms, async () => {
      if (await database.projects.get(id))
        throw new UserError('This invitation claims to be for one of your projects, but its owner did not make it.');
      await database.projects.add({ id, name: settings.name, modified: Date.now(), created: Date.now(), assets: [] });
      await database.updates.add(rowOfAll(id, ydoc));
      await database.rooms.add({ project: id, broker, ...invitationFields(channel.invitation) });
    })
    .catch(rethrowStorageError);
  return id;
}
