import { CaseSensitive, TriangleAlert, Undo2, WholeWord, X } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { type Session, useSession } from '../../app/session';
import { definitionAt, scopeAt } from '../../document/commands/events';
import { type Entry, entriesOf, findText, findUses, patternOf } from '../../document/commands/search';
import { Button, IconButton } from '../../ui/button';
import { TextField } from '../../ui/fields';
import { t, tCount } from '../../ui/i18n';
import { hasFinePointer, SearchBox } from '../../ui/search-box';
import { showToast } from '../../ui/toast';
import { VirtualList } from '../../ui/virtual-list';
import { plainSentence } from '../../widgets/wording';
import { type Outcome, Search } from './search';
import './search.css';

const QUIET_MILLISECONDS = 150;

function describeOther({ doc }: Session, id: string): Entry {
  const instance = doc.get('instance', id);
  if (instance) return { id, name: 'Instance', texts: [doc.nameOf(instance.object), `${instance.x}, ${instance.y}`] };
  return { id, name: '', texts: [doc.nameOf(id)] };
}

function subjectName(session: Session, id: string): string {
  const { action, condition } = session.index.value.catalogue.instructions;
  return session.doc.nameOf(id) || t((action.get(id) ?? condition.get(id))?.name ?? id);
}

/** The results, found again whenever typing or editing pauses. */
function useResults(session: Session): Entry[] | undefined {
  const { doc } = session;
  const search = session.state(Search);
  const [query, subject] = [search.query.value, search.subject.value];
  const damage = search.damage.value;
  const [results, setResults] = useState<Entry[]>();
  useEffect(() => {
    const find = (): void => {
      const broken = damage?.broken();
      if (broken?.length === 0) search.damage.value = undefined;
      const uses = subject && findUses(doc, session.index.peek(), subject);
      if (broken) setResults(entriesOf(doc, session.index.peek(), broken));
      else if (uses) setResults([...uses.entries, ...uses.others.map((id) => describeOther(session, id))]);
      else setResults(query.text ? findText(doc, session.index.peek(), query, t) : undefined);
    };
    let timer = setTimeout(find, subject || damage ? 0 : QUIET_MILLISECONDS);
    const stop = doc.subscribe(() => {
      clearTimeout(timer);
      timer = setTimeout(find, 3 * QUIET_MILLISECONDS);
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, [query, subject, damage]);
  return results;
}

/** An instruction's sentence, unless what was found is not in it. */
function sentenceShowing({ doc, index }: Session, id: string, pattern?: RegExp): string | undefined {
  const instruction = doc.get('instruction', id);
  const definition = instruction && definitionAt(doc, index.value, id);
  if (!definition) return undefined;
  const sentence = plainSentence(definition, instruction.parameters, scopeAt(doc, index.value, id));
  if (pattern && sentence.search(pattern) < 0) return undefined;
  return instruction.inverted ? `${t('Not')}: ${sentence}` : sentence;
}

function placeName({ doc }: Session, id: string): string {
  const owner = doc.closest(id, 'object', 'function', 'sheet', 'layout', 'scene') ?? '';
  const number = doc.eventsBelow(owner).ids.indexOf(doc.closest(id, 'event') ?? '') + 1;
  return number > 0 ? `${doc.nameOf(owner)} · ${t('Event {{number}}', { number })}` : doc.nameOf(owner);
}

function Result({ entry, pattern }: { entry: Entry; pattern?: RegExp }): JSX.Element {
  const session = useSession();
  const { id, name, texts } = entry;
  const sentence = sentenceShowing(session, id, pattern);
  const marked = (text: string): ComponentChildren =>
    (pattern ? text.split(new RegExp(`(${pattern.source})`, pattern.flags)) : [text]).map((part, at) =>
      at % 2 ? <mark key={at}>{part}</mark> : part,
    );
  return (
    <button
      type="button"
      class="search-result"
      aria-current={session.isSelected(id)}
      onClick={() => session.reveal(id)}
    >
      <span class="grow truncate">
        {!sentence && name && <strong>{marked(t(name))} </strong>}
        {marked((sentence ?? texts.join(' · ')).slice(0, 400))}
      </span>
      <span class="muted">{placeName(session, id)}</span>
    </button>
  );
}

/** Heads the list of what "Replace all" broke. It counts down as they are mended. */
function DamageNotice({ damage, listed }: { damage: Outcome; listed: readonly string[] }): JSX.Element {
  const session = useSession();
  const search = session.state(Search);
  const events = useMemo(
    () => new Set(damage.broken().map((id) => session.doc.closest(id, 'event'))).size,
    [damage, listed],
  );
  const undo = (): void => {
    session.doc.history.undo();
    search.damage.value = undefined;
  };
  return (
    <div class="row search-damage">
      <TriangleAlert size={18} />
      <p class="grow" role="alert">
        {tCount(damage.count, 'Replaced in one place.', 'Replaced in {{count}} places.')}{' '}
        <strong>{tCount(events, 'That broke one event.', 'That broke {{count}} events.')}</strong>
      </p>
      {search.canUndo.value && (
        <Button icon={Undo2} onClick={undo}>
          {t('Undo')}
        </Button>
      )}
      <IconButton icon={X} label={t('Back to searching')} onClick={() => search.show()} />
    </div>
  );
}

export function SearchPanel(): JSX.Element {
  const session = useSession();
  const search = session.state(Search);
  const [query, subject] = [search.query.value, search.subject.value];
  const damage = search.damage.value;
  const results = useResults(session);
  const ids = useMemo(() => results?.map(({ id }) => id) ?? [], [results]);
  const [current] = session.selection.value;
  const panel = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (hasFinePointer()) panel.current?.querySelector('input')?.focus();
  }, []);

  const next = (step: number): void => {
    const at = ids.indexOf(current);
    if (ids.length > 0) session.reveal(ids[at < 0 ? 0 : (at + step + ids.length) % ids.length]);
  };
  const replace = (only?: string): void => {
    const index = session.index.peek();
    const targets = only ? [only] : findText(session.doc, index, query).map(({ id }) => id);
    const outcome = search.replace(targets);
    const { count } = outcome;
    const hasBroken = outcome.broken().length > 0;
    const action = count > 0 ? { label: t('Undo'), run: () => session.doc.history.undo() } : undefined;
    if (only && hasBroken)
      showToast({ text: tCount(1, 'That broke one event.', 'That broke {{count}} events.'), action });
    else if (only) next(1);
    else if (hasBroken) search.showDamage(outcome);
    else if (count === 0)
      showToast({
        text: t('Nothing was replaced. Only parameters and comments can be changed, not the wording around them.'),
      });
    else showToast({ text: tCount(count, 'Replaced in one place.', 'Replaced in {{count}} places.'), action });
  };
  const toggle = (option: 'matchCase' | 'wholeWords'): { pressed: boolean; onClick(): void } => ({
    pressed: query[option] ?? false,
    onClick: () => search.change({ [option]: !query[option] }),
  });

  return (
    <div ref={panel} class="search-panel">
      {damage ? (
        <DamageNotice damage={damage} listed={ids} />
      ) : subject ? (
        <div class="row">
          <strong class="search-subject">{t('Uses of “{{name}}”', { name: subjectName(session, subject) })}</strong>
          <span class="muted grow">{ids.length}</span>
          <IconButton icon={X} label={t('Back to searching')} onClick={() => search.show()} />
        </div>
      ) : (
        <div class="row wrap search-form">
          <SearchBox
            label={t('Find in all events')}
            value={query.text}
            onChange={(text) => search.change({ text })}
            onKeyDown={({ key, shiftKey, isComposing }) => key === 'Enter' && !isComposing && next(shiftKey ? -1 : 1)}
          />
          <IconButton icon={CaseSensitive} label={t('Match capitals')} {...toggle('matchCase')} />
          <IconButton icon={WholeWord} label={t('Whole words only')} {...toggle('wholeWords')} />
          <TextField
            label={t('Replace with')}
            placeholder={t('Replace with')}
            layout="bare"
            value={search.replacement.value}
            onChange={(text) => {
              search.replacement.value = text;
            }}
          />
          <Button disabled={!ids.includes(current)} onClick={() => replace(current)}>
            {t('Replace')}
          </Button>
          <Button disabled={ids.length === 0} onClick={() => replace()}>
            {t('Replace all')}
          </Button>
          {results && <span class="muted">{tCount(ids.length, '1 found', '{{count}} found')}</span>}
        </div>
      )}
      {ids.length === 0 && (
        <p class="hint search-subject">
          {results
            ? t('Nothing was found.')
            : t('Type a name, a number or a word to look through every scene and function.')}
        </p>
      )}
      <VirtualList keys={ids} estimate={32} class="grow" reveal={current}>
        {(_, at) =>
          results && (
            <Result entry={results[at]} pattern={subject || damage || !query.text ? undefined : patternOf(query)} />
          )
        }
      </VirtualList>
    </div>
  );
}
