import { Fragment, type JSX } from 'preact';
import { useState } from 'preact/hooks';
import { contributions, type Preset } from '../app/feature';
import type { Session } from '../app/session';
import { Dialog } from '../ui/dialog';
import { t } from '../ui/i18n';
import { showOverlay } from '../ui/overlays';
import { firstOnEnter, hasFinePointer, matches, SearchBox } from '../ui/search-box';
import { ChoiceCard } from '../ui/section';
import { iconNamed } from './icons';

interface Described {
  id: string;
  name: string;
  description: string;
  icon: string;
  /** A heading, for what is not built in. */
  section?: string;
}

/** What beginners want most comes first. */
const FAVOURITES = [
  'sprite.sprite',
  'text.text',
  'tiled-sprite.tiled',
  'platformer.character',
  'platformer.platform',
  'top-down.walker',
];

function TypePicker<Type extends Described>({
  title,
  types,
  onPick,
  onClose,
}: {
  title: string;
  types: Type[];
  onPick(type: Type): void;
  onClose(): void;
}): JSX.Element {
  const [query, setQuery] = useState('');
  const rank = ({ id }: Type): number => FAVOURITES.indexOf(id) >>> 0;
  const isNamed = ({ name }: Type): number => Number(matches(query, t(name)));
  const found = types
    .filter(({ name, description }) => matches(query, `${t(name)} ${t(description)}`))
    .sort((a, b) => isNamed(b) - isNamed(a) || rank(a) - rank(b));
  const pick = (type: Type): void => {
    onClose();
    onPick(type);
  };
  return (
    <Dialog title={title} size="medium" onClose={onClose}>
      <SearchBox
        label={t('Search')}
        value={query}
        autoFocus={hasFinePointer()}
        onChange={setQuery}
        onKeyDown={firstOnEnter(query, found, pick)}
      />
      {[...new Set(found.map(({ section }) => section))].map((section) => (
        <Fragment key={section}>
          {section && <h3>{section}</h3>}
          <div class="choices">
            {found
              .filter((type) => type.section === section)
              .map((type) => (
                <ChoiceCard
                  key={type.id}
                  icon={iconNamed(type.icon)}
                  title={t(type.name)}
                  detail={t(type.description)}
                  onClick={() => pick(type)}
                />
              ))}
          </div>
        </Fragment>
      ))}
      {found.length === 0 && <p class="hint">{t('Nothing matches. Try another word.')}</p>}
    </Dialog>
  );
}

/** Asks for one of some object types, behaviours or effects. */
export function pickType<Type extends Described>(
  title: string,
  types: Iterable<Type>,
  onPick: (type: Type) => void,
): void {
  const all = [...types];
  showOverlay((close) => <TypePicker title={title} types={all} onPick={onPick} onClose={close} />);
}

/** What plugins offer in one of the Add menus. */
export function presetsFor(session: Session, kind: Preset['kind']): Preset[] {
  return contributions(session.features, 'presets').filter((preset) => preset.kind === kind);
}
