import { UserError } from '../../../runtime/extension';
import { evaluate, type Scope, type World } from './evaluate';
import { showValue, type Value } from './expression';
import { replaceValues } from './pieces';
import type { Step, Template } from './steps';
import type { Story, StoryNode } from './story';

/** A line as written, with the values of its formulas by their source. It can be shown in any language. */
export interface Line {
  text: string;
  values: [string, string][];
  tags: string[];
  node: string;
  classic: boolean;
}

export interface Option {
  label: Line;
  isAvailable: boolean;
  /** A step of the same node, or the title of another. */
  to: number | string;
}

export type Beat =
  | { is: 'line'; line: Line }
  | { is: 'command'; text: string; classic: boolean }
  | { is: 'options'; options: Option[] }
  | { is: 'end' };

/** All that changes as a story is played, as plain data. */
export interface Progress {
  /** Empty when no dialogue is running. */
  node: string;
  at: number;
  variables: Map<string, Value>;
  visits: Map<string, number>;
  /** The links of Yarn 1, which are offered when their node ends. */
  links: Option[];
}

export const MAX_SILENT_STEPS = 100_000;

export function freshProgress(): Progress {
  return { node: '', at: 0, variables: new Map(), visits: new Map(), links: [] };
}

export class Runner {
  private readonly scope: Scope;

  constructor(
    private readonly story: Story,
    private readonly progress: Progress,
    world: World,
  ) {
    this.scope = {
      ...world,
      variable: (name) => this.variable(name) ?? 0,
      visits: (node) => progress.visits.get(node) ?? 0,
    };
  }

  variable(name: string): Value | undefined {
    return this.progress.variables.get(name) ?? this.story.defaults.get(name);
  }

  start(title: string): void {
    const node = this.story.nodes.get(title);
    if (!node) throw new UserError('There is no node called “{{node}}”.', { node: title });
    Object.assign(this.progress, { node: title, at: 0, links: [] });
    // Yarn 1 counts a visit on the way in, and Yarn 2 on the way out.
    if (node.classic) this.count(node);
  }

  choose({ to }: Option): void {
    if (typeof to === 'number') this.progress.at = to;
    else this.start(to);
  }

  /** Runs up to the next thing that the game must show or do. */
  next(): Beat {
    const { progress } = this;
    for (let budget = MAX_SILENT_STEPS; budget > 0; budget--) {
      const node = this.story.nodes.get(progress.node);
      if (!node) return { is: 'end' };
      const step = node.steps[progress.at++];
      const beat = step ? this.perform(step, node) : this.finish(node);
      if (beat) return beat;
    }
    throw new UserError('The dialogue jumps round and round in “{{node}}”, so it was stopped.', {
      node: progress.node,
    });
  }

  private perform(step: Step, node: StoryNode): Beat | undefined {
    const { progress, scope } = this;
    if (step.is === 'line') return { is: 'line', line: this.fill(step.template, node) };
    if (step.is === 'command') {
      const values = new Map(this.fill(step.template, node).values);
      const text = replaceValues(step.template.text, (source) => values.get(source.trim()) ?? '');
      return { is: 'command', text: text.trim(), classic: node.classic };
    }
    if (step.is === 'options') {
      const options = step.choices.map(({ label, condition, to }) => ({
        label: this.fill(label, node),
        isAvailable: !condition || Boolean(evaluate(condition, scope)),
        to,
      }));
      if (options.some(({ isAvailable }) => isAvailable)) return { is: 'options', options };
      progress.at = step.end;
    }
    if (step.is === 'link')
      progress.links.push({ label: this.fill(step.label, node), isAvailable: true, to: step.node });
    if (step.is === 'set') progress.variables.set(step.name, evaluate(step.value, scope));
    if (step.is === 'call') evaluate(step.value, scope);
    if (step.is === 'skip' && !(step.unless && evaluate(step.unless, scope))) progress.at = step.to;
    if (step.is === 'jump' || step.is === 'stop') {
      const title = step.is === 'jump' ? String(evaluate(step.value, scope)) : undefined;
      this.leave(node);
      if (title !== undefined) this.start(title);
    }
    return undefined;
  }

  /** A single link is followed without asking. */
  private finish(node: StoryNode): Beat | undefined {
    const { links } = this.progress;
    if (links.length > 1) return { is: 'options', options: links };
    this.leave(node);
    if (links.length === 1) this.choose(links[0]);
    return undefined;
  }

  private leave(node: StoryNode): void {
    if (!node.classic) this.count(node);
    this.progress.node = '';
  }

  private count({ title, headers }: StoryNode): void {
    if (headers.get('tracking') !== 'never') this.progress.visits.set(title, this.scope.visits(title) + 1);
  }

  private fill({ text, values, tags }: Template, { title, classic }: StoryNode): Line {
    const shown = [...values].map(([source, value]): [string, string] => [
      source,
      showValue(evaluate(value, this.scope)),
    ]);
    return { text, values: shown, tags: [...tags], node: title, classic };
  }
}
