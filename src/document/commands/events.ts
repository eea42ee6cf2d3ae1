import { checkParameters, eventParameters } from '../../../runtime/compiler/check-instruction';
import type { ProjectIndex, Scope } from '../../../runtime/compiler/project-index';
import { bindParameters } from '../../../runtime/compiler/references';
import { type InstructionDefinition, storedParameters } from '../../../runtime/extension/instructions';
import type { Parameter } from '../../../runtime/extension/parameters';
import type { Edit, Position } from '../edit';
import type { ProjectDocument } from '../project-document';
import { positionAfter } from './nodes';

const INSTRUCTION_LISTS = ['loopConditions', 'conditions', 'actions'];

/** The names in sight at an event or an instruction, or at the top of a scene, sheet or function. */
export function scopeAt(doc: ProjectDocument, index: ProjectIndex, id: string): Scope {
  const kind = doc.kindOf(id);
  const parent = kind === 'event' || kind === 'instruction' ? doc.placeOf(id)?.parent : undefined;
  if (!parent) return index.scopeOf(id);
  return scopeAt(doc, index, parent).withLocals(doc.children('variable', id, 'variables'));
}

export function instructionKindOf(list: string): 'condition' | 'action' {
  return list === 'actions' ? 'action' : 'condition';
}

/** The conditions and actions of an event, in reading order. */
export function instructionsIn(doc: ProjectDocument, id: string, lists = INSTRUCTION_LISTS): string[] {
  return lists.flatMap((list) => doc.childIds(id, list)).flatMap((child) => [child, ...instructionsIn(doc, child)]);
}

export function definitionAt(doc: ProjectDocument, index: ProjectIndex, id: string): InstructionDefinition | undefined {
  const kind = instructionKindOf(doc.placeOf(id)?.list ?? '');
  return index.catalogue.instructions[kind].get(doc.get('instruction', id)?.type ?? '');
}

/** What an instruction or an event asks for. */
export function parametersAt(doc: ProjectDocument, index: ProjectIndex, id: string): readonly Parameter[] {
  const event = doc.get('event', id);
  if (event) return eventParameters(event.type);
  const definition = definitionAt(doc, index, id);
  return definition ? storedParameters(definition) : [];
}

/** Stores what the user typed or chose for some parameters, with its names turned into references. */
export function setParameters(
  doc: ProjectDocument,
  edit: Edit,
  index: ProjectIndex,
  id: string,
  typed: Record<string, string>,
): void {
  const stored = (doc.get('instruction', id) ?? doc.get('event', id))?.parameters ?? {};
  const bound = bindParameters(parametersAt(doc, index, id), { ...stored, ...typed }, scopeAt(doc, index, id));
  for (const [name, source] of Object.entries(bound)) edit.setEntry(id, 'parameters', name, source || undefined);
}

/** Whether a parameter would be free of mistakes with this typed into it. */
export function isSoundParameter(
  doc: ProjectDocument,
  index: ProjectIndex,
  id: string,
  name: string,
  typed: string,
): boolean {
  const stored = (doc.get('instruction', id) ?? doc.get('event', id))?.parameters;
  const { results } = checkParameters(
    parametersAt(doc, index, id),
    { ...stored, [name]: typed },
    scopeAt(doc, index, id),
  );
  return results.get(name)?.argument !== undefined;
}

export function addInstruction(
  doc: ProjectDocument,
  edit: Edit,
  index: ProjectIndex,
  position: Position,
  type: string,
  typed: Record<string, string>,
): string {
  const id = edit.add('instruction', position, { type });
  setParameters(doc, edit, index, id, typed);
  return id;
}

export function canHoldEvents(type: string | undefined): boolean {
  return type !== undefined && type !== 'comment' && type !== 'link';
}

/** The event above, if this one can become its sub-event. */
export function indentTarget(doc: ProjectDocument, id: string): Position | undefined {
  const siblings = doc.childIds(doc.placeOf(id)?.parent ?? '', 'events');
  const above = siblings[siblings.indexOf(id) - 1];
  return above && canHoldEvents(doc.get('event', above)?.type) ? { parent: above, list: 'events' } : undefined;
}

/** The place after its parent event, if it has one. */
export function outdentTarget(doc: ProjectDocument, id: string): Position | undefined {
  const parent = doc.placeOf(id)?.parent ?? '';
  return doc.kindOf(parent) === 'event' ? positionAfter(doc, parent) : undefined;
}
