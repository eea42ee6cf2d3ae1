import { ArrowDown, ArrowUp, Copy, Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { checkInstruction, checkParameters } from '../../../runtime/compiler/check-instruction';
import { unsupported } from '../../../runtime/compiler/problems';
import { type Session, useSession } from '../../app/session';
import { definitionAt, parametersAt, scopeAt } from '../../document/commands/events';
import { duplicate, shift } from '../../document/commands/nodes';
import { Button, IconButton } from '../../ui/button';
import { SwitchField } from '../../ui/fields';
import { t, tMessage } from '../../ui/i18n';
import { Popover } from '../../ui/popover';
import { showSessionOverlay } from '../../widgets/session-overlay';
import { ParameterField } from './parameter-field';
import { whenShown } from './sheet-state';

interface ParameterEditorProps {
  /** An instruction, or an event that has parameters. */
  id: string;
  anchor: Element;
  /** The parameter that gets the focus; otherwise the first that needs it. */
  focus?: string;
  onClose(): void;
}

function InstructionTools({ id, onClose }: { id: string; onClose(): void }): JSX.Element {
  const session = useSession();
  const { doc } = session;
  const remove = (): void => {
    onClose();
    session.remove([id]);
  };
  return (
    <>
      <IconButton
        icon={ArrowUp}
        label={t('Move up')}
        onClick={() => session.edit('Reorder', (edit) => shift(doc, edit, id, -1))}
      />
      <IconButton
        icon={ArrowDown}
        label={t('Move down')}
        onClick={() => session.edit('Reorder', (edit) => shift(doc, edit, id, 1))}
      />
      <IconButton
        icon={Copy}
        label={t('Duplicate')}
        onClick={() => session.edit('Duplicate', (edit) => duplicate(doc, edit, id))}
      />
      <IconButton icon={Trash2} label={t('Delete')} onClick={remove} />
    </>
  );
}

/** Every change applies at once; Done only closes it. */
function ParameterEditor({ id, anchor, focus, onClose }: ParameterEditorProps): JSX.Element | null {
  const session = useSession();
  const { doc } = session;
  const body = useRef<HTMLFormElement>(null);
  const index = session.index.value;
  const instruction = doc.get('instruction', id);
  const node = instruction ?? doc.get('event', id);
  const definition = instruction && definitionAt(doc, index, id);
  const parameters = parametersAt(doc, index, id);
  const scope = scopeAt(doc, index, id);
  const stored = node?.parameters ?? {};
  const checked = definition ? checkInstruction(definition, stored, scope) : checkParameters(parameters, stored, scope);
  useLayoutEffect(() => {
    const wanted =
      focus ??
      parameters.find(({ name }) => checked.results.get(name)?.error)?.name ??
      parameters.find(({ name }) => !stored[name])?.name;
    const control = body.current?.querySelector<HTMLElement>(`[data-field="${wanted}"] :is(input, select)`);
    control?.focus();
    if (control instanceof HTMLInputElement) control.select();
  }, []);
  useLayoutEffect(() => {
    if (!node) onClose();
  }, [node]);
  if (!node) return null;
  const flag = (field: 'inverted' | 'wait' | 'disabled', label: string): JSX.Element => (
    <SwitchField
      label={label}
      value={instruction?.[field] ?? false}
      onChange={(on) =>
        session.edit('Change an instruction', (edit) => edit.set('instruction', id, { [field]: on || undefined }))
      }
    />
  );
  const title = definition ? t(definition.name) : instruction ? t('Not available') : t('Loop');
  const finishOnEnter = (event: KeyboardEvent): void => {
    if (
      event.key !== 'Enter' ||
      event.defaultPrevented ||
      event.isComposing ||
      !(event.target as Element).matches('input, select')
    )
      return;
    event.preventDefault();
    onClose();
  };
  return (
    <Popover anchor={anchor} label={title} class="parameter-editor" onClose={onClose}>
      {/* At each key, Chrome's autofill examines all the controls of a field's form, or else all on the page. */}
      <form ref={body} class="stack" onKeyDown={finishOnEnter} onSubmit={(event) => event.preventDefault()}>
        <div>
          <h2>{title}</h2>
          {definition?.description && <p class="hint">{t(definition.description)}</p>}
        </div>
        {instruction && !definition && <p class="notice">{tMessage(unsupported(id, instruction.type).message)}</p>}
        {parameters.map((parameter) => (
          <div key={parameter.name} class="parameter" data-field={parameter.name}>
            <ParameterField
              id={id}
              parameter={parameter}
              stored={stored[parameter.name] ?? ''}
              checked={checked}
              scope={scope}
            />
          </div>
        ))}
        <div>
          {definition?.kind === 'condition' && flag('inverted', t('Invert: true when this is not so'))}
          {definition?.waits === 'optional' && flag('wait', t('Wait for it to finish'))}
          {instruction && flag('disabled', t('Switched off'))}
        </div>
      </form>
      <footer class="row">
        {instruction && <InstructionTools id={id} onClose={onClose} />}
        <span class="grow" />
        <Button look="primary" onClick={onClose}>
          {t('Done')}
        </Button>
      </footer>
    </Popover>
  );
}

export function editParameters(session: Session, id: string, anchor: Element, focus?: string): void {
  showSessionOverlay(session, (close) => <ParameterEditor id={id} anchor={anchor} focus={focus} onClose={close} />);
}

/** Opens the editor for a node once the sheet has drawn it. */
export function editWhenShown(session: Session, id: string): void {
  whenShown(`[data-edit="${id}"]`, (anchor) => {
    anchor.focus();
    editParameters(session, id, anchor);
  });
}
