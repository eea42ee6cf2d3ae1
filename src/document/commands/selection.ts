import type { Edit, Position } from '../edit';
import type { ProjectDocument } from '../project-document';
import { canHoldEvents, indentTarget, instructionKindOf, outdentTarget } from './events';
import { shift } from './nodes';

const LIST_ORDER = ['loopConditions', 'conditions', 'actions', 'events'];

/** Some nodes in the order in which they are read, without those that are inside another of them. */
export function outermost(doc: ProjectDocument, ids: readonly string[]): string[] {
  const all = new Set(ids);
  const paths = new Map<string, string>();
  for (const id of all) {
    const steps: string[] = [];
    let place = doc.placeOf(id);
    for (; place && !all.has(place.parent) && steps.length < 200; place = doc.placeOf(place.parent))
      steps.unshift(`${LIST_ORDER.indexOf(place.list)}${place.order}`);
    if (!place) paths.set(id, steps.join(' '));
  }
  return [...paths].sort(([, a], [, b]) => (a < b ? -1 : 1)).map(([id]) => id);
}

/** Whether an event or an instruction may go to a position. */
export function canMoveTo(doc: ProjectDocument, id: string, { parent, list }: Position): boolean {
  for (let at: string | undefined = parent; at; at = doc.placeOf(at)?.parent) if (at === id) return false;
  if (doc.kindOf(id) === 'event')
    return list === 'events' && (doc.kindOf(parent) !== 'event' || canHoldEvents(doc.get('event', parent)?.type));
  return list !== 'events' && instructionKindOf(list) === instructionKindOf(doc.placeOf(id)?.list ?? '');
}

/** Moves those of the nodes that may go there, and keeps their order. */
export function moveAll(doc: ProjectDocument, edit: Edit, ids: readonly string[], position: Position): void {
  const moving = outermost(doc, ids).filter((id) => canMoveTo(doc, id, position));
  const siblings = doc.childIds(position.parent, position.list);
  const before =
    position.before && siblings.slice(siblings.indexOf(position.before)).find((id) => !moving.includes(id));
  for (const id of moving) edit.move(id, { ...position, before });
}

/** Moves each one place earlier (-1) or later (1). Those at the end of their list hold up their selected neighbours. */
export function shiftAll(doc: ProjectDocument, edit: Edit, ids: readonly string[], direction: -1 | 1): void {
  const moving = outermost(doc, ids);
  for (const id of direction < 0 ? moving : moving.toReversed()) {
    const place = doc.placeOf(id);
    const siblings = place ? doc.childIds(place.parent, place.list) : [];
    if (!moving.includes(siblings[siblings.indexOf(id) + direction])) shift(doc, edit, id, direction);
  }
}

export function indentAll(doc: ProjectDocument, edit: Edit, ids: readonly string[]): void {
  const moving = outermost(doc, ids);
  for (const id of moving) {
    const target = indentTarget(doc, id);
    if (target && !moving.includes(target.parent)) edit.move(id, target);
  }
}

export function outdentAll(doc: ProjectDocument, edit: Edit, ids: readonly string[]): void {
  for (const id of outermost(doc, ids).reverse()) {
    const target = outdentTarget(doc, id);
    if (target) edit.move(id, target);
  }
}
