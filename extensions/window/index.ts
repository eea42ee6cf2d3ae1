import { defineExtension, onScene, parameter } from '../../runtime/extension';

/** What the game asks of the browser's window. */
export class WindowWishes {
  fullScreen = false;
  title = '';
}

const ADAPTATIONS = ['none', 'width', 'height'] as const;

export default defineExtension({
  id: 'window',
  name: 'Window',
  description: 'The size of the game’s view, full screen and links.',
  icon: 'maximize',
  instructions: [
    onScene.number('screenWidth', { name: 'Width of the game’s view', get: ({ game }) => game.width }),
    onScene.number('screenHeight', { name: 'Height of the game’s view', get: ({ game }) => game.height }),
    onScene.action('resize', {
      name: 'Resize the game’s view',
      sentence: 'Resize the game’s view to {width} by {height}',
      keywords: 'resolution',
      parameters: [parameter.number('width'), parameter.number('height')],
      run: ({ game }, width, height) => width >= 1 && height >= 1 && game.resize(width, height),
    }),
    onScene.text('adaptedSide', {
      name: 'Side that grows to fill the window',
      value: parameter.choice('side', ADAPTATIONS),
      get: ({ game }) => game.adapt,
      set: ({ game }, side) => {
        game.adapt = ADAPTATIONS.find((known) => known === side) ?? 'none';
      },
    }),
    onScene.flag('fullScreen', {
      is: 'The game fills the screen',
      sentence: 'Fill the screen: {value}',
      description: 'Browsers allow this only at the player’s next tap or key.',
      get: ({ game }) => game.state(WindowWishes).fullScreen,
      set: ({ game }, wanted) => {
        game.state(WindowWishes).fullScreen = wanted;
      },
    }),
    onScene.text('windowTitle', {
      get: ({ game }) => game.state(WindowWishes).title || game.project.name,
      set: ({ game }, title) => {
        game.state(WindowWishes).title = title;
      },
    }),
    onScene.action('openLink', {
      name: 'Open a web page',
      sentence: 'Open the web page {address}',
      keywords: 'url link',
      parameters: [parameter.text('address')],
      run: ({ game }, address) => game.host.openLink(address),
    }),
  ],
});
