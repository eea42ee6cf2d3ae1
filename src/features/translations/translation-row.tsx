import { CircleHelp } from 'lucide-preact';
import type { JSX } from 'preact';
import { lostGaps, numbersOfForm } from '../../../extensions/translation/gaps';
import { keyOf } from '../../../extensions/translation/phrases';
import type { Catalogue } from '../../../runtime/project/types';
import { useSession } from '../../app/session';
import type { Entry } from '../../formats/gettext/messages';
import { IconButton } from '../../ui/button';
import { TextField } from '../../ui/fields';
import { t } from '../../ui/i18n';

function nextOnEnter({ key, target, isComposing }: KeyboardEvent): void {
  if (key !== 'Enter' || isComposing || !(target instanceof HTMLInputElement)) return;
  const fields = [...(target.closest('.translation-rows')?.querySelectorAll<HTMLElement>('input, textarea') ?? [])];
  // After this key's own text input, which a field of several lines would take.
  setTimeout(() => fields[fields.indexOf(target) + 1]?.focus());
}

export function TranslationRow({ catalogue, entry }: { catalogue: Catalogue; entry: Entry }): JSX.Element {
  const session = useSession();
  const { text, context, plural, forms, fuzzy, notes, places = [], obsolete } = entry;
  const change = (changes: Partial<Entry>, gesture?: object): void => {
    const translation = JSON.parse(JSON.stringify({ forms, plural, fuzzy, notes, ...changes }));
    const isEmpty = !translation.forms.some(Boolean) && !notes;
    session.edit(
      'Translate',
      (edit) => edit.setEntry(catalogue.id, 'values', keyOf(entry), isEmpty ? undefined : translation),
      gesture,
    );
  };
  const examples = (form: number): string => {
    const numbers = numbersOfForm(catalogue, form);
    return numbers.slice(0, 3).join(', ') + (numbers.length > 3 ? '…' : '');
  };
  return (
    <div class={`translation-row ${fuzzy ? 'fuzzy' : ''}`}>
      <div>
        <p dir="auto">{text}</p>
        {plural !== undefined && <p dir="auto">{plural}</p>}
        <small class="muted">
          {[context, ...places.slice(0, 3), notes, obsolete && t('Not found in the game')].filter(Boolean).join(' · ')}
        </small>
      </div>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it only hears Enter from the fields inside */}
      <div class="stack" lang={catalogue.name} onKeyDown={nextOnEnter}>
        {forms.map((form, at) => {
          const lost = lostGaps(catalogue, entry, form, at).join(' ');
          return (
            <TextField
              key={at}
              label={plural === undefined ? text : t('For {{numbers}}', { numbers: examples(at) })}
              layout={plural === undefined ? 'bare' : 'beside'}
              multiline={text.includes('\n') || text.length > 50}
              value={form}
              error={lost ? t('Keep {{gaps}} in the translation.', { gaps: lost }) : undefined}
              onChange={(typed, gesture) => change({ forms: forms.with(at, typed), fuzzy: undefined }, gesture)}
            />
          );
        })}
      </div>
      <IconButton
        icon={CircleHelp}
        label={t('Needs checking: the game does not use it yet')}
        pressed={Boolean(fuzzy)}
        disabled={!forms[0]}
        onClick={() => change({ fuzzy: !fuzzy || undefined })}
      />
    </div>
  );
}
