import { signal } from '@preact/signals';
import { type BrokerState, joinRoom, newSecret, type Room } from '../../../runtime/network';
import type { Project } from '../../../runtime/project/types';
import { showError } from '../../app/attempt';
import { brokerForLinks, roomOptions } from '../../app/network-settings';
import { builtInAssets } from '../../app/play/built-in-assets';
import { liveAddress, serveGame } from '../../app/play/live-game';
import { addressOf } from '../../app/routes';
import type { Session } from '../../app/session';
import { packGame } from '../../formats/game-link';
import { readAssetBytes } from '../../storage/asset-store';
import { ownedPart } from '../../storage/project-store';

/** Serves the game from this tab, to whoever has the live link. */
export class LiveHost {
  /** Empty while it serves no one. */
  readonly link = signal('');
  readonly broker = signal<BrokerState>('connecting');
  readonly served = signal(0);
  private room: Promise<Room> | undefined;
  private packed: { project: Project; bytes: Promise<Uint8Array> } | undefined;

  constructor(private readonly session: Session) {}

  /** The game as it is now. */
  pack(): Promise<Uint8Array> {
    const project = this.session.doc.project();
    if (this.packed?.project !== project)
      this.packed = {
        project,
        bytes: ownedPart(project).then((owned) => packGame(owned, readAssetBytes, builtInAssets)),
      };
    return this.packed.bytes;
  }

  /** Files may have arrived since, which the project does not show. */
  forget(): void {
    this.packed = undefined;
  }

  async start(): Promise<void> {
    this.stop();
    const secret = newSecret();
    const joining = joinRoom({ ...roomOptions(), secret: `live/${secret}`, maxMessageBytes: 16 });
    this.room = joining;
    const room = await joining;
    if (this.room !== joining) return;
    room.on('broker', (state) => {
      this.broker.value = state;
    });
    serveGame(
      room,
      () => this.pack(),
      () => this.served.value++,
      showError,
    );
    this.broker.value = room.broker;
    this.served.value = 0;
    this.link.value = addressOf({ screen: 'live', address: liveAddress(secret, room), broker: brokerForLinks() });
  }

  stop(): void {
    this.room?.then(
      (room) => room.leave(),
      () => {},
    );
    this.room = undefined;
    this.link.value = '';
  }
}
