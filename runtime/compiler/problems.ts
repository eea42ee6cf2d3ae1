import { type Message, message } from '../project/message';
import { type Visit, walk } from '../project/tree';
import { EVENT_TYPES } from '../project/types';
import type { ProjectIndex } from './project-index';

export interface Problem {
  /** The id of what is at fault. */
  node: string;
  parameter?: string;
  /** In a script or a script event, from 1. */
  line?: number;
  message: Message;
  /** An `unsupported` part is kept, but does not run. */
  severity: 'error' | 'unsupported';
  /** The id of the instruction or type that is unsupported. */
  type?: string;
}

export function unsupported(node: string, type: string): Problem {
  const name = type.replace(/^\w+:(?!:)/, '');
  return { node, type, severity: 'unsupported', message: message('Playloom cannot run “{{name}}” yet.', { name }) };
}

export function isKnownEvent(type: string): boolean {
  return (EVENT_TYPES as readonly string[]).includes(type);
}

/** The faults outside the events: damaged values, missing files, and types that nothing declares. */
export function structureProblems(index: ProjectIndex): Problem[] {
  const problems: Problem[] = [];
  walk('project', index.project, (visit) => problems.push(...nodeProblems(index, visit)));
  for (const { problemsIn } of index.registry.extensions.values())
    for (const found of problemsIn?.(index.project) ?? []) problems.push({ ...found, severity: 'error' });
  return problems;
}

/** The same, for one node without those below it. */
export function nodeProblems({ registry, catalogue, named }: ProjectIndex, { kind, node }: Visit): Problem[] {
  const problems: Problem[] = [];
  const fault = (node: string, text: string, values: Message['values'] = {}): void => {
    problems.push({ node, severity: 'error', message: message(text, values) });
  };
  const types = { object: catalogue.objects, behaviour: catalogue.behaviours, effect: registry.effects };
  if (node.damaged) {
    const values = { name: 'name' in node ? node.name : kind, fields: Object.keys(node.damaged).join(', ') };
    fault(node.id, '“{{name}}” had damaged values ({{fields}}), so it uses the defaults for them.', values);
  }
  for (const { script, line, message: found } of kind === 'script' ? registry.mistakes : [])
    if (script === node.id) problems.push({ node: script, line, message: found, severity: 'error' });
  if (kind === 'object' || kind === 'behaviour' || kind === 'effect') {
    if (!types[kind].has(node.type)) problems.push(unsupported(node.id, node.type));
  } else if (kind === 'asset' && !node.hash) fault(node.id, 'The file “{{name}}” is missing.', { name: node.name });
  else if (kind === 'instance' && !named.has(node.object)) fault(node.id, 'An instance belongs to a deleted object.');
  return problems;
}
