import { defineView, MaskOverlay } from '../../runtime/extension/view';
import { MaskWishes } from '.';

export default defineView({
  connect({ game, overlay }) {
    const masks = new MaskOverlay(overlay);
    return {
      sync() {
        const { shown, withHidden } = game.scene.state(MaskWishes);
        masks.draw(game, shown, undefined, withHidden);
      },
    };
  },
});
