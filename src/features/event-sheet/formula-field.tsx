import type { ComponentChildren, JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Scope } from '../../../runtime/compiler/project-index';
import type { ObjectSymbol } from '../../../runtime/compiler/symbols';
import { Field, type OnChange } from '../../ui/fields';
import { t } from '../../ui/i18n';
import { type Completion, complete } from './completion';

interface FormulaFieldProps {
  label: string;
  value: string;
  placeholder?: string;
  error?: string;
  scope: Scope;
  only?: ObjectSymbol | 'variables';
  onChange: OnChange<string>;
  children?: ComponentChildren;
}

/** A box for an expression, with completions under it while the user types. */
export function FormulaField({
  label,
  value,
  placeholder,
  error,
  scope,
  only,
  onChange,
  children,
}: FormulaFieldProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const gesture = useRef({});
  const [draft, setDraft] = useState<{ text: string; caret: number }>();
  const text = draft?.text ?? value;
  const suggestions = draft && (text || only) ? complete(text.slice(0, draft.caret), scope, only) : undefined;
  const change = (changed: string, caret: number): void => {
    setDraft({ text: changed, caret });
    onChange(changed, gesture.current);
  };
  const accept = ({ insert }: Completion): void => {
    const from = suggestions?.from ?? 0;
    const changed = text.slice(0, from) + insert + text.slice(draft?.caret);
    if (input.current) input.current.value = changed;
    input.current?.setSelectionRange(from + insert.length, from + insert.length);
    change(changed, from + insert.length);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if ((event.ctrlKey || event.metaKey) && /^[zy]$/i.test(event.key)) setDraft(undefined);
    const [first] = suggestions?.options ?? [];
    if (event.key !== 'Tab' || event.shiftKey || !first || !error || !text) return;
    event.preventDefault();
    accept(first);
  };
  return (
    <div>
      <Field label={label} layout="stacked" error={text || !draft ? error : undefined}>
        {(id) => (
          <>
            <div class="box">
              <input
                ref={input}
                id={id}
                class="formula"
                type="text"
                dir="ltr"
                autocomplete="off"
                autocapitalize="off"
                spellcheck={false}
                placeholder={placeholder}
                value={text}
                aria-invalid={Boolean(error && text)}
                onFocus={() => !value && setDraft({ text: '', caret: 0 })}
                onInput={({ currentTarget }) => change(currentTarget.value, currentTarget.selectionStart ?? 0)}
                onKeyDown={onKeyDown}
                onBlur={() => {
                  setDraft(undefined);
                  gesture.current = {};
                }}
              />
            </div>
            {children}
          </>
        )}
      </Field>
      <div class="completions">
        {suggestions?.options.map((option) => (
          <button
            key={option.label}
            type="button"
            tabIndex={-1}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => accept(option)}
          >
            <code>{option.label}</code> <span class="muted truncate">{t(option.detail)}</span>
          </button>
        ))}
      </div>
    </div>
  );
}
