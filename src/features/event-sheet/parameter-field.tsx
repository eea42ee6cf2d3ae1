import { Plus, Quote, SpellCheck, SquareFunction } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { CheckedParameters } from '../../../runtime/compiler/check-instruction';
import type { Scope } from '../../../runtime/compiler/project-index';
import { showExpression } from '../../../runtime/compiler/references';
import type { ObjectSymbol } from '../../../runtime/compiler/symbols';
import { soleToken, writeName, writeReference, writeText } from '../../../runtime/compiler/tokens';
import type { Parameter } from '../../../runtime/extension/parameters';
import { formatColour, parseColour } from '../../../runtime/project/colour';
import type { AssetKind, VariableValue } from '../../../runtime/project/types';
import { KEY_NAMES } from '../../../runtime/world/keys';
import { type Session, useSession } from '../../app/session';
import { definitionAt, isSoundParameter, setParameters } from '../../document/commands/events';
import type { Edit } from '../../document/edit';
import { Button, IconButton } from '../../ui/button';
import { ColourField, type Option, SelectField } from '../../ui/fields';
import { language, t, tMessage } from '../../ui/i18n';
import { AssetField } from '../../widgets/asset-field';
import { choiceLabel } from '../../widgets/sentences';
import { isChosen, keywordLabel, parameterLabel } from '../../widgets/wording';
import { FormulaField } from './formula-field';

interface ParameterFieldProps {
  /** The instruction or event. */
  id: string;
  parameter: Parameter;
  stored: string;
  checked: CheckedParameters;
  scope: Scope;
}

/** What a parameter can be chosen from, as the expressions that the user would type. Nothing if it has to be typed. */
function optionsFor(parameter: Parameter, scope: Scope, owner: ObjectSymbol | undefined): Option[] | undefined {
  const { type, choices, names, format, of } = parameter;
  const asName = ({ name }: { name: string }): Option => ({ value: writeName(name), label: name });
  const asText = (text: string): Option => ({ value: writeText(text), label: text || t('Base layer') });
  if (type === 'keyword') return choices?.map((value) => ({ value, label: keywordLabel(parameter, value) }));
  if (type === 'objects' || type === 'instance')
    return scope.objects
      .all()
      .filter(({ traits, open }) => !of || open || traits.has(of))
      .map(asName);
  if (type === 'behaviour')
    return owner?.behaviours.filter((behaviour) => !of || behaviour.type === of).map(asName) ?? [];
  if (type === 'boolean')
    return [
      { value: 'true', label: t('yes') },
      { value: 'false', label: t('no') },
    ];
  if (format === 'key') return KEY_NAMES.map(asText);
  if (!names) return choices?.map((choice) => ({ ...asText(choice), label: choiceLabel(choice) }));
  return [...new Set(scope.candidates(names, owner, of).map(({ name }) => name))]
    .filter((name) => name || names === 'layer')
    .map(asText);
}

function firstValueFor(session: Session, id: string, { type }: Parameter): VariableValue {
  const definition = definitionAt(session.doc, session.index.peek(), id);
  if (type === 'text' || (type !== 'number' && definition?.type === 'text')) return '';
  return type === 'boolean' || /\.(boolean|toggle)/.test(definition?.id ?? '') ? false : 0;
}

/** One-tap ways out of the mistakes that beginners make most. */
function QuickFixes({
  id,
  parameter,
  typed,
  owner,
  scope,
  apply,
}: Omit<ParameterFieldProps, 'stored' | 'checked'> & {
  typed: string;
  owner?: ObjectSymbol;
  apply(edit: Edit, text: string): void;
}): JSX.Element {
  const session = useSession();
  const { type } = parameter;
  const token = soleToken(typed);
  const name =
    token?.type === 'name' && !scope.objects.byName(token.value) && !scope.variables.byName(token.value)
      ? token.value
      : undefined;
  const objects = owner?.members.flatMap(({ definition }) => definition?.id ?? []) ?? [];
  const homes = type === 'instanceVariable' ? objects : [scope.scene?.id ?? session.doc.closest(id, 'event') ?? ''];
  const create = (): void =>
    session.edit('Add a variable', (edit) => {
      for (const parent of homes)
        edit.add('variable', { parent, list: 'variables' }, { name, value: firstValueFor(session, id, parameter) });
      apply(edit, typed);
    });
  return (
    <>
      {(type === 'text' || type === 'any') && !typed.includes('"') && (
        <Button
          icon={Quote}
          onClick={() => session.edit('Change a parameter', (edit) => apply(edit, writeText(typed)))}
        >
          {t('Use as plain text')}
        </Button>
      )}
      {name && homes.length > 0 && (
        <Button icon={Plus} onClick={create}>
          {t('Create the variable “{{name}}”', { name })}
        </Button>
      )}
    </>
  );
}

export function ParameterField({ id, parameter, stored, checked, scope }: ParameterFieldProps): JSX.Element | null {
  const session = useSession();
  const [wantsFormula, setWantsFormula] = useState(false);
  const { name, type } = parameter;
  const owner = checked.objects.get(parameter.object ?? 'object') ?? [...checked.objects.values()][0];
  const fault = checked.results.get(name)?.error;
  const typed = type === 'keyword' ? stored : showExpression(stored, scope);
  const shown = typed || (parameter.default ?? '');
  const options = useMemo(() => optionsFor(parameter, scope, owner), [id, name, scope, owner, language()]);
  const apply = (edit: Edit, text: string): void => {
    // Another object has other behaviours, so the fitting one is found again.
    const reset = name === 'object' && checked.results.has('behaviour') ? { behaviour: '' } : undefined;
    setParameters(session.doc, edit, session.index.peek(), id, { ...reset, [name]: text });
  };
  const onChange = (text: string, gesture?: object): void =>
    session.edit('Change a parameter', (edit) => apply(edit, text), gesture);
  const field = {
    label: parameterLabel(parameter),
    layout: 'stacked' as const,
    error: fault && (stored || type === 'behaviour') ? tMessage(fault.message) : undefined,
  };
  const canBeFormula = type === 'boolean' || (type === 'text' && isChosen(parameter));
  const literal = soleToken(shown);
  const isPlain =
    !shown ||
    (literal?.type === 'text' && (parameter.format === 'colour' || !literal.value)) ||
    options?.some(({ value }) => value === shown);
  const asFormula = canBeFormula && (wantsFormula || !isPlain);
  const switchMode = (): void => {
    if (!isPlain) onChange('');
    setWantsFormula(!asFormula);
  };
  const toggle = canBeFormula && (
    <IconButton
      icon={SquareFunction}
      label={t('Use a formula for {{name}}', { name: field.label })}
      pressed={asFormula}
      onClick={switchMode}
    />
  );

  if (type === 'behaviour' && options?.length === 1 && !fault && parameter.of) return null;
  if (parameter.format === 'colour' && !asFormula) {
    return (
      <ColourField
        {...field}
        value={formatColour(parseColour(literal?.value ?? ''))}
        onChange={(colour, gesture) => onChange(writeText(colour), gesture)}
      >
        {toggle}
      </ColourField>
    );
  }
  if (parameter.names === 'asset' && !asFormula) {
    const chosen = soleToken(stored)?.value ?? '';
    const kind = (parameter.of ?? 'other') as AssetKind;
    return (
      <div class="row" style={{ alignItems: 'end' }}>
        <AssetField
          {...field}
          kind={kind}
          value={chosen}
          apply={(edit, asset) => apply(edit, asset && writeReference(asset))}
        />
        {toggle}
      </div>
    );
  }
  if (options && !asFormula) {
    return (
      <SelectField
        {...field}
        value={shown || (type === 'behaviour' ? (options[0]?.value ?? '') : '')}
        options={options}
        onChange={onChange}
      >
        {toggle}
      </SelectField>
    );
  }
  const only = type === 'instanceVariable' ? owner : type === 'variable' ? 'variables' : undefined;
  const shownAt = (offset: number): number => showExpression(stored.slice(0, offset), scope).length;
  const span = fault?.span && { start: shownAt(fault.span.start), end: shownAt(fault.span.end) };
  const suggestion = fault?.message.values.suggestion;
  const correction = span && suggestion && (
    <Button
      icon={SpellCheck}
      onClick={() => onChange(typed.slice(0, span.start) + writeName(String(suggestion)) + typed.slice(span.end))}
    >
      {t('Use “{{name}}”', { name: suggestion })}
    </Button>
  );
  return (
    <FormulaField
      {...field}
      span={span}
      value={typed}
      placeholder={parameter.default}
      scope={scope}
      only={only}
      onChange={onChange}
      isSound={(text) => isSoundParameter(session.doc, scope.index, id, name, text)}
      fixes={(text, isWrong) => (
        <>
          {isWrong && correction}
          <QuickFixes {...{ id, parameter, owner, scope, apply }} typed={text} />
        </>
      )}
    >
      {toggle}
    </FormulaField>
  );
}
