import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from './button';
import { t } from './i18n';
import { negated } from './parse-number';

const KEYS = [
  { shown: '+', typed: '+' },
  { shown: '−', typed: '-' },
  { shown: '×', typed: '*' },
  { shown: '÷', typed: '/' },
  { shown: '(', typed: '(' },
  { shown: ')', typed: ')' },
];
const GAP = 6;

/** Rests on the on-screen keyboard, or above the field where it would cover that. */
function place(bar: HTMLElement, input: HTMLElement): void {
  const floor = (visualViewport?.height ?? innerHeight) + (visualViewport?.offsetTop ?? 0);
  const field = (input.closest('.field') ?? input).getBoundingClientRect();
  const room = bar.offsetHeight + GAP;
  bar.style.top = `${(field.bottom > floor - room ? Math.min(floor, field.top) : floor) - room}px`;
}

/** The keys that a tablet's number keyboard lacks, for the field that has the focus. */
export function SumKeys({ input }: { input: HTMLInputElement }): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const bar = element.current;
    if (!bar) return undefined;
    bar.showPopover();
    const follow = (): void => place(bar, input);
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    for (const target of [window, visualViewport])
      for (const type of ['resize', 'scroll']) target?.addEventListener(type, follow, options);
    follow();
    return () => listening.abort();
  }, [input]);
  const write = (text: string, from = input.selectionStart ?? 0, to = input.selectionEnd ?? 0): void => {
    input.setRangeText(text, from, to, 'end');
    input.dispatchEvent(new InputEvent('input', { bubbles: true }));
  };
  return (
    <div
      ref={element}
      class="sum-keys"
      popover="manual"
      role="toolbar"
      dir="ltr"
      aria-label={t('Keys for sums')}
      // The field keeps the focus, and so the keyboard stays.
      onMouseDown={(event) => event.preventDefault()}
    >
      <Button
        tabIndex={-1}
        label={t('Change the sign')}
        onClick={() => write(negated(input.value), 0, input.value.length)}
      >
        ±
      </Button>
      {KEYS.map(({ shown, typed }) => (
        <Button key={typed} tabIndex={-1} onClick={() => write(typed)}>
          {shown}
        </Button>
      ))}
    </div>
  );
}
