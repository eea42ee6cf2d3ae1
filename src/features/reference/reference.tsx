import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type Session, useSession } from '../../app/session';
import { Dialog } from '../../ui/dialog';
import { language, t } from '../../ui/i18n';
import { matches, SearchBox } from '../../ui/search-box';
import { iconNamed } from '../../widgets/icons';
import { showSessionOverlay } from '../../widgets/session-overlay';
import { type Chapter, ENTRY_KINDS, type Entry, referenceChapters } from './chapters';
import './reference.css';

/** A search shows at most this many entries, so that typing stays quick. */
const MAX_RESULTS = 80;

function kindTitle(kind: Entry['kind']): string {
  const titles = {
    object: t('Objects'),
    behaviour: t('Behaviours'),
    effect: t('Effects'),
    condition: t('Conditions'),
    action: t('Actions'),
    expression: t('Expressions'),
  };
  return titles[kind];
}

function EntryView({ entry: { kind, name, usage, description, fields } }: { entry: Entry }): JSX.Element {
  return (
    <article class="reference-entry">
      <h5>{name}</h5>
      {usage && <p>{kind === 'expression' ? <code>{usage}</code> : usage}</p>}
      {description && <p class="muted">{description}</p>}
      {fields.length > 0 && (
        <dl>
          {fields.map((field) => (
            <div key={field.name}>
              <dt>{field.name}</dt>
              <dd>{field.detail}</dd>
            </div>
          ))}
        </dl>
      )}
    </article>
  );
}

function ChapterView({ chapter: { name, description, entries } }: { chapter: Chapter }): JSX.Element {
  return (
    <>
      <h3>{name}</h3>
      <p class="muted">{description}</p>
      {ENTRY_KINDS.map((kind) => {
        const listed = entries.filter((entry) => entry.kind === kind);
        return (
          listed.length > 0 && (
            <div key={kind}>
              <h4>{kindTitle(kind)}</h4>
              {listed.map((entry) => (
                <EntryView key={entry.id} entry={entry} />
              ))}
            </div>
          )
        );
      })}
    </>
  );
}

function search(chapters: Chapter[], query: string): Chapter[] {
  return chapters
    .map((chapter) => ({
      ...chapter,
      entries: chapter.entries.filter(({ name, usage, description, keywords }) =>
        matches(query, [chapter.name, name, usage, description, keywords].join(' ')),
      ),
    }))
    .filter(({ entries }) => entries.length > 0);
}

function Reference({ onClose }: { onClose(): void }): JSX.Element {
  const { registry, index } = useSession();
  const { catalogue } = index.value;
  const all = useMemo(() => referenceChapters(registry, catalogue), [registry, catalogue, language()]);
  const [query, setQuery] = useState('');
  const [chosen, setChosen] = useState<string>();
  const isSearching = query.trim() !== '';
  const listed = isSearching ? search(all, query) : all;
  const current = listed.find(({ id }) => id === chosen) ?? (isSearching ? undefined : listed[0]);
  let room = MAX_RESULTS;
  const shown = current
    ? [current]
    : listed.flatMap((chapter) => {
        const entries = chapter.entries.slice(0, Math.max(0, room));
        room -= chapter.entries.length;
        return entries.length > 0 ? { ...chapter, entries } : [];
      });
  const ask = (text: string): void => {
    setQuery(text);
    setChosen(undefined);
  };
  return (
    <Dialog title={t('Reference')} size="large" onClose={onClose}>
      <SearchBox label={t('Search conditions, actions and expressions')} value={query} onChange={ask} />
      <div class="reference">
        <nav aria-label={t('Chapters')}>
          {listed.map(({ id, name, icon, entries }) => {
            const Icon = iconNamed(icon);
            return (
              <button key={id} type="button" aria-current={id === current?.id} onClick={() => setChosen(id)}>
                <Icon size={16} />
                <span class="grow truncate">{name}</span>
                {isSearching && <span class="muted">{entries.length}</span>}
              </button>
            );
          })}
        </nav>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
        <section key={`${current?.id} ${query}`} aria-label={t('Entries')} tabIndex={0}>
          {shown.map((chapter) => (
            <ChapterView key={chapter.id} chapter={chapter} />
          ))}
          {listed.length === 0 && <p class="hint">{t('Nothing matches. Try another word.')}</p>}
          {room < 0 && <p class="hint">{t('There is more. Choose a chapter, or add a word.')}</p>}
        </section>
      </div>
    </Dialog>
  );
}

export function showReference(session: Session): void {
  showSessionOverlay(session, (close) => <Reference onClose={close} />);
}
