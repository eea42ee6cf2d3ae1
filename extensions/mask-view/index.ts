import { defineExtension, onScene, parameter } from '../../runtime/extension';

export class MaskWishes {
  shown = false;
  withHidden = false;
}

export default defineExtension({
  id: 'mask-view',
  name: 'Collision outlines',
  description: 'Draw collision masks over the game.',
  icon: 'scan',
  instructions: [
    onScene.action('show', {
      name: 'Draw collision masks',
      sentence: 'Draw every collision mask: {shown}',
      keywords: 'debug hitbox',
      parameters: [
        parameter.boolean('shown', { default: true }),
        parameter.boolean('withHidden', { label: 'Also for hidden instances' }),
      ],
      run: (scene, shown, withHidden) => Object.assign(scene.state(MaskWishes), { shown, withHidden }),
    }),
  ],
});
