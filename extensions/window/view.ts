import { defineView } from '../../runtime/extension/view';
import { WindowWishes } from '.';

export default defineView({
  connect({ game }) {
    let changing = false;
    const settle = (): void => {
      changing = false;
      game.state(WindowWishes).fullScreen = Boolean(document.fullscreenElement);
    };
    document.addEventListener('fullscreenchange', settle);
    return {
      sync() {
        const { fullScreen, title } = game.state(WindowWishes);
        if (title && document.title !== title) document.title = title;
        if (changing || fullScreen === Boolean(document.fullscreenElement) || !document.fullscreenEnabled) return;
        if (fullScreen && !navigator.userActivation.isActive) return;
        changing = true;
        (fullScreen ? document.documentElement.requestFullscreen() : document.exitFullscreen()).catch(settle);
      },
    };
  },
});
