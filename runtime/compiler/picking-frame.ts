import type { Parameter } from '../extension/parameters';
import type { Member } from './symbols';
import type { Unit } from './unit';

/**
 * The picking lists of one event, while its code is written. A list is set up the first time the event mentions its
 * object: from the nearest parent event that has one, or else from the scene.
 */
export class PickingFrame {
  readonly lists = new Map<string, { member: Member; name: string }>();
  private setUp: string[] = [];

  constructor(
    protected readonly unit: Unit,
    protected readonly parent?: PickingFrame,
  ) {}

  /** The name of the list to use for an object. */
  need(member: Member, start?: Parameter['start']): string {
    const own = this.lists.get(member.id);
    if (own) return own.name;
    const inherited = this.parent?.find(member);
    const name = this.unit.newList(member);
    if (inherited) this.setUp.push(`${name}.inherit(${inherited});`);
    else this.setUp.push(start ? `${name}.keep(0);` : `${name}.pickAll();`);
    if (inherited || start !== 'untouched') this.lists.set(member.id, { member, name });
    return name;
  }

  /** A list that the caller fills itself. */
  claim(member: Member): string {
    const name = this.unit.newList(member);
    this.lists.set(member.id, { member, name });
    return name;
  }

  /** The code that sets up the lists first needed since the last call. It goes before the code that needed them. */
  takeSetUp(): string {
    const code = this.setUp.join('\n');
    this.setUp = [];
    return code;
  }

  find(member: Member): string | undefined {
    return this.lists.get(member.id)?.name ?? this.parent?.find(member);
  }
}

/** Stands between the events before a wait and those after it, and notes which lists have to be carried over. */
export class WaitFrame extends PickingFrame {
  readonly carried: { from: string; to: string }[] = [];

  override find(member: Member): string | undefined {
    const own = this.lists.get(member.id);
    if (own) return own.name;
    const from = this.parent?.find(member);
    if (!from) return undefined;
    const to = this.claim(member);
    this.carried.push({ from, to });
    return to;
  }
}
