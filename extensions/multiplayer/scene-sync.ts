import type { Instance, Scene } from '../../runtime/extension';
import { type Item, inBatches, type ScenePacket } from './packets';
import { Party } from './party';
import { LIMITS } from './protocol';
import { CREATOR, type Shared, sharedOf } from './shared';

export const SHARED = 'multiplayer.shared';
/** A copy that our own events delete stays away this long, which gives its owner time to do the same. */
const BURIED_STEPS = 60;

/** Keeps one scene's shared instances the same as the other players'. */
export class SceneSync {
  private readonly party: Party;
  private epoch = -1;
  private me = 0;
  private owesAll = false;
  private isQuiet = false;
  private gone: string[] = [];
  private handovers: [string, number][] = [];
  private readonly placedKeys = new Set<string>();
  private readonly buried = new Map<string, number>();
  private readonly asked = new Map<string, number>();

  constructor(private readonly scene: Scene) {
    this.party = scene.game.state(Party);
  }

  private get id(): string {
    return this.scene.definition.id;
  }

  all(): Shared[] {
    return this.scene.kinds
      .filter(({ behaviours }) => behaviours.some(({ type }) => type === SHARED))
      .flatMap((kind) => kind.live().flatMap((instance) => sharedOf(instance) ?? []));
  }

  placed(shared: Shared, placement: string): void {
    // A layout can be added more than once.
    let key = placement;
    for (let copy = 2; this.placedKeys.has(key); copy++) key = `${placement}+${copy}`;
    this.placedKeys.add(key);
    Object.assign(shared, { key, isPlaced: true, owner: shared.settings.player });
  }

  deleted(shared: Shared): void {
    if (this.isQuiet || !shared.key || this.party.state !== 'in') return;
    if (shared.isControlled) this.gone.push(shared.key);
    else this.buried.set(shared.key, this.scene.stepCount + BURIED_STEPS);
  }

  /** The host and the controller may give an instance away. Anyone else can only ask to have it. */
  give(shared: Shared, owner: number): void {
    const { party, scene } = this;
    if (owner === shared.owner || !Number.isInteger(owner) || owner < 0 || owner > LIMITS.players) return;
    if (!shared.key || shared.isControlled || party.isHost) {
      shared.owner = owner;
      shared.sent = '';
      if (shared.key && party.state === 'in') this.handovers.push([shared.key, owner]);
    } else if (owner === party.me && scene.stepCount >= (this.asked.get(shared.key) ?? 0)) {
      this.asked.set(shared.key, scene.stepCount + BURIED_STEPS / 4);
      party.send({ type: 'take', scene: this.id, key: shared.key }, shared.controller);
    }
  }

  /** The scene ends or pauses. That deletes nothing for the others but what leaves with us. */
  depart(): void {
    this.party.send({ type: 'away', scene: this.id });
    this.isQuiet = true;
  }

  resume(): void {
    for (const shared of this.all()) if (!shared.isPlaced && !shared.isControlled) this.remove(shared.instance);
    this.isQuiet = false;
    this.epoch = -1;
  }

  receive(): void {
    const { party } = this;
    for (const number of party.vacated) this.abandon(number, true);
    if (party.me !== this.me) this.renumber();
    if (party.packets.length === 0) return;
    const known = new Map(this.all().map((shared) => [shared.key, shared]));
    for (const { sender, packet } of party.packets)
      if ('scene' in packet && packet.scene === this.id) this.take(packet, sender, known);
  }

  send(): void {
    const { party, scene, id } = this;
    if (this.epoch !== party.epoch) {
      this.epoch = party.epoch;
      this.owesAll = true;
      party.send({ type: 'here', scene: id });
    }
    const all = this.all();
    if (this.owesAll) this.prepareCatchUp(all);
    const items = all.flatMap((shared) => this.newsOf(shared) ?? []);
    for (const owners of inBatches(this.handovers.splice(0))) party.send({ type: 'owners', scene: id, owners });
    for (const batch of inBatches(items)) party.send({ type: 'items', scene: id, items: batch });
    for (const keys of inBatches(this.gone.splice(0))) party.send({ type: 'gone', scene: id, keys });
    for (const waits of [this.buried, this.asked])
      for (const [key, until] of waits) if (until < scene.stepCount) waits.delete(key);
  }

  private prepareCatchUp(all: Shared[]): void {
    this.owesAll = false;
    for (const each of all) each.sent = '';
    if (!this.party.isHost) return;
    const alive = new Set(all.map(({ key }) => key));
    this.gone.push(...[...this.placedKeys].filter((key) => !alive.has(key)));
    for (const { key, owner, isPlaced } of all) if (isPlaced) this.handovers.push([key, owner]);
  }

  private newsOf(shared: Shared): Item | undefined {
    const { party } = this;
    const isNew = !shared.key;
    if (!shared.active) return undefined;
    if (shared.owner === CREATOR) shared.owner = party.me;
    if (!shared.isControlled && !(isNew && party.isHost)) {
      // The same event runs in its owner's game, and that one's instance will arrive.
      if (isNew) this.remove(shared.instance);
      return undefined;
    }
    shared.key ||= `${party.id.slice(0, 8)}/${shared.instance.uid}`;
    const item = shared.describe();
    const text = JSON.stringify(item);
    if (text === shared.sent) return undefined;
    shared.sent = text;
    return item;
  }

  private take(packet: ScenePacket, sender: number, known: Map<string, Shared>): void {
    const isHost = sender === this.party.host;
    const ruledBySender = (key: string): Shared | undefined => {
      const shared = known.get(key);
      return shared && (isHost || shared.controller === sender) ? shared : undefined;
    };
    switch (packet.type) {
      case 'here':
        this.owesAll = true;
        break;
      case 'away':
        this.abandon(sender, false);
        break;
      case 'items':
        for (const item of packet.items) this.takeItem(item, sender, known);
        break;
      case 'gone':
        for (const key of packet.keys) this.remove(ruledBySender(key)?.instance);
        break;
      case 'owners':
        for (const [key, owner] of packet.owners) {
          const shared = ruledBySender(key);
          if (!shared) continue;
          shared.owner = owner;
          shared.sent = '';
          if (shared.early?.sender === shared.controller) shared.follow(shared.early.item);
          shared.early = undefined;
        }
        break;
      case 'take': {
        const shared = known.get(packet.key);
        if (shared?.settings.takeable && shared.isControlled) this.give(shared, sender);
      }
    }
  }

  private takeItem(item: Item, sender: number, known: Map<string, Shared>): void {
    const existing = known.get(item.key);
    if (existing?.instance.alive) {
      if (existing.controller !== sender) existing.early = { sender, item };
      else if (existing.active) existing.follow(item);
      return;
    }
    const { scene } = this;
    const kind = scene.kind(item.object);
    const mayCreate = item.owner === sender || sender === this.party.host;
    if (!mayCreate || !item.key || this.buried.has(item.key) || !kind?.behaviours.some(({ type }) => type === SHARED))
      return;
    if (this.placedKeys.has(item.key) && sender !== this.party.host) return;
    if (known.size >= LIMITS.instancesPerPlayer && this.countOf(item.owner, known) >= LIMITS.instancesPerPlayer) return;
    const shared = sharedOf(scene.create(kind, item.look[0], item.look[1], scene.layer(item.layer)));
    if (!shared) return;
    Object.assign(shared, { key: item.key, owner: item.owner, isPlaced: this.placedKeys.has(item.key) });
    shared.follow(item);
    known.set(item.key, shared);
  }

  private countOf(owner: number, known: Map<string, Shared>): number {
    let count = 0;
    for (const shared of known.values()) if (shared.owner === owner) count++;
    return count;
  }

  /** A player has left the room, or only this scene. */
  private abandon(number: number, hasLeftRoom: boolean): void {
    for (const shared of this.all()) {
      if (shared.owner !== number || number === this.me || (shared.isPlaced && !hasLeftRoom)) continue;
      const { whenOwnerLeaves } = shared.settings;
      if (whenOwnerLeaves === 'delete') this.remove(shared.instance);
      else if (whenOwnerLeaves === 'give to the host') shared.owner = 0;
    }
  }

  /** We have entered a room, left it, or been given another number. */
  private renumber(): void {
    const { me } = this.party;
    for (const shared of this.me === 0 ? [] : this.all()) {
      if (shared.isPlaced) continue;
      if (shared.owner === this.me) shared.owner = me || CREATOR;
      else this.remove(shared.instance);
    }
    this.me = me;
  }

  /** Deletes without telling anyone. */
  private remove(instance: Instance | undefined): void {
    const { isQuiet } = this;
    this.isQuiet = true;
    if (instance) this.scene.delete(instance);
    this.isQuiet = isQuiet;
  }
}
