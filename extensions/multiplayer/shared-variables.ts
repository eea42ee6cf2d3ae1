import type { Game, Scene, Variable } from '../../runtime/extension';
import { inBatches, type Packet } from './packets';
import { Party } from './party';
import { LIMITS } from './protocol';
import { Round } from './round';

/** How often a change that our own events made to someone else's variable is taken back. */
const MEND_STEPS = 60;

interface Entry {
  variable: Variable;
  /** Whether events asked for it to be shared or not. Otherwise it goes with all the variables. */
  isChosen: boolean | undefined;
  isTakeable: boolean;
  /** A player's number, or 0 for whoever is host. */
  owner: number;
  /** What the others last heard from us, and what we last heard from its owner, as JSON. */
  sent: string;
  heard: string;
  /** A value that overtook the news that its sender is the new owner. */
  early: { sender: number; value: unknown } | undefined;
}

/** Keeps the variables of one scene, or the global ones, the same for every player. Each has one owner. */
abstract class SharedVariables {
  private readonly party: Party;
  private readonly round: Round;
  private readonly entries = new Map<string, Entry>();
  private owners: [string, number][] = [];
  private epoch = -1;
  private sharedAll = false;
  private mendAt = 0;

  constructor(
    game: Game,
    private readonly holder: Variable,
    /** The scene's id, or empty. */
    private readonly scope: string,
  ) {
    this.party = game.state(Party);
    this.round = game.state(Round);
  }

  nameOf(variable: Variable): string | undefined {
    return this.holder.entries().find(([, child]) => child === variable)?.[0];
  }

  choose(name: string, isChosen: boolean, isTakeable = false): void {
    const entry = this.entry(name);
    if (isChosen && !this.isShared(entry)) this.party.epoch++;
    Object.assign(entry, { isChosen, isTakeable });
  }

  ownerOf(name: string): number {
    return this.entries.get(name)?.owner ?? 0;
  }

  /** Where every player runs the same event, those who may not do it hear of it from the one who may. */
  give(name: string, owner: number): void {
    const entry = this.entry(name);
    if (owner === entry.owner || !Number.isInteger(owner) || owner < 0 || owner > LIMITS.players) return;
    if (!this.mayGive(entry, this.party.me, owner)) return;
    this.setOwner(entry, owner);
    this.owners.push([name, owner]);
  }

  receive(): void {
    const { party } = this;
    const sharesAll = this.round.sharesAllVariables && this.round.isRunning;
    if (sharesAll && !this.sharedAll) this.epoch = -1;
    this.sharedAll = sharesAll;
    if (party.just.left || party.vacated.length > 0) {
      for (const entry of this.entries.values())
        if (party.just.left || party.vacated.includes(entry.owner)) this.setOwner(entry, 0);
    }
    for (const { sender, packet } of party.packets) this.take(packet, sender);
  }

  send(stepCount: number): void {
    const { party, scope: scene } = this;
    if (this.epoch !== party.epoch) this.prepareCatchUp();
    const mends = Math.abs(stepCount - this.mendAt) >= MEND_STEPS;
    if (mends) this.mendAt = stepCount;
    const changed: [string, unknown][] = [];
    for (const [name, entry] of this.entries) {
      const isOurs = this.controllerOf(entry) === party.me;
      if (!this.isShared(entry) || !(isOurs || (mends && entry.heard))) continue;
      const text = JSON.stringify(entry.variable);
      if (!isOurs && text !== entry.heard) entry.variable.load(JSON.parse(entry.heard));
      if (isOurs && text !== entry.sent) changed.push([name, entry.variable.toJSON()]);
      if (isOurs) Object.assign(entry, { sent: text, heard: '' });
    }
    for (const owners of inBatches(this.owners.splice(0))) party.send({ type: 'variableOwners', scene, owners });
    for (const values of inBatches(changed)) party.send({ type: 'variables', scene, values });
  }

  private prepareCatchUp(): void {
    this.epoch = this.party.epoch;
    if (this.sharedAll) for (const [name] of this.holder.entries()) this.entry(name);
    for (const [name, entry] of this.entries) {
      entry.sent = '';
      if (this.party.isHost && entry.owner !== 0) this.owners.push([name, entry.owner]);
    }
  }

  private take(packet: Packet, sender: number): void {
    if (packet.type === 'here') this.epoch = -1;
    if (packet.type === 'variableOwners' && packet.scene === this.scope)
      for (const [name, owner] of packet.owners) this.takeOwner(name, owner, sender);
    if (packet.type !== 'variables' || packet.scene !== this.scope) return;
    for (const [name, value] of packet.values) {
      const entry = this.declared(name);
      if (entry && this.controllerOf(entry) === sender) this.follow(entry, value);
      else if (entry) entry.early = { sender, value };
    }
  }

  private takeOwner(name: string, owner: number, sender: number): void {
    const entry = this.declared(name);
    // Only the host's word counts, so two who take it at once end up agreeing.
    if (!entry || !(this.party.isHost || sender === this.party.host)) return;
    if (this.mayGive(entry, sender, owner)) this.setOwner(entry, owner);
    if (this.party.isHost) this.owners.push([name, entry.owner]);
  }

  private follow(entry: Entry, value: unknown): void {
    if (!this.isShared(entry)) return;
    entry.variable.load(value);
    entry.heard = JSON.stringify(entry.variable);
  }

  private setOwner(entry: Entry, owner: number): void {
    const { early } = entry;
    Object.assign(entry, { owner, sent: '', early: undefined });
    if (early?.sender === this.controllerOf(entry)) this.follow(entry, early.value);
  }

  private mayGive(entry: Entry, giver: number, owner: number): boolean {
    if (giver === this.party.host || giver === this.controllerOf(entry)) return true;
    return owner === giver && (entry.isChosen ? entry.isTakeable : this.round.sharesAllVariables);
  }

  /** The host stands in for an absent owner. */
  private controllerOf({ owner }: Entry): number {
    return this.party.player(owner) ? owner : this.party.host;
  }

  private isShared({ isChosen }: Entry): boolean {
    return isChosen ?? this.sharedAll;
  }

  /** A name from a peer makes no new variable. */
  private declared(name: string): Entry | undefined {
    return this.holder.hasChild(name) ? this.entry(name) : undefined;
  }

  private entry(name: string): Entry {
    const entry = this.entries.get(name) ?? {
      variable: this.holder.child(name),
      isChosen: undefined,
      isTakeable: false,
      owner: 0,
      sent: '',
      heard: '',
      early: undefined,
    };
    this.entries.set(name, entry);
    return entry;
  }
}

class SceneVariables extends SharedVariables {
  constructor({ game, variables, definition }: Scene) {
    super(game, variables, definition.id);
  }
}

class GlobalVariables extends SharedVariables {
  constructor(game: Game) {
    super(game, game.variables, '');
  }
}

export function sharedVariablesOf(scene: Scene): SharedVariables[] {
  return [scene.state(SceneVariables), scene.game.state(GlobalVariables)];
}

/** Does nothing for a local variable or a child, which cannot be shared by itself. */
export function withSharing<Result>(
  scene: Scene,
  variable: Variable,
  use: (table: SharedVariables, name: string) => Result,
): Result | undefined {
  for (const table of sharedVariablesOf(scene)) {
    const name = table.nameOf(variable);
    if (name !== undefined) return use(table, name);
  }
  return undefined;
}
