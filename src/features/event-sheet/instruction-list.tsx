import { Hourglass } from 'lucide-preact';
import type { JSX } from 'preact';
import { checkInstruction } from '../../../runtime/compiler/check-instruction';
import { unsupported } from '../../../runtime/compiler/problems';
import { showExpression } from '../../../runtime/compiler/references';
import { COMBINATORS, storedParameters } from '../../../runtime/extension/instructions';
import { type Session, useSession } from '../../app/session';
import { definitionAt, instructionKindOf, scopeAt } from '../../document/commands/events';
import { iconImage } from '../../ui/create-icon';
import { preventFling } from '../../ui/drag';
import { t, tMessage } from '../../ui/i18n';
import { iconNamed } from '../../widgets/icons';
import { sentenceOf } from '../../widgets/sentences';
import { ConditionActivity } from './activity';
import { dragNode } from './dragging';
import { pickInstruction } from './instruction-picker';
import { editParameters } from './parameter-editor';
import { Sentence } from './sentence';
import { SheetState } from './sheet-state';

/** The click handler of a sentence: it edits the node, starting at the chip that was pressed. */
export function editOnClick(session: Session, id: string): (event: MouseEvent) => void {
  return (click) => {
    const { currentTarget, target } = click;
    if (!session.state(SheetState).choose(id, click)) return;
    editParameters(
      session,
      id,
      currentTarget as Element,
      (target as Element).closest<HTMLElement>('[data-parameter]')?.dataset.parameter,
    );
  };
}

function InstructionRow({ id }: { id: string }): JSX.Element | null {
  const session = useSession();
  const { doc, registry } = session;
  const isSelected = session.isSelected(id);
  const instruction = doc.get('instruction', id);
  if (!instruction) return null;
  const { type, parameters: stored, inverted, disabled, wait } = instruction;
  const definition = definitionAt(doc, session.index.value, id);
  const scope = scopeAt(doc, session.index.value, id);
  const Icon = iconNamed(registry.extensionOf(type)?.icon);
  const image = iconImage(Icon);
  const states = [isSelected && 'selected', disabled && 'disabled', !definition && 'unsupported'];
  return (
    <li data-node={id}>
      <button
        type="button"
        class={`instruction ${states.filter(Boolean).join(' ')}`}
        data-edit={id}
        data-focus={id}
        onClick={editOnClick(session, id)}
        onPointerDown={(down) =>
          (down.pointerType !== 'touch' || (down.target as Element).closest('.grip')) && dragNode(session, id, down)
        }
      >
        <span class="grip" style={{ backgroundImage: image }} onTouchMove={preventFling}>
          {!image && <Icon size={16} />}
        </span>
        <span class="grow">
          {inverted && <span class="chip inverted">{t('Not')}</span>}
          {inverted && ' '}
          {definition ? (
            <Sentence
              sentence={sentenceOf(definition)}
              parameters={storedParameters(definition)}
              stored={stored}
              checked={checkInstruction(definition, stored, scope)}
              scope={scope}
            />
          ) : (
            `${tMessage(unsupported(id, type).message)} ${Object.values(stored)
              .filter(Boolean)
              .map((source) => showExpression(source, scope))
              .join(', ')}`
          )}
          {wait && definition?.waits && <Hourglass size={14} role="img" aria-label={t('Wait for it to finish')} />}
          {doc.placeOf(id)?.list !== 'actions' && <ConditionActivity id={id} />}
        </span>
      </button>
      {COMBINATORS.some((name) => name === definition?.intrinsic) && <InstructionList parent={id} list="conditions" />}
    </li>
  );
}

export function InstructionList({
  parent,
  list,
  empty,
}: {
  parent: string;
  list: string;
  empty?: string;
}): JSX.Element {
  const session = useSession();
  const ids = session.doc.childIds(parent, list);
  return (
    <div class={`instruction-list ${list}`} data-parent={parent} data-list={list}>
      {ids.length === 0 && empty && <p class="instruction-none">{empty}</p>}
      {ids.length > 0 && (
        <ul>
          {ids.map((id) => (
            <InstructionRow key={id} id={id} />
          ))}
        </ul>
      )}
      <button
        type="button"
        class="button quiet add-instruction"
        onClick={() => pickInstruction(session, { parent, list })}
      >
        {instructionKindOf(list) === 'action' ? t('Add action') : t('Add condition')}
      </button>
    </div>
  );
}
