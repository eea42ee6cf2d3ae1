import {
  angleDifference,
  Behaviour,
  type Body,
  clamp,
  type Instance,
  lerp,
  type PropertyValues,
  property,
} from '../../runtime/extension';
import type { Item } from './packets';
import { Party } from './party';
import { Speaker } from './speaker';

/** A copy glides for a little longer than the time between packets, so a late one does not stop it. */
const SPARE_STEPS = 2;
/** The owner of what was created outside a room: whichever player we turn out to be. */
export const CREATOR = -1;

export const sharedProperties = {
  belongsTo: property.choice(['creator', 'host'], {
    label: 'A new one belongs to',
    description: 'Those placed in the scene start as the host’s.',
  }),
  variables: property.string('', {
    label: 'Variables to share',
    description: 'Their names with commas between them, or * for all.',
  }),
  whenOwnerLeaves: property.choice(['delete', 'give to the host', 'keep'], { label: 'When its owner leaves' }),
  takeable: property.boolean(false, { label: 'Other players may take it' }),
  player: property.number(0, {
    label: 'Starts with this player (0 for none)',
    min: 0,
    max: 32,
    integer: true,
    advanced: true,
  }),
  jumpDistance: property.number(300, { label: 'Jumps instead of gliding beyond', min: 0, unit: 'px', advanced: true }),
};

interface Animated extends Body {
  animation?: number;
  setAnimation?(index: number): void;
}

const rounded = (value: number): number => Math.round(clamp(value || 0, -1e9, 1e9) * 100) / 100;

/** An instance that every player sees. One player controls it, and the others have copies that follow. */
export class Shared extends Behaviour {
  /** The same on every device; empty until it is first sent. */
  key = '';
  /** A player's number, or 0 for whoever is host. */
  owner: number;
  /** It was put in the scene in the editor, so every player starts with it. */
  isPlaced = false;
  /** What the others last heard. */
  sent = '';
  /** An item that overtook the news that its sender is the new owner. */
  early: { sender: number; item: Item } | undefined = undefined;
  private look: number[] | undefined = undefined;
  private readonly shown = { x: 0, y: 0, angle: 0 };
  private stepsLeft = 0;
  /** The names of the behaviours that are off because this is a copy. */
  private held: string[] | undefined = undefined;

  constructor(
    instance: Instance,
    readonly settings: PropertyValues<typeof sharedProperties>,
  ) {
    super(instance);
    this.owner = settings.player || (settings.belongsTo === 'host' ? 0 : this.party.me || CREATOR);
  }

  get party(): Party {
    return this.instance.scene.game.state(Party);
  }

  /** The player whose game says where it is. The host stands in for an absent owner. */
  get controller(): number {
    const { party, owner } = this;
    if (owner === CREATOR) return party.me;
    return party.player(owner) ? owner : party.host;
  }

  get isControlled(): boolean {
    return this.controller === this.party.me;
  }

  get isMine(): boolean {
    return this.owner <= 0 ? this.isControlled : this.owner === this.party.me;
  }

  describe(): Item {
    const { instance, key, owner } = this;
    const { x, y, heading, z, width, height, opacity, tint, flipX, flipY, hidden } = instance;
    const animation = (instance.body as Animated).animation ?? 0;
    const numbers = [x, y, heading, z, width, height, opacity, tint, +flipX, +flipY, +hidden, animation];
    return {
      key,
      object: instance.kind.definition.id,
      layer: instance.layer.name,
      owner,
      look: [...numbers, this.speaker()?.height ?? 0].map(rounded),
      values: this.variableNames().map((name) => [name, instance.variableNamed(name).toJSON()]),
    };
  }

  /** Only what the owner has changed is applied, so events may still hide or tint a copy for this player alone. */
  follow({ look, layer, values }: Item): void {
    const { instance, shown, look: before } = this;
    const [x, y, angle, z, width, height, opacity, tint, flipX, flipY, hidden] = look;
    const changed = (...places: number[]): boolean => places.some((at) => before?.[at] !== look[at]);
    this.look = look;
    this.stepsLeft = this.party.stepsBetweenSends + SPARE_STEPS;
    if (!before || Math.hypot(x - shown.x, y - shown.y) > this.settings.jumpDistance) {
      Object.assign(shown, { x, y, angle });
      instance.previousX = instance.previousY = Number.NaN;
    }
    instance.setLayer(instance.scene.layer(layer));
    this.place();
    if (changed(3)) instance.setZ(z);
    if (changed(4, 5) && (rounded(instance.width) !== width || rounded(instance.height) !== height))
      instance.setSize(width, height);
    if (changed(6)) instance.opacity = clamp(opacity, 0, 255);
    if (changed(7)) instance.tint = tint & 0xffffff;
    if (changed(8, 9)) instance.setFlip(flipX !== 0, flipY !== 0);
    if (changed(10)) instance.hidden = hidden !== 0;
    const speaker = this.speaker();
    if (speaker) speaker.height = look[12];
    const names = this.variableNames();
    for (const [name, value] of values) if (names.includes(name)) instance.variableNamed(name).load(value);
  }

  override beforeEvents(): void {
    const isCopy = !this.isControlled;
    // Or the keys would walk every player's character.
    this.holdControls(isCopy || (this.party.state === 'in' && !this.isMine));
    if (!isCopy) this.look = undefined;
    const { look, shown } = this;
    if (look && this.stepsLeft > 0) {
      const share = 1 / this.stepsLeft--;
      shown.x = lerp(shown.x, look[0], share);
      shown.y = lerp(shown.y, look[1], share);
      const turn = -angleDifference(shown.angle, look[2]);
      shown.angle = share === 1 ? look[2] : shown.angle + turn * share;
    }
    this.place();
  }

  override afterEvents(): void {
    if (!this.isControlled) this.place();
  }

  override deactivated(): void {
    this.holdControls(false);
  }

  private place(): void {
    const { instance, shown, look } = this;
    if (!look) return;
    (instance.body as Animated).setAnimation?.(look[11]);
    instance.moveTo(shown.x, shown.y);
    instance.setAngle(shown.angle);
  }

  private holdControls(hold: boolean): void {
    if (hold === (this.held !== undefined)) return;
    const { instance } = this;
    const names =
      this.held ?? instance.behaviours.filter(({ steer, active }) => steer && active).map(({ name }) => name);
    for (const name of names) instance.behaviour(name)?.setActive(!hold);
    this.held = hold ? names : undefined;
  }

  private speaker(): Speaker | undefined {
    return this.instance.behaviours.find((behaviour) => behaviour instanceof Speaker);
  }

  private variableNames(): string[] {
    const names = namesIn(this.settings.variables);
    return names.includes('*') ? this.instance.kind.definition.variables.map(({ name }) => name) : names;
  }
}

export function namesIn(list: string): string[] {
  return list
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean);
}

export function sharedOf(instance: Instance): Shared | undefined {
  return instance.behaviours.find((behaviour) => behaviour instanceof Shared);
}
