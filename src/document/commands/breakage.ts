import { checkInstruction, checkParameters } from '../../../runtime/compiler/check-instruction';
import type { ProjectIndex } from '../../../runtime/compiler/project-index';
import { QUOTED_KINDS } from '../../../runtime/compiler/references';
import { soleToken } from '../../../runtime/compiler/tokens';
import type { ProjectDocument } from '../project-document';
import { definitionAt, parametersAt, scopeAt } from './events';

/** The parameters that have a mistake, or that quote the name of a scene, layer or the like that does not exist. */
function faultyParameters(doc: ProjectDocument, index: ProjectIndex, id: string): string[] {
  const stored = (doc.get('instruction', id) ?? doc.get('event', id))?.parameters;
  if (!stored) return [];
  const [definition, parameters] = [definitionAt(doc, index, id), parametersAt(doc, index, id)];
  const scope = scopeAt(doc, index, id);
  const { results } = definition
    ? checkInstruction(definition, stored, scope)
    : checkParameters(parameters, stored, scope);
  return parameters.flatMap(({ name, names = '' }) => {
    const result = results.get(name);
    const quoted = QUOTED_KINDS.has(names) ? soleToken(stored[name] ?? '') : undefined;
    const namesNothing = quoted?.type === 'text' && quoted.value !== '' && result?.bindings.length === 0;
    return result?.error || namesNothing ? [name] : [];
  });
}

/**
 * Notes the faults that some events and instructions have before a change. The function that it returns gives those of
 * them that have a fault in a parameter that was sound.
 */
export function watchForBreakage(
  doc: ProjectDocument,
  index: ProjectIndex,
  ids: readonly string[],
): (indexNow: ProjectIndex, among?: readonly string[]) => string[] {
  const before = new Map(ids.map((id) => [id, faultyParameters(doc, index, id)]));
  return (indexNow, among = ids) =>
    among.filter((id) => faultyParameters(doc, indexNow, id).some((name) => !before.get(id)?.includes(name)));
}
