import type { Problem } from '../../runtime/compiler/problems';
import { inEnglish } from '../../runtime/project/message';
import { childLists, childrenOf, type NodeKind } from '../../runtime/project/tree';
import type { Node, Project } from '../../runtime/project/types';

function describePlaces(kind: NodeKind, node: Node, path: string, places: Map<string, string>): void {
  places.set(node.id, path);
  for (const [list, childKind] of Object.entries(childLists(kind))) {
    for (const [index, child] of childrenOf(node, list).entries()) {
      const word = list.replace(/s$/, '').replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
      const step = 'name' in child ? `${word} “${child.name}”` : `${word} ${index + 1}`;
      const isSubEvent = kind === 'event' && childKind === 'event';
      describePlaces(childKind, child, isSubEvent ? `${path}.${index + 1}` : `${path}${path && ', '}${step}`, places);
    }
  }
}

const known = new WeakMap<Project, Map<string, string>>();

/** Where a node is, to start a line with: `scene “Main”, event 3.1, action 2: `. */
export function placeOf(project: Project, id: string): string {
  const places = known.get(project) ?? new Map<string, string>();
  if (places.size === 0) describePlaces('project', project, '', places);
  known.set(project, places);
  const place = places.get(id);
  return place ? `${place}: ` : '';
}

/** Missing files have already been told on opening. */
export function printProblems(project: Project, problems: readonly Problem[]): void {
  const assets = new Set(project.assets.map(({ id }) => id));
  for (const { node, line, message } of problems)
    if (!assets.has(node))
      console.error(`${placeOf(project, node)}${line ? `line ${line}: ` : ''}${inEnglish(message)}`);
}
