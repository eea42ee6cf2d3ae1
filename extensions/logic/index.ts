import { defineExtension, onInstance, onScene, parameter } from '../../runtime/extension';

const inFunctions = onScene.under('Functions');

/** Holds the place of a faulty formula in an imported game, which relies on the rest of its event running. */
const broken = { hidden: true, parameters: [parameter.text('formula')] } as const;

export default defineExtension({
  id: 'logic',
  name: 'Logic',
  description: 'Combine conditions, compare values and run things only once.',
  icon: 'git-branch',
  instructions: [
    onScene.intrinsic('condition', 'once', {
      name: 'Trigger once',
      sentence: 'Trigger once',
      description: 'Lets the event run only at the moment the conditions above it become true.',
    }),
    onInstance.intrinsic('condition', 'onceEach', {
      name: 'Once for each instance',
      sentence: 'Once for each {object}',
      description: 'Keeps the instances for which the conditions above it have only just become true.',
      keywords: 'trigger',
    }),
    onScene.intrinsic('condition', 'or', { name: 'Or', sentence: 'If one of these is true:', keywords: 'any either' }),
    onScene.intrinsic('condition', 'and', { name: 'And', sentence: 'If all of these are true:' }),
    onScene.intrinsic('condition', 'not', {
      name: 'Not',
      sentence: 'If it is not true that:',
      description: 'The conditions inside still narrow the picked instances.',
    }),
    onScene.intrinsic('condition', 'none', {
      name: 'None of them',
      sentence: 'If there is none for which:',
      description: 'True when no instance passes the conditions inside. What is picked stays as it was.',
    }),
    onScene.number('compareNumbers', {
      name: 'Compare two numbers',
      subject: '{number}',
      expression: false,
      parameters: [parameter.number('number')],
      get: (_, number) => number,
    }),
    onScene.text('compareTexts', {
      name: 'Compare two texts',
      subject: '{text}',
      expression: false,
      parameters: [parameter.text('text')],
      get: (_, text) => text,
    }),
    onScene.condition('isTrue', {
      name: 'A formula is true',
      sentence: '{formula} is true',
      description: 'Tests a formula such as Score > 10 and Lives > 0.',
      parameters: [parameter.boolean('formula', { default: true })],
      run: (_, formula) => formula,
    }),
    onScene.action('log', {
      name: 'Write to the console',
      sentence: 'Write {text} to the console',
      keywords: 'log debug print',
      parameters: [parameter.text('text'), parameter.choice('level', ['info', 'warning', 'error'])],
      run: ({ game }, text, level) => game.host.log(text, level === 'warning' || level === 'error' ? level : 'info'),
    }),
    onScene.numberExpression('brokenNumber', {
      ...broken,
      warning: '“{{text}}” has a mistake, so it counts as 0.',
      run: () => 0,
    }),
    onScene.textExpression('brokenText', {
      ...broken,
      warning: '“{{text}}” has a mistake, so it counts as empty.',
      run: () => '',
    }),
    inFunctions.intrinsic('action', 'result', {
      name: 'Set the result',
      sentence: 'Set the result of this function to {value}',
      keywords: 'return',
      parameters: [parameter.any('value')],
    }),
    inFunctions.intrinsic('action', 'finish', {
      name: 'Finish this function',
      sentence: 'Let the events that wait for this function go on',
    }),
  ],
});
