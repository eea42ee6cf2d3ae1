import { computed, type ReadonlySignal, type Signal } from '@preact/signals';
import type { ProjectDocument } from '../document/project-document';
import { preference } from './preference';

/** An editor showing a node. */
export interface Tab {
  editor: string;
  id: string;
}

export function isSameTab(a: Tab | undefined, b: Tab | undefined): boolean {
  return a?.editor === b?.editor && a?.id === b?.id;
}

/** The open tabs of a project on this device. A tab hides while its node is deleted, and is back after undo. */
export class Tabs {
  readonly all: ReadonlySignal<Tab[]>;
  readonly current: ReadonlySignal<Tab | undefined>;
  private readonly stored: Signal<{ tabs: Tab[]; current?: Tab; previous?: Tab }>;

  constructor(doc: ProjectDocument) {
    const scene = doc.kindOf(doc.settings.firstScene) ? doc.settings.firstScene : doc.childIds(doc.id, 'scenes')[0];
    const tabs = ['scene', 'events'].map((editor) => ({ editor, id: scene }));
    this.stored = preference(`tabs/${doc.id}`, { tabs });
    this.all = computed(() => this.stored.value.tabs.filter(({ id }) => doc.kindOf(id)));
    this.current = computed(() => {
      const { current, previous } = this.stored.value;
      const open = [current, previous].map((wanted) => this.all.value.find((tab) => isSameTab(tab, wanted)));
      return open.find(Boolean) ?? this.all.value[0];
    });
  }

  open(tab: Tab): void {
    const { tabs, previous } = this.stored.peek();
    const shown = this.current.peek();
    this.stored.value = {
      tabs: tabs.some((other) => isSameTab(other, tab)) ? tabs : [...tabs, tab],
      current: tab,
      previous: isSameTab(shown, tab) ? previous : shown,
    };
  }

  close(tab: Tab): void {
    const before = this.all.peek();
    const tabs = before.filter((other) => !isSameTab(other, tab));
    const neighbour = tabs[Math.max(0, before.findIndex((other) => isSameTab(other, tab)) - 1)];
    this.stored.value = { tabs, current: isSameTab(tab, this.current.peek()) ? neighbour : this.current.peek() };
  }
}
