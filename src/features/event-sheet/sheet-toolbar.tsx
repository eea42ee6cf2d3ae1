import { ChevronDown, CopyCheck, Plus } from 'lucide-preact';
import type { JSX } from 'preact';
import { useSession } from '../../app/session';
import { Button, IconButton } from '../../ui/button';
import { t } from '../../ui/i18n';
import { MenuButton, showMenu } from '../../ui/menu';
import { CommandButton, commandItems } from '../../widgets/commands';
import { insertionPoint } from './commands';
import { eventTypeItems } from './event-types';
import { SheetState } from './sheet-state';

const MOVES = ['events.moveUp', 'events.moveDown', 'events.outdent', 'events.indent'];
const MORE = [
  'events.foldAll',
  'events.unfoldAll',
  'events.selectAll',
  '-',
  'edit.cut',
  'edit.copy',
  'edit.paste',
  'edit.delete',
];

export function AddButtons({ look }: { look: 'plain' | 'primary' }): JSX.Element {
  const session = useSession();
  return (
    <>
      <Button look={look} icon={Plus} onClick={() => session.run('events.add')}>
        {t('Add event')}
      </Button>
      <Button
        look="quiet"
        icon={ChevronDown}
        onClick={({ currentTarget }) => showMenu(currentTarget, eventTypeItems(session, insertionPoint(session)))}
      >
        {t('Other kinds')}
      </Button>
    </>
  );
}

export function SheetToolbar(): JSX.Element {
  const session = useSession();
  const { isAdding } = session.state(SheetState);
  const toggleAdding = (): void => {
    isAdding.value = !isAdding.value;
  };
  return (
    <div class="sheet-toolbar" role="toolbar" aria-label={t('Event tools')}>
      <AddButtons look="plain" />
      <span class="grow" />
      <span class="sheet-moves">
        {MOVES.map((id) => (
          <CommandButton key={id} id={id} />
        ))}
      </span>
      <IconButton icon={CopyCheck} label={t('Select several')} pressed={isAdding.value} onClick={toggleAdding} />
      <CommandButton id="search.find" />
      <MenuButton label={t('More for this sheet')} items={() => commandItems(session, MORE)} />
    </div>
  );
}
