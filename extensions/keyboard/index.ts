import { defineExtension, onScene, parameter } from '../../runtime/extension';

const key = parameter.key('key', { default: 'Space' });

export default defineExtension({
  id: 'keyboard',
  name: 'Keyboard',
  description: 'React to keys.',
  icon: 'keyboard',
  instructions: [
    onScene.condition('isDown', {
      name: 'A key is held down',
      sentence: 'The key {key} is held down',
      keywords: 'pressed',
      parameters: [key],
      run: ({ game }, name) => game.input.isKeyDown(name),
    }),
    onScene.condition('wasPressed', {
      name: 'A key was just pressed',
      sentence: 'The key {key} was just pressed',
      parameters: [key],
      run: ({ game }, name) => game.input.wasKeyPressed(name),
    }),
    onScene.condition('wasReleased', {
      name: 'A key was just released',
      sentence: 'The key {key} was just released',
      parameters: [key],
      run: ({ game }, name) => game.input.wasKeyReleased(name),
    }),
    onScene.condition('anyDown', {
      name: 'Any key is held down',
      sentence: 'Any key is held down',
      run: ({ game }) => game.input.keys.down.size > 0,
    }),
    onScene.condition('anyReleased', {
      name: 'Any key was just released',
      sentence: 'Any key was just released',
      run: ({ game }) => game.input.keys.released.size > 0,
    }),
    onScene.textExpression('lastKey', {
      description: 'The name of the last key pressed.',
      run: ({ game }) => game.input.lastKey,
    }),
  ],
});
