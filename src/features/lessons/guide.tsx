import { computePosition, flip, offset, shift } from '@floating-ui/dom';
import { X } from 'lucide-preact';
import { type JSX, render } from 'preact';
import { showError } from '../../app/attempt';
import { contributions } from '../../app/feature';
import type { Session } from '../../app/session';
import type { Lesson } from '../../formats/lessons/lesson';
import { Button, IconButton } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { t } from '../../ui/i18n';
import { LessonRun } from './lesson-run';
import { Illustration, Prose, plainWords } from './prose';
import './lessons.css';

const LOOK_MILLISECONDS = 100;

function EndDialog({ lesson, onClose }: { lesson: Lesson; onClose(): void }): JSX.Element {
  const footer = (
    <Button look="primary" onClick={onClose}>
      {t('Keep making')}
    </Button>
  );
  return (
    <Dialog title={t('Lesson finished!')} footer={footer} onClose={onClose}>
      {lesson.endDialog.content.map((part, at) =>
        typeof part === 'object' && 'image' in part ? (
          <Illustration key={at} source={part.image.imageSource} link={part.image.linkHref} />
        ) : (
          <Prose key={at} text={part} lesson={lesson} />
        ),
      )}
    </Dialog>
  );
}

function Guide({ session, run }: { session: Session; run: LessonRun }): JSX.Element | null {
  const { progress } = run;
  if (!progress) return null;
  const { lesson } = progress;
  const step = lesson.flow[progress.step];
  if (!step) return <EndDialog lesson={lesson} onClose={() => run.leave()} />;
  const { tooltip, nextStepTrigger, skippable } = step;
  const tab = run.wayBack.value;
  const place =
    tab &&
    contributions(session.features, 'editors')
      .find(({ id }) => id === tab.editor)
      ?.title(session, tab.id);
  const button = nextStepTrigger ? nextStepTrigger.clickOnTooltipButton : t('Next');
  const description = (matchMedia('(pointer: coarse)').matches && tooltip.touchDescription) || tooltip.description;
  return (
    <>
      <div class="lesson-ring" hidden />
      <section class="lesson-tip" aria-label={t('Lesson')} data-step={progress.step}>
        <header>
          <progress value={progress.step} max={lesson.flow.length} aria-label={t('Lesson')} />
          <IconButton icon={X} label={t('Leave the lesson')} onClick={() => run.leave()} />
        </header>
        <div class="stack" aria-live="polite">
          {tab ? (
            <p>{t('The lesson goes on in “{{name}}”.', { name: place ?? '' })}</p>
          ) : (
            <>
              {tooltip.title && <h3>{plainWords(tooltip.title, lesson)}</h3>}
              <Prose text={description} lesson={lesson} />
              <Illustration source={tooltip.image?.dataUrl} />
            </>
          )}
        </div>
        <footer>
          {tab && <Button onClick={() => session.open(tab)}>{t('Take me there')}</Button>}
          {!tab && (skippable || (!button && !run.target.value)) && (
            <Button look="quiet" onClick={() => run.goTo(progress.step + 1)}>
              {t('Skip')}
            </Button>
          )}
          {!tab && button && (
            <Button look="primary" onClick={() => run.proceed().catch(showError)}>
              {plainWords(button, lesson)}
            </Button>
          )}
        </footer>
      </section>
    </>
  );
}

/** Keeps the guide above everything. Only what is inside the topmost modal dialog can be pressed. */
function keepOnTop(layer: HTMLElement): void {
  const parent =
    [...document.querySelectorAll('dialog:modal')].findLast((dialog) => !layer.contains(dialog)) ?? document.body;
  if (layer.parentElement === parent || layer.querySelector('dialog')) return;
  parent.append(layer);
  layer.showPopover?.();
}

async function position(layer: HTMLElement, { target: { value: target }, progress }: LessonRun): Promise<void> {
  const ring = layer.querySelector<HTMLElement>('.lesson-ring');
  const tip = layer.querySelector<HTMLElement>('.lesson-tip');
  if (!ring || !tip) return;
  ring.hidden = !target;
  tip.classList.toggle('alone', !target);
  if (!target) {
    Object.assign(tip.style, { left: '50%', top: 'calc(100% - 64px)' });
    return;
  }
  const { left, top, width, height } = target.getBoundingClientRect();
  Object.assign(ring.style, { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` });
  const side = progress?.lesson.flow[progress.step]?.tooltip.placement ?? 'bottom';
  const mirrored =
    document.dir === 'rtl' ? ({ left: 'right', right: 'left', top: 'top', bottom: 'bottom' } as const) : undefined;
  const middleware = [
    offset(14),
    flip({ padding: 8, crossAxis: false, fallbackAxisSideDirection: 'end' }),
    shift({ padding: 8, crossAxis: true }),
  ];
  const { x, y } = await computePosition(target, tip, {
    placement: mirrored?.[side] ?? side,
    strategy: 'fixed',
    middleware,
  });
  Object.assign(tip.style, { left: `${x}px`, top: `${y}px` });
}

/** Returns the function that takes it away. */
export function showGuide(session: Session): () => void {
  const run = new LessonRun(session);
  const layer = Object.assign(document.createElement('div'), { className: 'lesson', popover: 'manual' });
  keepOnTop(layer);
  render(<Guide session={session} run={run} />, layer);
  const timer = setInterval(() => {
    if (document.hidden) return;
    keepOnTop(layer);
    run.look();
    position(layer, run);
  }, LOOK_MILLISECONDS);
  return () => {
    clearInterval(timer);
    render(null, layer);
    layer.remove();
  };
}
