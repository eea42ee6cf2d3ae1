import type { Problem } from '../../../runtime/compiler/problems';
import { message } from '../../../runtime/project/message';
import { childLists, childrenOf, walk } from '../../../runtime/project/tree';
import type { Node, Project } from '../../../runtime/project/types';

/** The lists whose nodes formulas and scripts find by name. Lists that are given together share their names. */
const NAMED_LISTS = [['objects', 'groups'], ['variables'], ['scenes'], ['layers'], ['behaviours']];

/** The editor refuses a name that is taken, but two people can each choose the same one before their edits meet. */
export function twinNames(project: Project): Problem[] {
  const problems: Problem[] = [];
  walk('project', project, ({ kind, node }) => {
    for (const lists of NAMED_LISTS) {
      const seen = new Set<string>();
      const children = lists.flatMap((list) => (list in childLists(kind) ? childrenOf(node, list) : []));
      for (const { id, name } of children as (Node & { name: string })[]) {
        if (name && seen.has(name))
          problems.push({
            node: id,
            severity: 'error',
            message: message('Two things are called “{{name}}”. Rename one, so that they are not mixed up.', { name }),
          });
        seen.add(name);
      }
    }
  });
  return problems;
}
