import { signal } from '@preact/signals';
import { finishedLessons, type LessonProgress, lessonsUnderWay, setProgress } from '../../app/lessons';
import { fetchOwn } from '../../app/player-kit';
import type { Session } from '../../app/session';
import type { Tab } from '../../app/tabs';
import { baseName, memoryFile } from '../../formats/files';
import type { Lesson } from '../../formats/lessons/lesson';
import { find, isShown } from './elements';
import { Observer } from './triggers';

/** How many looks in a row must agree, for a flickering trigger, and before a dialog counts as closed. */
const STEADY_LOOKS = 5;

/** Moves a pupil through the lesson of a project. `look` is called several times a second. */
export class LessonRun {
  readonly target = signal<Element | undefined>(undefined);
  /** Where the step takes place, while the user is elsewhere. */
  readonly wayBack = signal<Tab | undefined>(undefined);
  private observed: { lesson: Lesson; observer: Observer } | undefined;
  private looks = { held: 0, missing: 0, hasRevealed: false };

  constructor(private readonly session: Session) {}

  get progress(): LessonProgress | undefined {
    return lessonsUnderWay.value[this.session.doc.id];
  }

  look(): void {
    const { progress, looks } = this;
    const step = progress?.lesson.flow[progress.step];
    if (!progress || !step) return;
    const { lesson, baseline } = progress;
    const observer = this.observerOf(lesson);
    const measured = baseline ?? observer.measure(step);
    if (measured !== baseline) setProgress(this.session.doc.id, { ...progress, baseline: measured });
    looks.held = observer.holds(step.nextStepTrigger, step, measured) ? looks.held + 1 : 0;
    const following = lesson.flow[progress.step + 1];
    const isAhead = step.skippable && following && observer.holds(following.nextStepTrigger, following);
    const shortcut = step.shortcuts.find(({ trigger }) => observer.holds(trigger, step));
    const element = find(step.elementToHighlightId, lesson.initialProjectData);
    looks.missing =
      step.isOnClosableDialog && !(element ?? document.querySelector('dialog[open]')) ? looks.missing + 1 : 0;
    if (shortcut) this.goTo(lesson.flow.findIndex(({ id }) => id === shortcut.stepId));
    else if (isAhead || looks.held >= (step.isTriggerFlickering ? STEADY_LOOKS : 1)) this.goTo(progress.step + 1);
    else if (looks.missing >= STEADY_LOOKS && progress.step > 0)
      this.goTo(
        Math.max(
          0,
          lesson.flow.findLastIndex(({ isOnClosableDialog }, at) => at < progress.step && !isOnClosableDialog),
        ),
      );
    else this.point(progress, element);
  }

  /** For the step's own button. */
  async proceed(): Promise<void> {
    const { progress } = this;
    if (!progress) return;
    const path = progress.lesson.flow[progress.step].dropsFile;
    const file = path && memoryFile(baseName(path), new Uint8Array(await (await fetchOwn(path)).arrayBuffer()));
    if (file) this.session.importFiles(Promise.resolve([file]));
    else this.goTo(progress.step + 1);
  }

  goTo(step: number): void {
    const { progress } = this;
    if (!progress) return;
    const { lesson } = progress;
    this.looks = { held: 0, missing: 0, hasRevealed: false };
    this.target.value = undefined;
    this.wayBack.value = undefined;
    const baseline = lesson.flow[step] && this.observerOf(lesson).measure(lesson.flow[step]);
    setProgress(this.session.doc.id, { lesson, step, baseline });
    if (step >= lesson.flow.length) finishedLessons.value = [...new Set([...finishedLessons.peek(), lesson.id])];
  }

  leave(): void {
    setProgress(this.session.doc.id, undefined);
  }

  private observerOf(lesson: Lesson): Observer {
    if (this.observed?.lesson !== lesson) this.observed = { lesson, observer: new Observer(this.session, lesson) };
    return this.observed.observer;
  }

  private point({ lesson, step }: LessonProgress, element: Element | undefined): void {
    const { session, looks } = this;
    const observer = this.observerOf(lesson);
    const switched = lesson.flow.findLast(({ id = '' }, at) => at <= step && Object.hasOwn(lesson.editorSwitches, id));
    const tab = switched?.id ? observer.tabFor(lesson.editorSwitches[switched.id]) : undefined;
    if (tab && !observer.isIn(tab)) {
      const at = session.tabs.all.peek().findIndex(({ editor, id }) => editor === tab.editor && id === tab.id);
      if (!this.wayBack.peek()) this.wayBack.value = tab;
      this.target.value = document.querySelectorAll('.tab-title')[at];
      return;
    }
    this.wayBack.value = undefined;
    const { selects } = lesson.flow[step];
    const object =
      selects &&
      session.index
        .peek()
        .scopeOf(session.scene.peek() ?? '')
        .objects.byName(selects)?.id;
    if (object && session.selection.peek()[0] !== object) session.inspect(object);
    const drawer = (['tree', 'inspector'] as const).find((name) => element?.closest(`.side-panel.${name}`));
    if (element && !looks.hasRevealed) {
      // On a narrow screen, the side panels take turns.
      session.drawer.value = drawer;
      looks.hasRevealed = isShown(element);
      element.scrollIntoView({ block: 'nearest' });
      if (document.activeElement === document.body) (element as HTMLElement).focus?.();
    }
    const toggle = document.querySelector(`.${drawer}-toggle`) ?? undefined;
    this.target.value = element && isShown(element) ? element : looks.hasRevealed ? toggle : undefined;
  }
}
