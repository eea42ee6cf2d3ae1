import type { Type } from './evaluate';
import type { Expression } from './expression';

/** Something that is shown or sent, as written, with the formulas in it by their source. */
export interface Template {
  text: string;
  values: Map<string, Expression>;
  tags: string[];
}

export interface Choice {
  label: Template;
  condition?: Expression;
  /** The step that it leads to. */
  to: number;
  line: number;
}

/** A node is a flat list of steps, so that a place in a dialogue is a node's title and a number. */
export type Step = { line: number } & (
  | { is: 'line' | 'command'; template: Template }
  | { is: 'options'; choices: Choice[]; end: number }
  | { is: 'link'; label: Template; node: string }
  | { is: 'set'; name: string; value: Expression }
  | { is: 'declare'; name: string; value: Expression; type?: Type }
  | { is: 'call' | 'jump'; value: Expression }
  | { is: 'skip'; unless?: Expression; to: number }
  | { is: 'stop' }
);

export function templatesOf(step: Step): Template[] {
  if (step.is === 'options') return step.choices.map(({ label }) => label);
  return 'template' in step ? [step.template] : step.is === 'link' ? [step.label] : [];
}

/** The node that a step leads to, if that is known before the game runs. */
export function destinationOf(step: Step): string | undefined {
  if (step.is === 'link') return step.node;
  return step.is === 'jump' && step.value.is === 'value' ? String(step.value.value) : undefined;
}

export function expressionsOf(step: Step): Expression[] {
  const conditions =
    step.is === 'options' ? step.choices.map(({ condition }) => condition) : step.is === 'skip' ? [step.unless] : [];
  const values = templatesOf(step).flatMap((template) => [...template.values.values()]);
  return [...conditions, ...values, 'value' in step ? step.value : undefined].filter((each) => each !== undefined);
}
