import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { t } from './i18n';
import { isRefused, useOutsideValue } from './outside-changes';
import { parseNumber } from './parse-number';
import { SumKeys } from './sum-keys';
import './fields.css';

/** Changes made during one visit to a field share a `gesture`, and so one undo step. */
export type OnChange<Value> = (value: Value, gesture?: object) => void;

interface FieldProps {
  label: string;
  hint?: string;
  error?: string;
  /** `stacked` puts the label above; `bare` leaves it to screen readers; `compact` puts it inside the box. */
  layout?: 'beside' | 'stacked' | 'bare' | 'compact';
}

/** What ties a control to its label. */
type Naming = { id: string } | { 'aria-label': string };

export function Field({
  label,
  hint,
  error,
  layout = 'beside',
  children,
}: FieldProps & { children(naming: Naming): ComponentChildren }): JSX.Element {
  const id = useId();
  return (
    <div class={`field ${layout}`}>
      {layout !== 'bare' && (
        <label for={id} title={hint}>
          {label}
        </label>
      )}
      <div class="field-control">{children(layout === 'bare' ? { 'aria-label': label } : { id })}</div>
      {error && (
        <p class="field-error" role="alert">
          {error}
        </p>
      )}
    </div>
  );
}

interface TextFieldProps extends FieldProps {
  value: string;
  onChange: OnChange<string>;
  /** Says why some text cannot be taken. It then stays in the box, and nothing changes. */
  validate?(text: string): string | undefined;
  /** Wait for Enter or for leaving the field, instead of applying each keystroke. */
  lazy?: boolean;
  multiline?: boolean;
  placeholder?: string;
  unit?: string;
  autoFocus?: boolean;
  /** It takes the focus as it appears, so that typing replaces its text. */
  startsSelected?: boolean;
  onStep?(direction: number, gesture: object): void;
}

/** Whether a number field was last pressed by a finger or a pen. It holds for those that the keyboard's Next leads to. */
let isByTouch = false;

export function TextField({
  value,
  onChange,
  validate,
  lazy,
  multiline,
  placeholder,
  unit,
  autoFocus,
  startsSelected,
  onStep,
  ...field
}: TextFieldProps): JSX.Element {
  const [draft, setDraft] = useState<{ text: string; error?: string }>();
  const [hasKeys, setHasKeys] = useState(false);
  const gesture = useRef({});
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (!startsSelected) return;
    input.current?.focus();
    input.current?.select();
  }, []);
  const noteTyping = useOutsideValue(value, () => setDraft((kept) => kept && { text: value }));
  const finish = (): void => {
    if (lazy && draft && !draft.error && draft.text !== value) onChange(draft.text);
    setDraft(undefined);
    gesture.current = {};
  };
  const shared = {
    value: draft?.text ?? value,
    placeholder,
    autoFocus,
    dir: 'auto' as const,
    'aria-invalid': Boolean(draft?.error),
    onBlur: finish,
    onInput({ currentTarget }: { currentTarget: HTMLInputElement | HTMLTextAreaElement }): void {
      const text = currentTarget.value;
      if (!lazy) noteTyping(currentTarget);
      const error = validate?.(text);
      setDraft({ text, error });
      if (lazy || error || !isRefused(() => onChange(text, gesture.current))) return;
      currentTarget.value = value;
      setDraft(undefined);
    },
    onKeyDown(event: KeyboardEvent): void {
      if (event.isComposing) return;
      if (event.key === 'Enter' && !multiline && !draft?.error) finish();
      if (event.key === 'Escape' || ((event.ctrlKey || event.metaKey) && !lazy && /^[zy]$/i.test(event.key)))
        setDraft(undefined);
      if (onStep && (event.key === 'ArrowUp' || event.key === 'ArrowDown')) {
        event.preventDefault();
        setDraft(undefined);
        onStep((event.key === 'ArrowUp' ? 1 : -1) * (event.shiftKey ? 10 : 1), gesture.current);
      }
    },
  };
  const forNumbers = onStep && {
    inputMode: 'decimal' as const,
    onPointerDown({ pointerType }: PointerEvent): void {
      isByTouch = pointerType !== 'mouse';
      if (document.activeElement === input.current) setHasKeys(isByTouch);
    },
    onFocus: () => setHasKeys(isByTouch),
    onBlur(): void {
      setHasKeys(false);
      finish();
    },
  };
  return (
    <Field {...field} error={draft?.error ?? field.error}>
      {(naming) => (
        <div class="box">
          {multiline ? (
            <textarea {...naming} rows={2} {...shared} />
          ) : (
            <input ref={input} {...naming} type="text" autocomplete="off" {...shared} {...forNumbers} />
          )}
          {unit && <span class="unit">{unit}</span>}
          {hasKeys && input.current && <SumKeys input={input.current} />}
        </div>
      )}
    </Field>
  );
}

interface NumberFieldProps extends FieldProps {
  value: number;
  onChange: OnChange<number>;
  min?: number;
  max?: number;
  step?: number;
  integer?: boolean;
  /** It stands for several different values, and shows none. */
  mixed?: boolean;
  unit?: string;
}

export function NumberField({
  value,
  onChange,
  min = -Infinity,
  max = Infinity,
  step = 1,
  integer,
  mixed,
  ...rest
}: NumberFieldProps): JSX.Element {
  const tidy = (number: number): number => Math.round(number * 1e4) / 1e4;
  const validate = (text: string): string | undefined => {
    const number = parseNumber(text);
    if (!Number.isFinite(number)) return t('Enter a number.');
    if (integer && !Number.isInteger(number)) return t('Enter a whole number.');
    if (number < min) return t('Enter {{min}} or more.', { min });
    return number > max ? t('Enter {{max}} or less.', { max }) : undefined;
  };
  return (
    <TextField
      {...rest}
      value={mixed ? '' : String(tidy(value))}
      placeholder={mixed ? t('Mixed') : undefined}
      validate={validate}
      onChange={(text, gesture) => onChange(parseNumber(text), gesture)}
      onStep={(direction, gesture) => onChange(Math.min(max, Math.max(min, tidy(value + direction * step))), gesture)}
    />
  );
}

/** A switch or a list changes itself. Drawing it again puts it back if the change was refused. */
function useRefusable<Value>(onChange: (value: Value) => void): (value: Value) => void {
  const [, redraw] = useState({});
  return (value) => {
    onChange(value);
    redraw({});
  };
}

export interface Option<Value extends string = string> {
  value: Value;
  label: string;
}

interface SelectFieldProps<Value extends string> extends FieldProps {
  value: Value;
  options: readonly Option<Value>[];
  onChange(value: Value): void;
  /** Shown while the value is none of the options. */
  placeholder?: string;
  children?: ComponentChildren;
}

export function SelectField<Value extends string>({
  value,
  options,
  onChange,
  placeholder,
  children,
  ...field
}: SelectFieldProps<Value>): JSX.Element {
  const change = useRefusable(onChange);
  // There can be hundreds, such as all of a scene's objects.
  const choices = useMemo(
    () => (
      <>
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </>
    ),
    [options],
  );
  return (
    <Field {...field}>
      {(naming) => (
        <>
          <div class="box">
            <select {...naming} value={value} onChange={({ currentTarget }) => change(currentTarget.value as Value)}>
              {!options.some((option) => option.value === value) && (
                <option value={value} disabled>
                  {placeholder ?? t('Choose…')}
                </option>
              )}
              {choices}
            </select>
          </div>
          {children}
        </>
      )}
    </Field>
  );
}

export function SwitchField({
  label,
  hint,
  value,
  onChange,
}: FieldProps & { value: boolean; onChange(value: boolean): void }): JSX.Element {
  const change = useRefusable(onChange);
  return (
    <label class="switch-field" title={hint}>
      <span>{label}</span>
      <input
        type="checkbox"
        role="switch"
        checked={value}
        aria-checked={value}
        onChange={({ currentTarget }) => change(currentTarget.checked)}
      />
    </label>
  );
}

/** `value` is `#rrggbb`. */
export function ColourField({
  value,
  onChange,
  children,
  ...field
}: FieldProps & { value: string; onChange: OnChange<string>; children?: ComponentChildren }): JSX.Element {
  const gesture = useRef({});
  return (
    <Field {...field}>
      {(naming) => (
        <>
          <input
            {...naming}
            class="swatch"
            type="color"
            value={value}
            onInput={({ currentTarget }) => onChange(currentTarget.value, gesture.current)}
            onBlur={() => {
              gesture.current = {};
            }}
          />
          <TextField
            label={t('{{name}}, as a code', { name: field.label })}
            layout="bare"
            value={value}
            validate={(text) =>
              /^#?[\da-f]{6}$/i.test(text.trim()) ? undefined : t('Enter a colour such as #ff8800.')
            }
            onChange={(text, typing) => onChange(`#${text.trim().slice(-6).toLowerCase()}`, typing)}
          />
          {children}
        </>
      )}
    </Field>
  );
}
