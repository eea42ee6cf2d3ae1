import { type ComponentChildren, Fragment, type JSX } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Scope } from '../../../runtime/compiler/project-index';
import type { ObjectSymbol } from '../../../runtime/compiler/symbols';
import type { Span } from '../../../runtime/compiler/tokens';
import { Field, type OnChange } from '../../ui/fields';
import { t } from '../../ui/i18n';
import { isRefused } from '../../ui/outside-changes';
import { usePostponed } from '../../ui/use-postponed';
import { parameterLabel } from '../../widgets/wording';
import { type Completion, type Completions, complete, signatureAt } from './completion';

interface FormulaFieldProps {
  label: string;
  value: string;
  placeholder?: string;
  error?: string;
  /** The part of `value` that the error is about. */
  span?: Span;
  scope: Scope;
  only?: ObjectSymbol | 'variables';
  onChange: OnChange<string>;
  isSound(text: string): boolean;
  /** Buttons that mend a text which is wrong or unfinished. */
  fixes(text: string, isWrong: boolean): ComponentChildren;
  children?: ComponentChildren;
}

/** How much of a formula is shown on each side of a mistake. */
const CONTEXT = 16;
/** A half-typed name waits this many milliseconds for its next letter before it reaches the project as a mistake. */
const PATIENCE = 600;
/** The caret is inside a name, a number or a text, which a completion would cut in two. */
const CONTINUES = /^[\p{L}\p{N}_"`]/u;
const NO_COMPLETIONS: Completions = { from: 0, options: [], isHalfTyped: false };

function Signature({ typed, scope }: { typed: string; scope: Scope }): JSX.Element | null {
  const found = signatureAt(typed, scope);
  if (!found) return null;
  const { key, parameters, description } = found.definition;
  return (
    <p class="signature">
      <code>
        {key}(
        {parameters.map((parameter, at) => {
          const text = parameterLabel(parameter).toLowerCase() + (parameter.default === undefined ? '' : '?');
          return (
            <Fragment key={parameter.name}>
              {at > 0 && ', '}
              {at === found.active ? <strong>{text}</strong> : text}
            </Fragment>
          );
        })}
        )
      </code>
      {description && <span class="muted"> {t(description)}</span>}
    </p>
  );
}

function Mistake({ text, span: { start, end } }: { text: string; span: Span }): JSX.Element | null {
  if (end <= start || end - start >= text.trim().length) return null;
  return (
    <code class="mistake truncate" dir="ltr">
      {start > CONTEXT && '…'}
      {text.slice(Math.max(0, start - CONTEXT), start)}
      <mark>{text.slice(start, end)}</mark>
      {text.slice(end)}
    </code>
  );
}

/** A box for an expression. While the user types, it shows mistakes, completions and what the open call takes. */
export function FormulaField({
  label,
  value,
  placeholder,
  error: fault,
  span,
  scope,
  only,
  onChange,
  isSound,
  fixes,
  children,
}: FormulaFieldProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const gesture = useRef({});
  const listId = useId();
  const [draft, setDraft] = useState<{ text: string; caret: number; completions?: Completions }>();
  const [active, setActive] = useState(-1);
  const text = draft?.text ?? value;
  const typed = text.slice(0, draft?.caret);
  const { from, options, isHalfTyped } = draft?.completions ?? NO_COMPLETIONS;
  const error = isHalfTyped ? undefined : fault;
  const writing = usePostponed();
  const isOwnChange = useRef(false);
  // Someone else's rename or edit must not be written over by the next key.
  useLayoutEffect(() => {
    if (!isOwnChange.current && !writing.isWaiting) setDraft((kept) => (kept?.text ? undefined : kept));
    isOwnChange.current = false;
  }, [value]);

  const edit = (changed: string, caret: number): Completions => {
    const canComplete = (changed || only) && !CONTINUES.test(changed.slice(caret));
    const completions = canComplete ? complete(changed.slice(0, caret), scope, only) : NO_COMPLETIONS;
    setDraft({ text: changed, caret, completions });
    setActive(-1);
    return completions;
  };
  const change = (changed: string, caret: number): void => {
    const write = (): void => {
      isOwnChange.current = changed !== value;
      if (!isRefused(() => onChange(changed, gesture.current))) return;
      isOwnChange.current = false;
      if (input.current) input.current.value = value;
      setDraft(undefined);
    };
    writing.postpone(write, PATIENCE);
    if (!edit(changed, caret).isHalfTyped) writing.finish();
  };
  const accept = ({ insert }: Completion): void => {
    const changed = text.slice(0, from) + insert + text.slice(draft?.caret);
    if (input.current) input.current.value = changed;
    input.current?.setSelectionRange(from + insert.length, from + insert.length);
    change(changed, from + insert.length);
  };
  const followCaret = (): void => {
    const caret = input.current?.selectionStart ?? 0;
    if (caret === draft?.caret) return;
    writing.finish();
    setDraft({ text: input.current?.value ?? '', caret });
  };
  const onBlur = (): void => {
    writing.finish();
    gesture.current = {};
    const close = (): unknown => document.activeElement !== input.current && setDraft(undefined);
    // Closing the help moves what is below it, which must not slip from under a press that has begun.
    if (document.querySelector(':active')) window.addEventListener('mouseup', () => setTimeout(close), { once: true });
    else setDraft(undefined);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    if (event.ctrlKey || event.metaKey) writing.finish();
    if ((event.ctrlKey || event.metaKey) && /^[zy]$/i.test(key)) setDraft(undefined);
    if (options.length === 0 || event.isComposing) return;
    const movesOn = key === 'Tab' ? !event.shiftKey : key === 'Enter' && from < typed.length;
    const isStuck = movesOn && text && !isSound(text);
    if (key === 'ArrowDown') setActive((active + 1) % options.length);
    else if (key === 'ArrowUp') setActive(active <= 0 ? options.length - 1 : active - 1);
    else if (isStuck || ((key === 'Enter' || key === 'Tab') && options[active])) accept(options[active] ?? options[0]);
    else return;
    event.preventDefault();
  };

  const resume = (): void => {
    setDraft(undefined);
    input.current?.focus();
  };

  return (
    <div class="formula-field">
      <Field label={label} layout="stacked" error={text || !draft ? error : undefined}>
        {(naming) => (
          <>
            <div class="box">
              <input
                ref={input}
                {...naming}
                class="formula"
                type="text"
                role="combobox"
                dir="ltr"
                autocomplete="off"
                autocapitalize="off"
                spellcheck={false}
                placeholder={placeholder}
                value={text}
                aria-invalid={Boolean(error && text)}
                aria-expanded={options.length > 0}
                aria-controls={listId}
                aria-activedescendant={options[active] && `${listId}-${active}`}
                onFocus={() => !value && edit('', 0)}
                onInput={({ currentTarget }) => change(currentTarget.value, currentTarget.selectionStart ?? 0)}
                onKeyDown={onKeyDown}
                onKeyUp={({ key }) => /^(ArrowLeft|ArrowRight|Home|End)$/.test(key) && followCaret()}
                onClick={followCaret}
                onBlur={onBlur}
              />
            </div>
            {children}
          </>
        )}
      </Field>
      {error && span && <Mistake text={value} span={span} />}
      {draft && <Signature typed={typed} scope={scope} />}
      <div id={listId} class="completions" role="listbox" aria-label={t('Suggestions')} hidden={options.length === 0}>
        {options.map((option, at) => (
          <button
            key={at}
            id={`${listId}-${at}`}
            type="button"
            role="option"
            aria-selected={at === active}
            tabIndex={-1}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => accept(option)}
          >
            <code class="truncate">{option.label}</code>
            <span class="muted truncate">{t(option.detail)}</span>
          </button>
        ))}
      </div>
      {text && (error || isHalfTyped) && (
        // biome-ignore lint/a11y: a fix goes away once it is pressed, so the focus returns to the box
        <div class="row wrap quick-fixes" onClick={resume}>
          {fixes(text, !isHalfTyped)}
        </div>
      )}
    </div>
  );
}
