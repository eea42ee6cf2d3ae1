import { computed, effect, signal } from '@preact/signals';
import type { Editor } from '../../app/feature';
import type { Session } from '../../app/session';
import { isSameTab, type Tab } from '../../app/tabs';
import { t } from '../../ui/i18n';
import type { Channel, Member } from './channel';
import { LIMITS, type Presence } from './messages';
import { ownName } from './own-name';

/** Each has a contrast of 4.5 or more with white. */
const COLOURS = ['#c2255c', '#1971c2', '#237a35', '#b54708', '#9c36b5', '#0b7285', '#c92a2a', '#5c6b00', '#3b5bdb'];
/** The more people there are, the less often each tells the others where it points. */
const PAUSE_MILLISECONDS = { least: 60, forEach: 12 };
const BUSY_BYTES = 600_000;

export interface Person extends Member, Presence {
  colour: string;
}

/** By name, so that someone has the same colour on every screen, in the chat, and tomorrow. */
export function colourOf(name: string): string {
  return COLOURS[
    [...name].reduce((sum, letter) => (sum * 31 + Number(letter.codePointAt(0))) % 9973, 7) % COLOURS.length
  ];
}

/** Who else is here and what they are at. */
export class People {
  /** The id of the person whose tab and view this one keeps to. */
  readonly following = signal<string | undefined>(undefined);
  readonly isAlone = computed(() => !this.channel.value?.members.value.length);
  private readonly channel = signal<Channel | undefined>(undefined);
  private readonly presences = signal<ReadonlyMap<string, Presence>>(new Map());
  private stops: (() => void)[] = [];

  constructor(private readonly session: Session) {}

  get all(): Person[] {
    return (this.channel.value?.members.value ?? []).flatMap((member) => {
      const presence = this.presences.value.get(member.id);
      const name = presence?.name.trim() || t('Guest');
      return presence ? { ...member, ...presence, name, colour: colourOf(name) } : [];
    });
  }

  get followed(): Person | undefined {
    const id = this.following.value;
    return id ? this.all.find((person) => person.id === id) : undefined;
  }

  attach(channel: Channel | undefined): void {
    for (const stop of this.stops.splice(0)) stop();
    this.session.otherCarets.value = [];
    this.channel.value = channel;
    this.presences.value = new Map();
    if (!channel) return;
    channel.on('presence', ({ id }, { presence }) => {
      this.presences.value = new Map(this.presences.peek()).set(id, presence);
    });
    let timer: ReturnType<typeof setTimeout> | undefined;
    const tell = (): void => {
      const members = channel.members.peek();
      const ready = members.filter(({ peer }) => peer.queued < BUSY_BYTES);
      channel.send(ready, { type: 'presence', presence: this.own() });
      timer = ready.length < members.length ? setTimeout(tell, 1000) : undefined;
    };
    this.stops = [
      channel.watch({ join: (member) => channel.send(member, { type: 'presence', presence: this.own() }) }),
      effect(() => {
        this.own();
        const { least, forEach } = PAUSE_MILLISECONDS;
        timer ??= setTimeout(tell, Math.max(least, forEach * channel.members.peek().length));
      }),
      effect(() => this.keepUp()),
      effect(() => this.showCarets()),
      () => clearTimeout(timer),
    ];
  }

  private own(): Presence {
    const { tabs, selection, canvas, caret } = this.session;
    return {
      name: ownName.value.slice(0, LIMITS.name),
      tab: tabs.current.value,
      spot: this.editorOf(tabs.current.value)?.spot?.get(this.session),
      selection: selection.value.slice(0, LIMITS.selection),
      pointer: canvas.value?.pointer.value,
      caret: caret.value,
      view: canvas.value?.view.value,
    };
  }

  private editorOf(tab: Tab | undefined): Editor | undefined {
    return this.session.features.flatMap(({ editors = [] }) => editors).find(({ id }) => id === tab?.editor);
  }

  private showCarets(): void {
    this.session.otherCarets.value = this.all.flatMap(({ id, name, colour, caret }) =>
      caret ? { ...caret, name, colour, isFollowed: id === this.following.value } : [],
    );
  }

  private keepUp(): void {
    const { session } = this;
    const { tab, spot, view, selection = [] } = this.followed ?? {};
    if (!tab || !session.doc.kindOf(tab.id)) return;
    const canvas = session.canvas.value;
    const editor = this.editorOf(tab);
    if (spot) editor?.spot?.set(session, spot);
    if (!isSameTab(tab, session.tabs.current.peek())) {
      if (editor) session.open(tab);
    } else if (canvas && view) {
      if (JSON.stringify(canvas.view.peek()) !== JSON.stringify(view)) canvas.view.value = view;
    } else document.querySelector(`[data-node="${selection[0]}"]`)?.scrollIntoView({ block: 'nearest' });
  }
}
