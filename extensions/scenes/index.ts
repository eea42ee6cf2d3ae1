import { defineExtension, formatColour, onScene, parameter, parseColour, type Scene } from '../../runtime/extension';

const scene = parameter.name('scene', 'scene');

function change({ game }: Scene, type: 'replace' | 'replaceAll' | 'push', name: string): void {
  const next = game.findScene(name);
  if (next) game.sceneChange = { type, scene: next };
  else game.host.log(`There is no scene called “${name}”.`, 'warning');
}

export default defineExtension({
  id: 'scenes',
  name: 'Scenes',
  description: 'Start, change and pause scenes.',
  icon: 'clapperboard',
  instructions: [
    onScene.condition('begins', {
      name: 'At the start of the scene',
      sentence: 'At the start of the scene',
      keywords: 'beginning first',
      run: (current) => current.stepCount === 1,
    }),
    onScene.condition('resumes', {
      name: 'Back from another scene',
      sentence: 'The scene has just been resumed',
      run: (current) => current.justResumed,
    }),
    onScene.condition('gameResumes', {
      name: 'Back from another app',
      sentence: 'The player has just come back to the game',
      run: ({ game }) => game.input.justResumed,
    }),
    onScene.condition('exists', {
      name: 'A scene exists',
      sentence: 'There is a scene called {scene}',
      parameters: [scene],
      run: ({ game }, name) => game.findScene(name) !== undefined,
    }),
    onScene.action('go', {
      name: 'Change the scene',
      sentence: 'Go to the scene {scene}',
      keywords: 'next level switch',
      parameters: [scene, parameter.boolean('endPaused', { label: 'Also end the paused scenes' })],
      run: (current, name, endPaused) => change(current, endPaused ? 'replaceAll' : 'replace', name),
    }),
    onScene.action('restart', {
      name: 'Restart the scene',
      sentence: 'Restart the scene',
      keywords: 'retry again reset',
      run: (current) => change(current, 'replace', current.definition.id),
    }),
    onScene.action('push', {
      name: 'Pause and open another scene',
      sentence: 'Pause this scene and open {scene}',
      parameters: [scene],
      run: (current, name) => change(current, 'push', name),
    }),
    onScene.action('pop', {
      name: 'Go back to the paused scene',
      sentence: 'End this scene and go back to the paused one',
      run: ({ game }) => {
        game.sceneChange = { type: 'pop' };
      },
    }),
    onScene.action('quit', {
      name: 'End the game',
      sentence: 'End the game',
      run: ({ game }) => {
        game.sceneChange = { type: 'quit' };
      },
    }),
    onScene.text('sceneName', { get: (current) => current.name }),
    onScene.text('background', {
      name: 'Background colour',
      value: parameter.colour('colour'),
      get: (current) => formatColour(current.background),
      set: (current, colour) => {
        current.background = parseColour(colour, current.background);
      },
    }),
    onScene.action('addLayout', {
      name: 'Add a layout',
      sentence: 'Add the instances of the layout {layout} at {x}, {y}',
      keywords: 'external level chunk',
      parameters: [
        parameter.name('layout', 'layout'),
        parameter.number('x', { default: 0 }),
        parameter.number('y', { default: 0 }),
      ],
      run: (current, name, x, y) => {
        const layout = current.game.project.layouts.find((candidate) => candidate.name === name);
        for (const placement of layout?.instances ?? []) current.place(placement, x, y);
      },
    }),
  ],
});
