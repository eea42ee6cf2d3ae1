import { walk } from '../../../runtime/project/tree';
import type { Session } from '../../app/session';
import type { Tab } from '../../app/tabs';
import type { Lesson, NodeFilter, Step, Trigger } from '../../formats/lessons/lesson';
import { fillNames, find, findAll, valueIn } from './elements';

const EDITORS: Record<string, string> = { Scene: 'scene', EventsSheet: 'events' };

/** Tells what the user has done, by the page and by the project. */
export class Observer {
  private readonly names: Record<string, string>;
  private readonly counts = new WeakMap<object, Map<string, number>>();

  constructor(
    private readonly session: Session,
    lesson: Lesson,
  ) {
    this.names = lesson.initialProjectData;
  }

  /** What a trigger that waits for a change compares with. It is unknown until the step's element shows. */
  measure({ nextStepTrigger: trigger, elementToHighlightId }: Step): number | string | undefined {
    if (trigger?.valueHasChanged) return valueIn(find(elementToHighlightId, this.names));
    const filter = trigger && this.gained(trigger);
    return filter && this.count(filter);
  }

  holds(trigger: Trigger | undefined, step: Step, baseline?: number | string): boolean {
    if (!trigger) return false;
    const { presenceOfElement, absenceOfElement, valueEquals, projectHas, instancesCount, editorIsActive } = trigger;
    const value = (): string | undefined => valueIn(find(step.elementToHighlightId, this.names));
    const gained = this.gained(trigger);
    if (presenceOfElement) return findAll(presenceOfElement, this.names).length > 0;
    if (absenceOfElement) return findAll(absenceOfElement, this.names).length === 0;
    if (valueEquals !== undefined) return value()?.trim() === fillNames(String(valueEquals), this.names);
    if (trigger.valueHasChanged) return baseline !== undefined && (value() ?? baseline) !== baseline;
    if (trigger.previewLaunched) return document.querySelector('.preview iframe') !== null;
    if (projectHas) return this.count(projectHas) > 0;
    if (gained) return this.count(gained) >= (instancesCount ?? Number(baseline) + 1);
    if (!editorIsActive) return false;
    const [editor, scene] = editorIsActive.split(':').reverse();
    return this.isIn(this.tabFor({ editor, scene }));
  }

  /** Nothing if the project has no such place. */
  tabFor({ editor, scene }: { editor: string; scene?: string }): Tab | undefined {
    const { doc, tabs } = this.session;
    const id = EDITORS[editor] ?? editor;
    const name = scene && fillNames(`$(${scene})`, this.names);
    const named = ['scenes', 'scripts']
      .flatMap((list) => doc.childIds(doc.id, list))
      .find((each) => doc.nameOf(each) === name);
    if (named) return { editor: id, id: named };
    if (id === 'scene' || id === 'events') return { editor: id, id: this.session.scene.peek() ?? '' };
    return tabs.all.peek().find((tab) => tab.editor === id);
  }

  isIn(tab: Tab | undefined): boolean {
    const current = this.session.tabs.current.peek();
    return tab !== undefined && current?.editor === tab.editor && current.id === tab.id;
  }

  private gained({ projectGains, instanceAddedOnScene: object }: Trigger): NodeFilter | undefined {
    return object ? { kind: 'instance', mentions: [`$(${object})`] } : projectGains;
  }

  private count(filter: NodeFilter): number {
    const { doc } = this.session;
    const project = doc.project();
    const known = this.counts.get(project) ?? new Map<string, number>();
    this.counts.set(project, known);
    const key = JSON.stringify(filter);
    if (known.has(key)) return known.get(key) ?? 0;
    const named = (text: string): string => fillNames(text, this.names);
    const isWithin = (id: string | undefined): boolean =>
      id !== undefined && (doc.nameOf(id) === named(filter.within ?? '') || isWithin(doc.placeOf(id)?.parent));
    let count = 0;
    walk('project', project, ({ kind, node }) => {
      if (kind !== filter.kind || (filter.type && !('type' in node && node.type === filter.type))) return;
      if ((filter.name && doc.nameOf(node.id) !== named(filter.name)) || (filter.within && !isWithin(node.id))) return;
      // Ids are read as the names that they stand for.
      const text = JSON.stringify({ ...doc.get(kind, node.id), id: '' }).replace(
        /(?<=["{])[\w.:-]+(?=["}])/g,
        (word) => doc.nameOf(word) || word,
      );
      if ((filter.mentions ?? []).every((each) => text.includes(named(each)))) count++;
    });
    known.set(key, count);
    return count;
  }
}
