import { effect, signal } from '@preact/signals';
import { builtInViews } from '../../../extensions/views';
import { formatColour } from '../../../runtime/project/colour';
import { AssetLibrary } from '../../../runtime/view/asset-library';
import { measureText } from '../../../runtime/view/fonts';
import { Stage } from '../../../runtime/view/stage';
import { Camera } from '../../../runtime/world/camera';
import { type Host, headlessHost } from '../../../runtime/world/host';
import type { Session } from '../../app/session';
import { readAssetBlob } from '../../storage/asset-store';
import { database } from '../../storage/database';
import type { SceneMirror } from './scene-mirror';
import { Viewport } from './viewport';

const THUMBNAIL_WIDTH = 480;

/** The one WebGL canvas of a project, which each scene tab borrows. It draws only when something has changed. */
export class SceneSurface {
  readonly host: Host;
  /** Counts the changes to what is shown, for the overlay to follow. */
  readonly revision = signal(0);
  private readonly assets = new AssetLibrary(({ hash }) => readAssetBlob(hash));
  private readonly viewports = new Map<string, Viewport>();
  private stage: Promise<Stage> | undefined;

  constructor(private readonly session: Session) {
    this.host = headlessHost({ measureText, assetText: (id) => this.assets.text(id) });
  }

  viewportOf(owner: string): Viewport {
    const viewport = this.viewports.get(owner) ?? new Viewport();
    this.viewports.set(owner, viewport);
    return viewport;
  }

  /** Shows a scene inside an element until `signal` is aborted. */
  async show(element: HTMLElement, mirror: SceneMirror, signal: AbortSignal): Promise<void> {
    const { doc } = this.session;
    this.stage ??= Stage.create(this.assets, builtInViews, true);
    const stage = await this.stage;
    if (signal.aborted) return;
    const viewport = this.viewportOf(mirror.owner);
    let request = 0;
    const draw = (): void => {
      request = 0;
      this.draw(stage, mirror, viewport.size.peek(), viewport.view.peek(), devicePixelRatio);
    };
    const invalidate = (): void => {
      request ||= requestAnimationFrame(draw);
      this.revision.value = this.revision.peek() + 1;
    };
    const stops = [
      doc.subscribe((changed) => {
        mirror.update(changed);
        invalidate();
      }),
      effect(() => {
        viewport.view.value;
        viewport.size.value;
        invalidate();
      }),
      effect(() => {
        const before = this.assets.revision;
        this.assets.load(doc.outline()).then(() => {
          if (signal.aborted || this.assets.revision === before) return;
          mirror.rebuild();
          invalidate();
        });
      }),
    ];
    mirror.rebuild();
    element.prepend(stage.canvas);
    stage.canvas.addEventListener('webglcontextrestored', invalidate, { signal });
    signal.addEventListener('abort', () => {
      for (const stop of stops) stop();
      cancelAnimationFrame(request);
      if (mirror.owner === doc.settings.firstScene) this.saveThumbnail(stage, mirror);
    });
  }

  close(): void {
    // After the tab that is showing has let go of it.
    setTimeout(() =>
      this.stage
        ?.then(
          (stage) => stage.destroy(),
          () => {},
        )
        .then(() => this.assets.destroy()),
    );
  }

  private draw(
    stage: Stage,
    mirror: SceneMirror,
    size: { width: number; height: number },
    view: Pick<Camera, 'x' | 'y' | 'zoom'>,
    density: number,
  ): void {
    stage.resize(size.width, size.height, density);
    stage.draw(mirror.scene, 0, Object.assign(new Camera(size), view));
  }

  private saveThumbnail(stage: Stage, mirror: SceneMirror): void {
    const { id, width, height } = this.session.doc.settings;
    const zoom = THUMBNAIL_WIDTH / Math.max(width, height);
    const size = { width: Math.ceil(width * zoom), height: Math.ceil(height * zoom) };
    const context = Object.assign(document.createElement('canvas'), size).getContext('2d');
    if (!context || mirror.instances.size === 0) return;
    this.draw(stage, mirror, size, { x: width / 2, y: height / 2, zoom }, 1);
    context.fillStyle = formatColour(mirror.scene.background);
    context.fillRect(0, 0, size.width, size.height);
    context.drawImage(stage.canvas, 0, 0);
    // A thumbnail that cannot be stored is no loss.
    context.canvas.toBlob(
      (thumbnail) => thumbnail && database.projects.update(id, { thumbnail }).catch(() => {}),
      'image/webp',
    );
  }
}
