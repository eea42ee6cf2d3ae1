import type { JSX } from 'preact';
import type { CheckedParameters } from '../../../runtime/compiler/check-instruction';
import type { Scope } from '../../../runtime/compiler/project-index';
import type { Parameter } from '../../../runtime/extension/parameters';
import { ObjectThumbnail } from '../../widgets/thumbnails';
import { chipText, parameterLabel, splitSentence } from '../../widgets/wording';

interface SentenceProps {
  /** Already translated. */
  sentence: string;
  parameters: readonly Parameter[];
  stored: Readonly<Record<string, string>>;
  checked: CheckedParameters;
  scope: Scope;
}

/** A name of up to this many letters fits on a line of any sheet. */
const SHORT_NAME = 16;

/** An instruction in words, with a coloured chip for each parameter. Those that the sentence omits follow it if set. */
export function Sentence({ sentence, parameters, stored, checked, scope }: SentenceProps): JSX.Element {
  const parts = splitSentence(sentence);
  const chip = (name: string): JSX.Element | undefined => {
    const parameter = parameters.find((each) => each.name === name);
    if (!parameter) return undefined;
    const object = checked.objects.get(name);
    const text = chipText(parameter, stored[name], scope);
    const state = checked.results.get(name)?.error ? 'faulty' : '';
    const wrapping = object && text.length <= SHORT_NAME ? 'unbroken' : '';
    // A sign such as < must turn round with a sentence that runs from right to left, or it says the opposite.
    const dir = parameter.type === 'keyword' ? undefined : 'auto';
    return (
      <span class={`chip ${parameter.type} ${state} ${wrapping}`} data-parameter={name} dir={dir}>
        {object && <ObjectThumbnail id={object.id} size={18} />}
        {text || parameterLabel(parameter)}
      </span>
    );
  };
  const isSet = ({ name, type, default: usual }: Parameter): boolean =>
    Boolean(checked.results.get(name)?.error) ||
    (type !== 'behaviour' && Boolean(stored[name]) && stored[name] !== usual);
  const extras = parameters.filter(
    (parameter) => !parts.some((part, index) => index % 2 && part === parameter.name) && isSet(parameter),
  );
  return (
    <>
      {parts.map((part, index) => (index % 2 ? chip(part) : part || undefined))}
      {extras.map((parameter) => (
        <span key={parameter.name} class="sentence-extra">
          {' '}
          {parameterLabel(parameter).replace(/ \(.*/, '')}: {chip(parameter.name)}
        </span>
      ))}
    </>
  );
}
