import type { Stage } from '../view/stage';
import type { Game } from '../world/game';

/** Denser screens gain little from more pixels, and cheap tablets cannot fill them. */
const MAX_PIXEL_RATIO = 2;

function element(style: string, parent: HTMLElement): HTMLElement {
  const created = parent.appendChild(document.createElement('div'));
  created.style.cssText = style;
  return created;
}

/** The page of a game: the canvas fitted to the window, a loading bar, and a place for a fatal message. */
export class Screen {
  private readonly page = element(
    'position:fixed;inset:0;display:grid;place-content:center;background:#000;color:#fff;font:18px system-ui,sans-serif;overflow:hidden',
    document.body,
  );
  private readonly bar = this.page.appendChild(document.createElement('progress'));
  private readonly frame = element('position:relative;display:none', this.page);
  readonly overlay = element('position:absolute;inset:0;pointer-events:none;overflow:hidden', this.frame);
  private fitted = '';

  showProgress(share: number): void {
    this.bar.value = share;
  }

  showFailure(text: string): void {
    this.page.replaceChildren();
    const notice = element('max-width:32em;padding:1em;text-align:center', this.page);
    notice.role = 'alert';
    notice.textContent = text;
  }

  showCanvas(canvas: HTMLCanvasElement): void {
    this.bar.remove();
    canvas.style.cssText = 'display:block;width:100%;height:100%;touch-action:none;outline:none';
    this.frame.prepend(canvas);
    this.frame.style.display = 'block';
  }

  /** The size that the game's view should have in this window. */
  wantedSize({ width, height, adapt }: Game): { width: number; height: number } {
    const ratio = window.innerWidth / window.innerHeight;
    if (!(ratio > 0 && Number.isFinite(ratio))) return { width, height };
    if (adapt === 'width') return { width: Math.round(height * ratio), height };
    return { width, height: adapt === 'height' ? Math.round(width / ratio) : height };
  }

  fit({ width, height }: Game, stage: Stage): void {
    const scale = Math.min(window.innerWidth / width, window.innerHeight / height) || 1;
    const resolution = scale * Math.min(MAX_PIXEL_RATIO, window.devicePixelRatio);
    const key = `${width} ${height} ${resolution}`;
    if (key === this.fitted) return;
    this.fitted = key;
    this.frame.style.width = `${width * scale}px`;
    this.frame.style.height = `${height * scale}px`;
    stage.resize(width, height, resolution);
  }
}
