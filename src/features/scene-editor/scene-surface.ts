import { effect, type Signal, signal, untracked } from '@preact/signals';
import { builtInViews } from '../../../extensions/views';
import { formatColour } from '../../../runtime/project/colour';
import type { LayerDefinition } from '../../../runtime/project/types';
import { AssetLibrary } from '../../../runtime/view/asset-library';
import { measureText } from '../../../runtime/view/fonts';
import { createRenderer } from '../../../runtime/view/renderer';
import { Stage } from '../../../runtime/view/stage';
import { Camera } from '../../../runtime/world/camera';
import { type Host, headlessHost } from '../../../runtime/world/host';
import { preference } from '../../app/preference';
import type { Session } from '../../app/session';
import { assetArrivals, readAssetBlob } from '../../storage/asset-store';
import { database } from '../../storage/database';
import { SceneMirror } from './scene-mirror';
import { type SnapSettings, USUAL_SNAPPING } from './snapping';
import { Viewport } from './viewport';

const THUMBNAIL_WIDTH = 480;

/** The one WebGL canvas of a project, which each scene tab borrows. It draws only when something has changed. */
export class SceneSurface {
  readonly host: Host;
  /** Counts the changes to what is shown, for the overlay to follow. */
  readonly revision = signal(0);
  /** Of the scene or layout that is showing. */
  readonly mirror = signal<SceneMirror | undefined>(undefined);
  readonly snapping: Signal<SnapSettings>;
  /** The layer that was last chosen for new instances. */
  readonly chosenLayer = signal('');
  /** Layers that are shown or hidden on this device, whatever they are when the game starts. */
  private readonly shownLayers: Signal<Record<string, boolean>>;
  private readonly assets = new AssetLibrary(({ hash }) => readAssetBlob(hash));
  private readonly viewports = new Map<string, Viewport>();
  private stage: Promise<Stage> | undefined;

  constructor(private readonly session: Session) {
    this.host = headlessHost({ measureText, assetText: (id) => this.assets.text(id) });
    this.snapping = preference(`snapping/${session.doc.id}`, USUAL_SNAPPING);
    this.shownLayers = preference(`shown-layers/${session.doc.id}`, {});
  }

  mirrorOf(owner: string): SceneMirror {
    const { doc, registry } = this.session;
    return untracked(() => new SceneMirror(doc, registry, this.host, owner, (layer) => this.isShown(layer)));
  }

  isShown({ id, visible }: Pick<LayerDefinition, 'id' | 'visible'>): boolean {
    return this.shownLayers.value[id] ?? visible;
  }

  showLayer(id: string, isShown: boolean): void {
    this.shownLayers.value = { ...this.shownLayers.peek(), [id]: isShown };
  }

  /** Where new instances go. */
  activeLayer(scene: string): string {
    const layers = this.session.doc.children('layer', scene, 'layers');
    return (layers.find(({ id }) => id === this.chosenLayer.value) ?? layers.find(({ name }) => !name))?.id ?? '';
  }

  viewportOf(owner: string): Viewport {
    const viewport = this.viewports.get(owner) ?? new Viewport();
    this.viewports.set(owner, viewport);
    return viewport;
  }

  /** Shows a scene inside an element until `signal` is aborted. */
  async show(element: HTMLElement, mirror: SceneMirror, signal: AbortSignal): Promise<void> {
    const { doc } = this.session;
    const viewport = this.viewportOf(mirror.owner);
    let stage: Stage | undefined;
    let request = 0;
    let drawn = { width: 0, height: 0 };
    const draw = (): void => {
      request = 0;
      if (!stage) return;
      drawn = viewport.size.peek();
      this.draw(stage, mirror, drawn, viewport.view.peek(), devicePixelRatio);
      Object.assign(stage.canvas.style, { width: `${drawn.width}px`, height: `${drawn.height}px` });
    };
    const redraw = (): void => {
      request ||= requestAnimationFrame(draw);
    };
    const invalidate = (): void => {
      redraw();
      this.revision.value = this.revision.peek() + 1;
    };
    const stops = [
      doc.subscribe((changed) => {
        // Variables are not drawn.
        if (untracked(() => [...changed].every((id) => doc.kindOf(id) === 'variable'))) return;
        untracked(() => mirror.update(changed));
        invalidate();
      }),
      effect(() => {
        viewport.view.value;
        redraw();
      }),
      effect(() => {
        // Less room only crops the picture. That is what Play does, and the game should not wait for a redraw.
        const { width, height } = viewport.size.value;
        if (width > drawn.width || height > drawn.height) redraw();
      }),
      effect(() => {
        if (this.session.looksChanged.value === 0) return;
        untracked(() => mirror.remeasure());
        invalidate();
      }),
      effect(() => {
        mirror.showLayers();
        invalidate();
      }),
    ];
    this.mirror.value = mirror;
    signal.addEventListener('abort', () => {
      for (const stop of stops) stop();
      cancelAnimationFrame(request);
      if (this.mirror.peek() === mirror) this.mirror.value = undefined;
      if (stage && mirror.owner === doc.settings.firstScene) this.saveThumbnail(stage, mirror);
    });

    this.stage ??= createRenderer(true).then((renderer) => new Stage(renderer, this.assets, builtInViews, true));
    stage = await this.stage;
    if (signal.aborted) return;
    let loaded = this.assets.revision;
    stops.push(
      effect(() => {
        assetArrivals.value;
        this.assets.load(doc.outline()).then(() => {
          if (signal.aborted || this.assets.revision === loaded) return;
          loaded = this.assets.revision;
          mirror.remeasure();
          invalidate();
        });
      }),
    );
    element.prepend(stage.canvas);
    stage.canvas.addEventListener('webglcontextrestored', redraw, { signal });
    redraw();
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
