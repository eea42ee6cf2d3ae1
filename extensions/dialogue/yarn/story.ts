import { type Message, message, UserError } from '../../../runtime/extension';
import { readBody } from './body';
import { evaluate, type Scope } from './evaluate';
import { partsOf, type Value } from './expression';
import { type Problem, readNodes, type WrittenNode } from './nodes';
import { destinationOf, expressionsOf, type Step, templatesOf } from './steps';
import { Types } from './types';

export interface StoryNode extends WrittenNode {
  steps: Step[];
}

/** Some scripts, read as one. What has a problem is left out, and the rest plays. */
export interface Story {
  nodes: Map<string, StoryNode>;
  /** What each variable holds until it is set. */
  defaults: Map<string, Value>;
  fileTags: string[];
  problems: Problem[];
}

const BLANKS = { number: 0, string: '', boolean: false };
const MAX_ROUNDS = 20;
const NOTHING: Scope = { variable: () => 0, visits: () => 0, random: () => 0, call: () => undefined };

type Report = (line: number, message: Message) => void;

function eachStep({ nodes, problems }: Story, visit: (step: Step, node: StoryNode, report: Report) => void): void {
  for (const node of nodes.values()) {
    const report: Report = (line, found) => problems.push({ source: node.source, line, message: found });
    for (const step of node.steps) visit(step, node, report);
  }
}

function checkNames(story: Story): void {
  const ids = new Set<string>();
  eachStep(story, (step, _, report) => {
    const node = destinationOf(step);
    if (node !== undefined && !story.nodes.has(node))
      report(step.line, message('There is no node called “{{node}}”.', { node }));
    for (const [index, { tags }] of templatesOf(step).entries()) {
      const tag = tags.find((each) => each.startsWith('line:'));
      if (tag && ids.has(tag))
        report(
          step.is === 'options' ? step.choices[index].line : step.line,
          message('Another line already has the tag #{{tag}}.', { tag }),
        );
      if (tag) ids.add(tag);
    }
  });
}

function checkTypes(story: Story): void {
  const types = new Types();
  const check = (step: Step, { classic }: StoryNode, report: Report): void => {
    try {
      if (!classic) types.check(step);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      if (types.isFinal) report(step.line, error.detail);
    }
  };
  eachStep(story, (step, node, report) => {
    if (step.is !== 'declare') return;
    const name = `$${step.name}`;
    if (story.defaults.has(step.name)) report(step.line, message('{{name}} is declared twice.', { name }));
    else if (partsOf(step.value).some(({ is }) => is === 'variable' || is === 'call'))
      report(step.line, message('{{name}} must be declared with a plain value.', { name }));
    else story.defaults.set(step.name, evaluate(step.value, NOTHING));
    check(step, node, report);
  });
  for (let round = 0, learnt = -1; round < MAX_ROUNDS && learnt < types.known.size; round++) {
    learnt = types.known.size;
    eachStep(story, check);
  }
  types.isFinal = true;
  eachStep(story, check);
  for (const [name, type] of types.known)
    if (name[0] === '$' && !story.defaults.has(name.slice(1))) story.defaults.set(name.slice(1), BLANKS[type]);
}

export function readStory(scripts: readonly { id: string; source: string }[]): Story {
  const story: Story = { nodes: new Map(), defaults: new Map(), fileTags: [], problems: [] };
  const { problems } = story;
  for (const { id, source } of scripts) {
    const { nodes, tags } = readNodes(id, source, problems);
    story.fileTags.push(...tags);
    for (const node of nodes) {
      const { title, line } = node;
      if (story.nodes.has(title))
        problems.push({ source: id, line, message: message('Another node is already called “{{title}}”.', { title }) });
      else story.nodes.set(title, { ...node, steps: readBody(node, problems) });
    }
  }
  checkNames(story);
  checkTypes(story);
  problems.sort((a, b) => a.line - b.line);
  return story;
}

/** The names of all functions that a story calls. */
export function functionsOf({ nodes }: Story): Set<string> {
  const parts = [...nodes.values()].flatMap(({ steps }) => steps.flatMap(expressionsOf).flatMap(partsOf));
  return new Set(parts.flatMap((part) => (part.is === 'call' ? part.name : [])));
}
