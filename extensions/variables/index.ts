import {
  type Declarer,
  defineExtension,
  type InstructionDefinition,
  onInstance,
  onScene,
  type Parameter,
  parameter,
  UserError,
  Variable,
} from '../../runtime/extension';

function fromJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new UserError('This text is not JSON: {{text}}', { text: text.slice(0, 40) });
  }
}

/** The same instructions serve for any variable and for the variables of each picked instance. */
function declare(on: Declarer<unknown>, variable: Parameter<Variable>, suffix: string): InstructionDefinition[][] {
  const it = suffix ? '{variable} of {object}' : '{variable}';
  const named = (name: string): string => (suffix ? `${name} of an object` : name);
  const lists = on.under('Lists and structures');
  const child = parameter.text('child');
  return [
    on.number(`number${suffix}`, {
      name: named('Number variable'),
      subject: `the variable ${it}`,
      keywords: 'score lives add increase count',
      expression: false,
      parameters: [variable],
      get: (_, target) => target.number,
      set: (_, target, value) => {
        target.number = value;
      },
    }),
    on.text(`text${suffix}`, {
      name: named('Text variable'),
      subject: `the variable ${it}`,
      expression: false,
      parameters: [variable],
      get: (_, target) => target.text,
      set: (_, target, value) => {
        target.text = value;
      },
    }),
    on.flag(`boolean${suffix}`, {
      name: named('True-or-false variable'),
      is: `The variable ${it} is true`,
      sentence: `Set the variable ${it} to {value}`,
      keywords: 'boolean',
      expression: false,
      parameters: [variable],
      get: (_, target) => target.boolean,
      set: (_, target, value) => {
        target.boolean = value;
      },
    }),
    on.action(`toggle${suffix}`, {
      name: named('Toggle a variable'),
      sentence: `Switch the variable ${it} between true and false`,
      parameters: [variable],
      run: (_, target) => {
        target.boolean = !target.boolean;
      },
    }),
    lists.number(`childCount${suffix}`, {
      name: named('Number of children'),
      subject: `the number of children in ${it}`,
      expression: suffix ? false : 'childCount',
      parameters: [variable],
      get: (_, target) => target.childCount,
    }),
    lists.condition(`hasChild${suffix}`, {
      name: named('A structure has a child'),
      sentence: `${it} has a child called {child}`,
      parameters: [variable, child],
      run: (_, target, name) => target.hasChild(name),
    }),
    lists.action(`removeChild${suffix}`, {
      name: named('Remove a child'),
      sentence: `Remove the child {child} from ${it}`,
      parameters: [variable, child],
      run: (_, target, name) => target.hasChild(name) && target.fields().delete(name),
    }),
    lists.action(`clear${suffix}`, {
      name: named('Empty a list or structure'),
      sentence: `Remove all the children of ${it}`,
      parameters: [variable],
      run: (_, target) => target.clearChildren(),
    }),
    lists.action(`append${suffix}`, {
      name: named('Add a value to a list'),
      sentence: `Add {value} to the end of ${it}`,
      keywords: 'push array',
      parameters: [variable, parameter.any('value')],
      run: (_, target, value) => target.items().push(new Variable(value)),
    }),
    lists.action(`appendCopy${suffix}`, {
      name: named('Add a copy of a variable to a list'),
      sentence: `Add a copy of {source} to the end of ${it}`,
      parameters: [variable, parameter.variable('source')],
      run: (_, target, source) => target.items().push(new Variable(source.toJSON())),
    }),
    lists.action(`removeAt${suffix}`, {
      name: named('Remove from a list'),
      sentence: `Remove the item at position {position} from ${it}`,
      parameters: [variable, parameter.number('position', { default: 0 })],
      run: (_, target, position) => target.type === 'array' && target.items().splice(position, 1),
    }),
    lists.action(`copy${suffix}`, {
      name: named('Copy into a variable'),
      sentence: `Copy {source}, with its children, into ${it}`,
      parameters: [variable, parameter.variable('source')],
      run: (_, target, source) => target.load(source.toJSON()),
    }),
    lists.action(`fromJson${suffix}`, {
      name: named('Read JSON into a variable'),
      sentence: `Read the JSON text {json} into ${it}`,
      parameters: [variable, parameter.text('json')],
      run: (_, target, json) => target.load(fromJson(json)),
    }),
  ];
}

const lists = onScene.under('Lists and structures');
const end = (list: Variable, at: number): Variable | undefined =>
  list.type === 'array' ? list.items().at(at) : undefined;

export default defineExtension({
  id: 'variables',
  name: 'Variables',
  description: 'Remember numbers, texts, lists and structures.',
  icon: 'variable',
  instructions: [
    ...declare(onScene as Declarer<unknown>, parameter.variable(), ''),
    ...declare(onInstance as Declarer<unknown>, parameter.instanceVariable(), 'OfObject'),
    lists.textExpression('toJson', {
      description: 'A variable and its children as JSON text.',
      parameters: [parameter.variable()],
      run: (_, variable) => JSON.stringify(variable),
    }),
    ...(['first', 'last'] as const).flatMap((which) => [
      lists.numberExpression(`${which}Number`, {
        description: `The ${which} item of a list, as a number.`,
        parameters: [parameter.variable()],
        run: (_, list) => end(list, which === 'first' ? 0 : -1)?.number ?? 0,
      }),
      lists.textExpression(`${which}Text`, {
        description: `The ${which} item of a list, as text.`,
        parameters: [parameter.variable()],
        run: (_, list) => end(list, which === 'first' ? 0 : -1)?.text ?? '',
      }),
    ]),
  ],
});
