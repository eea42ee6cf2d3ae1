import { Globe } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { fitsObject } from '../../../runtime/compiler/resolver';
import type { ObjectSymbol } from '../../../runtime/compiler/symbols';
import { writeReference } from '../../../runtime/compiler/tokens';
import { storedParameters } from '../../../runtime/extension/instructions';
import type { Parameter } from '../../../runtime/extension/parameters';
import { type Session, useSession } from '../../app/session';
import { addInstruction, instructionKindOf, isSoundParameter, scopeAt } from '../../document/commands/events';
import type { Position } from '../../document/edit';
import { Dialog } from '../../ui/dialog';
import { t } from '../../ui/i18n';
import { ListRow } from '../../ui/list-row';
import { hasFinePointer, matches, SearchBox } from '../../ui/search-box';
import { showToast } from '../../ui/toast';
import { VirtualList } from '../../ui/virtual-list';
import { iconNamed } from '../../widgets/icons';
import { showSessionOverlay } from '../../widgets/session-overlay';
import { ObjectThumbnail } from '../../widgets/thumbnails';
import { sampleSentence } from '../../widgets/wording';
import type { Found } from './found';
import { objectParameter, searchInstructions } from './instruction-search';
import { editWhenShown } from './parameter-editor';
import './instruction-picker.css';

const MAX_MATCHES = 30;
const MANY_OBJECTS = 15;
/** The headings that a first game needs come first. */
const FIRST_GROUPS = [
  'Collisions',
  'Create and delete',
  'Keyboard',
  'Mouse and touch',
  'Variables',
  'Scenes',
  'Sound',
  'Position',
  'Animation',
  'Text',
];

function grouped(found: Found[]): [string, Found[]][] {
  const groups = new Map<string, Found[]>();
  for (const each of found)
    groups.set(each.definition.group ?? '', [...(groups.get(each.definition.group ?? '') ?? []), each]);
  const rank = ([name, items]: [string, Found[]]): number =>
    items.some(({ definition }) => definition.owner.kind === 'behaviour') ? -1 : FIRST_GROUPS.indexOf(name) >>> 0;
  return [...groups].sort((a, b) => rank(a) - rank(b));
}

function InstructionPicker({ position, onClose }: { position: Position; onClose(): void }): JSX.Element {
  const session = useSession();
  const { doc, registry } = session;
  const kind = instructionKindOf(position.list);
  const scope = scopeAt(doc, session.index.value, position.parent);
  const [query, setQuery] = useState('');
  const [object, setObject] = useState<ObjectSymbol>();
  const [active, setActive] = useState(0);
  const isGone = !doc.kindOf(position.parent);
  useLayoutEffect(() => {
    if (!isGone) return;
    onClose();
    showToast({ text: t('The event that you were adding to was deleted.') });
  }, [isGone]);
  const isSearching = query.trim() !== '';
  const all = searchInstructions(kind, scope, query, object);
  const found = isSearching
    ? all.slice(0, MAX_MATCHES)
    : all.filter(({ definition }) => object || definition.owner.kind === 'scene');

  // In a long list, the first word narrows the objects too.
  const [word] = query.trim().split(/\s/);
  const listed = useMemo(() => {
    const objects = scope.objects.all().sort((a, b) => Number(a.isGroup) - Number(b.isGroup));
    const named = word && objects.length > MANY_OBJECTS ? objects.filter(({ name }) => matches(word, name)) : [];
    return (named.length > 0 ? named : objects).map(({ id }) => id);
  }, [scope.objects, word]);

  const pick = ({ definition, object: about, typed: given }: Found): void => {
    const fitting =
      definition.owner.kind === 'scene' ? [] : scope.objects.all().filter((each) => fitsObject(definition, each));
    const subject = about ?? (fitting.length === 1 ? fitting[0] : undefined);
    const name = subject && objectParameter(definition, subject);
    const typed = { ...given, ...(subject && name && { [name]: writeReference(subject.id) }) };
    onClose();
    const id = session.edit(kind === 'action' ? 'Add an action' : 'Add a condition', (edit) =>
      addInstruction(doc, edit, session.index.peek(), position, definition.id, typed),
    );
    session.select([id]);
    const needsAttention = ({ name: each, type }: Parameter): boolean =>
      each in typed ? !isSoundParameter(doc, session.index.peek(), id, each, typed[each]) : type !== 'behaviour';
    if (storedParameters(definition).some(needsAttention)) editWhenShown(session, id);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1, Enter: 0 }[event.key];
    if (step === undefined || !isSearching || event.isComposing || found.length === 0) return;
    event.preventDefault();
    if (step === 0) pick(found[active]);
    else setActive((active + step + found.length) % found.length);
  };
  const choice = (each: Found): JSX.Element => {
    const Icon = iconNamed(registry.extensionOf(each.definition.id)?.icon);
    const isActive = isSearching && found[active] === each;
    return (
      <button
        key={`${each.definition.id} ${each.object?.id} ${each.typed?.variable}`}
        ref={(element) => (isActive ? element?.scrollIntoView({ block: 'nearest' }) : undefined)}
        type="button"
        class={`picker-choice ${isActive ? 'active' : ''}`}
        onClick={() => pick(each)}
      >
        <Icon size={18} />
        <span>
          <strong>{t(each.definition.name)}</strong>{' '}
          <small>{sampleSentence(each.definition, each.object?.name, each.typed)}</small>
        </span>
      </button>
    );
  };
  const choose = (chosen: ObjectSymbol | undefined) => (): void => {
    if (chosen && word && matches(word, chosen.name)) setQuery(query.trim().slice(word.length).trim());
    setObject(chosen);
    setActive(0);
  };
  return (
    <Dialog title={kind === 'action' ? t('Add an action') : t('Add a condition')} size="large" onClose={onClose}>
      <SearchBox
        label={t('Search, for example “player jump”')}
        autoFocus={hasFinePointer()}
        value={query}
        onKeyDown={onKeyDown}
        onChange={(text) => {
          setQuery(text);
          setActive(0);
        }}
      />
      <div class="picker">
        <nav aria-label={t('Objects')}>
          <ListRow
            label={t('The game')}
            picture={<Globe size={26} style={{ padding: '3px' }} />}
            selected={!object}
            onClick={choose(undefined)}
          />
          <VirtualList keys={listed} estimate={32} class="grow">
            {(id) => (
              <ListRow
                label={scope.labelOf(id)}
                picture={<ObjectThumbnail id={id} size={26} />}
                selected={id === object?.id}
                onClick={choose(scope.objects.byId(id))}
              />
            )}
          </VirtualList>
        </nav>
        <div key={`${object?.id} ${query}`} class="picker-results">
          {isSearching
            ? found.map(choice)
            : grouped(found).map(([name, items]) => (
                <section key={name}>
                  <h3>{t(name)}</h3>
                  <div class="picker-grid">{items.map(choice)}</div>
                </section>
              ))}
          {found.length === 0 && <p class="hint">{t('Nothing matches. Try another word.')}</p>}
        </div>
      </div>
    </Dialog>
  );
}

export function pickInstruction(session: Session, position: Position): void {
  showSessionOverlay(session, (close) => <InstructionPicker position={position} onClose={close} />);
}
