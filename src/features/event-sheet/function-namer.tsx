import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Session, useSession } from '../../app/session';
import { nameProblem, rename } from '../../document/commands/nodes';
import { Button } from '../../ui/button';
import { TextField } from '../../ui/fields';
import { t, tMessage } from '../../ui/i18n';
import { Popover } from '../../ui/popover';
import { showSessionOverlay } from '../../widgets/session-overlay';
import { whenShown } from './sheet-state';

interface NamerProps {
  id: string;
  anchor: Element;
  /** That of the edit that made the function, so that one Undo takes back both. */
  gesture: object;
  onClose(): void;
}

/** Enter or a press elsewhere takes what was typed; Escape keeps the name that it came with. */
function FunctionNamer({ id, anchor, gesture, onClose }: NamerProps): JSX.Element {
  const session = useSession();
  const { doc, registry } = session;
  const [name, setName] = useState(doc.nameOf(id));
  const problem = nameProblem(doc, id, name);
  const finish = (): void => {
    if (!problem && doc.kindOf(id)) session.edit('Rename', (edit) => rename(doc, edit, registry, id, name), gesture);
    onClose();
  };
  const open = (): void => {
    finish();
    session.reveal(id);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.isComposing || (event.key !== 'Escape' && event.key !== 'Enter')) return;
    if (event.key === 'Enter' && !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    if (event.key === 'Escape') onClose();
    else if (!problem) finish();
  };
  return (
    <Popover anchor={anchor} label={t('Extract to a function')} class="parameter-editor" onClose={finish}>
      <form class="stack" onKeyDown={onKeyDown}>
        <TextField
          label={t('Name of the new function')}
          layout="stacked"
          startsSelected
          value={name}
          error={problem && tMessage(problem)}
          onChange={setName}
        />
        <div class="row function-namer-buttons">
          <Button look="quiet" disabled={Boolean(problem)} onClick={open}>
            {t('Open')}
          </Button>
          <Button look="primary" disabled={Boolean(problem)} onClick={finish}>
            {t('Done')}
          </Button>
        </div>
      </form>
    </Popover>
  );
}

/** Asks for a new function's name beside the event that calls it, once the sheet has drawn that. */
export function nameFunction(session: Session, id: string, call: string, gesture: object): void {
  const [action] = session.doc.childIds(call, 'actions');
  whenShown(`[data-focus="${action}"]`, (anchor) => {
    document.querySelector<HTMLElement>(`[data-focus="${call}"]`)?.focus();
    showSessionOverlay(session, (close) => <FunctionNamer {...{ id, anchor, gesture }} onClose={close} />);
  });
}
