import type { Surroundings } from './surroundings';

const STYLE = `position:fixed;inset:4px 0 auto;margin:0 auto;width:max-content;min-height:44px;padding:0 16px;z-index:9999;
border:2px solid #fff;border-radius:22px;color:#fff;font:600 14px system-ui,sans-serif;cursor:pointer`;

/** Shows above everything, also a game that fills the screen, while the microphone is live. A tap turns that off. */
export class MicrophoneMark {
  private readonly button = document.createElement('button');

  constructor(
    private readonly words: ReturnType<Surroundings['markWords']>,
    turnOff: () => void,
  ) {
    const { button } = this;
    button.style.cssText = STYLE;
    button.popover = 'manual';
    button.onclick = turnOff;
    // Space and Enter belong to the game.
    button.onpointerdown = (event) => {
      event.preventDefault();
      event.stopPropagation();
    };
    document.body.append(button);
    document.addEventListener('fullscreenchange', this.raise);
    this.raise();
  }

  show(isMuted: boolean): void {
    const { button, words } = this;
    button.textContent = `● ${isMuted ? words.muted : words.live} · ${words.turnOff}`;
    button.style.background = isMuted ? '#55536b' : '#c4223b';
  }

  remove(): void {
    document.removeEventListener('fullscreenchange', this.raise);
    this.button.remove();
  }

  private readonly raise = (): void => {
    this.button.togglePopover?.(false);
    this.button.togglePopover?.(true);
  };
}
