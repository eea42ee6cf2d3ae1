import { defineExtension, onScene, parameter, type Scene, UserError } from '../../runtime/extension';
import { boxType } from './box';
import { Dialogue, functionNamed, storyOf, withoutDollar } from './dialogue';
import { showValue } from './yarn/expression';
import { onLine } from './yarn/nodes';
import { functionsOf } from './yarn/story';

const of = ({ game }: Scene): Dialogue => game.state(Dialogue);
const nodeTags = (scene: Scene): string[] => of(scene).story.nodes.get(of(scene).node)?.tags ?? [];
const lineOf = (scene: Scene) => (of(scene).stage === 'text' ? of(scene).shown : undefined);

function optionText(scene: Scene, index: number): string {
  const option = of(scene).options[index];
  return option ? of(scene).show(option.label).text : '';
}

/** The values in the brackets of a tag such as `mood(sad,tired)`. */
function tagValues(tags: readonly string[], name: string): string[] | undefined {
  const tag = tags.find((each) => each === name || each.startsWith(`${name}(`) || each.startsWith(`${name}:`));
  return tag
    ?.slice(name.length + 1)
    .replace(/\)$/, '')
    .split(',');
}

const node = parameter.name('node', 'node');
const number = parameter.number('number', { label: 'Number, from 0', default: 0 });
const variable = parameter.text('name');
const lines = onScene.under('Dialogue lines');
const options = onScene.under('Dialogue options');
const memory = onScene.under('Dialogue memory');

export default defineExtension({
  id: 'dialogue',
  name: 'Dialogue',
  description: 'Conversations with choices, written in Yarn.',
  icon: 'message-square-text',
  objects: [boxType],
  requires: ['gamepad'],
  saved: { dialogue: Dialogue },
  functionsCalled: (project) =>
    [...functionsOf(storyOf(project))].flatMap((name) => functionNamed(project, name)?.id ?? []),
  problemsIn: (project) =>
    storyOf(project).problems.map(({ source, line, message }) => ({ node: source, message: onLine(line, message) })),
  beforeObjects(scene) {
    const dialogue = scene.game.states.get(Dialogue) as Dialogue | undefined;
    try {
      dialogue?.pass(scene.elapsed);
    } catch (error) {
      scene.game.fault(scene.definition.id, error);
    }
    if (dialogue) dialogue.isBoxed = false;
  },
  instructions: [
    onScene.action('start', {
      name: 'Start a dialogue',
      sentence: 'Start the dialogue at {node}',
      keywords: 'talk conversation yarn branch',
      parameters: [node],
      run: (scene, title) => of(scene).start(title),
    }),
    onScene.action('stop', {
      name: 'Stop the dialogue',
      sentence: 'Stop the dialogue',
      run: (scene) => of(scene).stop(),
    }),
    onScene.condition('isRunning', {
      name: 'A dialogue is running',
      sentence: 'A dialogue is running',
      run: (scene) => of(scene).stage !== '',
    }),
    onScene.action('loadFile', {
      name: 'Load a dialogue from a file',
      sentence: 'Load the dialogue in {file}',
      description: 'It takes the place of the dialogue that is written in the project.',
      parameters: [{ ...parameter.asset('file', 'json'), of: undefined }],
      run(scene, name) {
        const asset = scene.game.asset(name)?.id;
        if (!asset) throw new UserError('There is no file called “{{name}}”.', { name });
        of(scene).load({ asset });
      },
    }),
    onScene.action('loadVariable', {
      name: 'Load a dialogue from a variable',
      sentence: 'Load the dialogue in the variable {variable}',
      parameters: [parameter.variable()],
      run: (scene, given) => of(scene).load({ text: given.isCollection ? JSON.stringify(given) : given.text }),
    }),
    onScene.action('unload', {
      name: 'Go back to the project’s dialogue',
      sentence: 'Use the dialogue that is written in the project',
      run: (scene) => of(scene).load(undefined),
    }),
    onScene.condition('commandCalled', {
      name: 'The dialogue gave a command',
      sentence: 'The dialogue gave the command {command}',
      description: 'True once for each <<command>>.',
      parameters: [parameter.text('command')],
      run: (scene, name) => of(scene).takeCommand(name),
    }),
    onScene.textExpression('commandParameter', {
      parameters: [number],
      run: (scene, at) => of(scene).command[Math.max(0, at) + 1] ?? '',
    }),
    onScene.numberExpression('commandParameterCount', { run: (scene) => Math.max(0, of(scene).command.length - 1) }),
    onScene.text('dialogueNode', { name: 'Current node', value: node, get: (scene) => of(scene).node }),
    onScene.condition('hasNode', {
      name: 'A node exists',
      sentence: 'The dialogue has a node called {node}',
      parameters: [parameter.text('node')],
      run: (scene, title) => of(scene).story.nodes.has(title),
    }),
    onScene.condition('nodeHasTag', {
      name: 'The node has a tag',
      sentence: 'The current node has the tag {tag}',
      parameters: [parameter.text('tag')],
      run(scene, tag) {
        const values = tagValues(nodeTags(scene), tag);
        if (values) of(scene).tagValues = values;
        return values !== undefined;
      },
    }),
    onScene.textExpression('nodeTags', { run: (scene) => nodeTags(scene).join(',') }),
    onScene.textExpression('nodeTag', { parameters: [number], run: (scene, at) => nodeTags(scene)[at] ?? '' }),
    onScene.textExpression('tagParameter', {
      description: 'A value in the brackets of the tag that was tested last, such as mood(sad).',
      parameters: [number],
      run: (scene, at) => of(scene).tagValues[at] ?? '',
    }),
    onScene.textExpression('nodeText', {
      run: (scene) => of(scene).story.nodes.get(of(scene).node)?.body.join('\n') ?? '',
    }),

    lines.action('next', {
      name: 'Go to the next line',
      sentence: 'Go to the next line of dialogue',
      run: (scene) => of(scene).next(),
    }),
    lines.condition('lineIs', {
      name: 'Type of the line',
      sentence: 'The dialogue is at {type}',
      parameters: [parameter.choice('type', ['text', 'options', 'command'])],
      run: (scene, type) => of(scene).stage === type || (type === 'command' && of(scene).commands.length > 0),
    }),
    lines.action('type', {
      name: 'Type the next letter',
      sentence: 'Type {letters} more letters of the line',
      keywords: 'scroll typewriter clipped',
      parameters: [parameter.number('letters', { default: 1 })],
      run: (scene, letters) => of(scene).type(letters),
    }),
    lines.action('finishTyping', {
      name: 'Type the rest of the line',
      sentence: 'Type the rest of the line at once',
      run: (scene) => of(scene).finishTyping(),
    }),
    lines.condition('isTyped', {
      name: 'The line is fully typed',
      sentence: 'The line is fully typed',
      run: (scene) => of(scene).isTyped,
    }),
    lines.condition('lineHasTag', {
      name: 'The line has a tag',
      sentence: 'The line has the tag {tag}',
      parameters: [parameter.text('tag')],
      run(scene, tag) {
        const values = lineOf(scene) && tagValues(of(scene).line?.tags ?? [], tag.replace(/^#/, ''));
        if (values) of(scene).tagValues = values;
        return values !== undefined;
      },
    }),
    lines.condition('isInMarkup', {
      name: 'Typing is inside markup',
      sentence: 'The letter being typed is inside the markup {markup}',
      parameters: [parameter.text('markup')],
      run: (scene, name) =>
        lineOf(scene)?.marks.some(
          (mark) => mark.name === name && mark.start <= of(scene).typed && of(scene).typed <= mark.end,
        ) ?? false,
    }),
    lines.textExpression('lineText', {
      description: 'The whole line, with the speaker’s name.',
      run: (scene) => lineOf(scene)?.text ?? '',
    }),
    lines.textExpression('typedText', {
      description: 'As much of the line as has been typed.',
      run: (scene) => (lineOf(scene) ? of(scene).typedText : ''),
    }),
    lines.textExpression('speech', {
      description: 'The line without the speaker’s name.',
      run: (scene) => lineOf(scene)?.text.slice(of(scene).shown.speechStart) ?? '',
    }),
    lines.text('speaker', { get: (scene) => lineOf(scene)?.speaker ?? '' }),

    options.action('choose', {
      name: 'Choose an option',
      sentence: 'Choose option {number}',
      parameters: [number],
      run: (scene, at) => of(scene).choose(at),
    }),
    options.action('select', {
      name: 'Highlight an option',
      sentence: 'Highlight option {number}',
      parameters: [number],
      run: (scene, at) => of(scene).select(at),
    }),
    options.action('selectNext', {
      name: 'Highlight the next option',
      sentence: 'Highlight the next option',
      run: (scene) => of(scene).moveSelection(1),
    }),
    options.action('selectPrevious', {
      name: 'Highlight the previous option',
      sentence: 'Highlight the previous option',
      run: (scene) => of(scene).moveSelection(-1),
    }),
    options.action('confirm', {
      name: 'Choose the highlighted option',
      sentence: 'Choose the highlighted option',
      run: (scene) => of(scene).choose(of(scene).selected),
    }),
    options.condition('selectionChanged', {
      name: 'The highlighted option has changed',
      sentence: 'The highlighted option has changed',
      description: 'Also true when options appear, and it then highlights the first.',
      run(scene) {
        const dialogue = of(scene);
        const { selectionChanged } = dialogue;
        if (selectionChanged)
          Object.assign(dialogue, { selectionChanged: false, selected: Math.max(0, dialogue.selected) });
        return selectionChanged;
      },
    }),
    options.number('optionCount', { name: 'Number of options', get: (scene) => of(scene).options.length }),
    options.number('highlightedOption', { get: (scene) => Math.max(0, of(scene).selected) }),
    options.textExpression('optionText', { parameters: [number], run: optionText }),
    options.textExpression('optionList', {
      description: 'All options as one text, with a mark before the highlighted one.',
      parameters: [parameter.text('mark', { default: '>' }), parameter.text('after', { default: '\n' })],
      run: (scene, mark, after) =>
        of(scene)
          .options.map(
            (_, at) => `${at === of(scene).selected ? mark : mark ? '  ' : ' '}${optionText(scene, at)}${after}`,
          )
          .join(''),
    }),

    memory.condition('visited', {
      name: 'A node was visited',
      sentence: 'The node {node} was visited',
      parameters: [node],
      run: (scene, title) => of(scene).progress.visits.has(title || of(scene).node),
    }),
    memory.number('visitCount', {
      subject: 'the number of visits to {node}',
      parameters: [node],
      get: (scene, title) => of(scene).progress.visits.get(title) ?? 0,
    }),
    memory.textExpression('visitedNodes', { run: (scene) => [...of(scene).progress.visits.keys()].join(',') }),
    memory.number('dialogueNumber', {
      subject: 'the dialogue’s number {name}',
      parameters: [variable],
      get: (scene, name) => Number(of(scene).variable(name)) || 0,
      set: (scene, name, value) => of(scene).progress.variables.set(withoutDollar(name), value),
    }),
    memory.text('dialogueText', {
      subject: 'the dialogue’s text {name}',
      parameters: [variable],
      get: (scene, name) => showValue(of(scene).variable(name) ?? ''),
      set: (scene, name, value) => of(scene).progress.variables.set(withoutDollar(name), value),
    }),
    memory.flag('dialogueFlag', {
      name: 'Dialogue’s true or false',
      is: 'The dialogue’s {name} is true',
      sentence: 'Set the dialogue’s {name} to {value}',
      parameters: [variable],
      get: (scene, name) => Boolean(of(scene).variable(name)),
      set: (scene, name, value) => of(scene).progress.variables.set(withoutDollar(name), value),
    }),
    memory.action('save', {
      name: 'Copy the dialogue’s memory',
      sentence: 'Copy the dialogue’s variables and visits to {variable}',
      parameters: [parameter.variable()],
      run: (scene, target) => of(scene).save(target),
    }),
    memory.action('restore', {
      name: 'Restore the dialogue’s memory',
      sentence: 'Restore the dialogue’s variables and visits from {variable}',
      parameters: [parameter.variable()],
      run: (scene, source) => of(scene).restore(source),
    }),
    memory.action('forget', {
      name: 'Clear the dialogue’s memory',
      sentence: 'Forget the dialogue’s variables and visits',
      run: (scene) => Object.assign(of(scene).progress, { variables: new Map(), visits: new Map() }),
    }),
  ],
});
