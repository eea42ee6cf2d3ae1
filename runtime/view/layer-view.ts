import { Container, Rectangle } from 'pixi.js';
import type { Camera } from '../world/camera';
import { RADIANS } from '../world/geometry';
import type { Instance } from '../world/instance';
import type { Layer } from '../world/layer';
import type { Scene } from '../world/scene';
import { DepthOrder } from './depth-order';
import { EffectStack } from './effect-stack';
import { InstanceNode, type Painters, PICTURE_VIEW } from './instance-node';
import { quadOf } from './quad';
import { QuadBatch } from './quad-batch';
import { viewOf } from './view-of';

/** A longer move in one step is a jump, and is not smoothed. */
const TELEPORT = 96;
/** Room around the view for effects such as a glow to reach in from off screen. */
const MARGIN = 32;

/** How far behind its true position something is drawn, `lag` being the share of the step still to come. */
function trail(position: number, previous: number, lag: number): number {
  const moved = position - previous;
  return Math.abs(moved) < TELEPORT ? moved * lag : 0;
}

function hasEffect({ effects }: Instance): boolean {
  for (let index = 0; index < effects.length; index++) if (effects[index].enabled) return true;
  return false;
}

/** Draws what a camera sees of one layer. */
export class LayerView {
  /** In pixels of the game's view. */
  readonly root = new Container();
  private readonly world = this.root.addChild(new Container());
  private readonly effects: EffectStack;
  private readonly area = new Rectangle();
  private readonly order: DepthOrder;
  private readonly batches: QuadBatch[] = [];
  private readonly wanted: Container[] = [];
  private wantedCount = 0;
  private batchCount = 0;

  constructor(
    private readonly scene: Scene,
    readonly layer: Layer,
    private readonly painters: Painters,
  ) {
    this.order = new DepthOrder(scene, layer);
    this.effects = new EffectStack(this.root, painters.effects, painters.context);
    this.root.filterArea = this.area;
  }

  update(camera: Camera, lag: number): void {
    const { layer, world } = this;
    this.order.update();
    this.root.visible = layer.visible;
    if (!layer.visible) return;
    const x = camera.x - trail(camera.x, camera.previousX, lag) + camera.joltX;
    const y = camera.y - trail(camera.y, camera.previousY, lag) + camera.joltY;
    const width = camera.view.width * camera.area.width;
    const height = camera.view.height * camera.area.height;
    world.pivot.set(x, y);
    world.position.set(width / 2, height / 2);
    world.scale.set(camera.zoom);
    world.rotation = -(camera.angle + camera.joltAngle) * RADIANS;
    this.area.set(0, 0, width, height);
    if (layer.effects.length > 0) this.effects.update(layer.effects, this.scene.time);
    const radius = world.rotation === 0 ? 0 : Math.hypot(camera.width, camera.height);
    this.fill(x, y, Math.abs(radius || camera.width) / 2 + MARGIN, Math.abs(radius || camera.height) / 2 + MARGIN, lag);
    this.arrange();
  }

  destroy(): void {
    this.order.destroy();
    for (const batch of this.batches) batch.destroy();
    this.effects.destroy();
    this.root.destroy({ children: true });
  }

  private fill(cameraX: number, cameraY: number, reachX: number, reachY: number, lag: number): void {
    const order = this.order.instances;
    const { assets, editing } = this.painters.context;
    let batch: QuadBatch | undefined;
    let blend = '';
    this.wantedCount = this.batchCount = 0;
    for (let index = 0; index < order.length; index++) {
      const instance = order[index];
      if (instance.hidden && !editing) continue;
      const { picture } = instance;
      const x = lag === 0 ? instance.centreX : instance.centreX - trail(instance.x, instance.previousX, lag);
      const y = lag === 0 ? instance.centreY : instance.centreY - trail(instance.y, instance.previousY, lag);
      const { shape } = instance;
      const size =
        instance.width +
        Math.abs(shape.centreX) * instance.scaleX +
        instance.height +
        Math.abs(shape.centreY) * instance.scaleY;
      const seen = Math.abs(x - cameraX) <= reachX + size && Math.abs(y - cameraY) <= reachY + size;
      if (picture === undefined || hasEffect(instance)) {
        if (this.showNode(instance, x, y, seen)) batch = undefined;
      } else if (seen) {
        const quad = quadOf(picture, assets);
        if (batch !== undefined && blend === instance.blend && batch.add(instance, quad, x, y)) continue;
        blend = instance.blend;
        batch = this.nextBatch(instance.blend);
        batch.add(instance, quad, x, y);
      }
    }
    for (let index = 0; index < this.batchCount; index++) this.batches[index].end();
  }

  private showNode(instance: Instance, x: number, y: number, seen: boolean): boolean {
    const { picture } = instance;
    const type = viewOf(instance, this.painters);
    const isBlank = type === PICTURE_VIEW && !picture && !this.painters.context.editing;
    if (isBlank || (!seen && type.space !== 'scene')) return false;
    const node = (instance.drawn as InstanceNode | undefined) ?? new InstanceNode(instance, type, this.painters);
    instance.drawn = node;
    node.update(x, y);
    this.wanted[this.wantedCount++] = node.node;
    return true;
  }

  private nextBatch(blend: Instance['blend']): QuadBatch {
    if (this.batchCount === this.batches.length) this.batches.push(new QuadBatch());
    const batch = this.batches[this.batchCount++];
    batch.begin(blend);
    this.wanted[this.wantedCount++] = batch.mesh;
    return batch;
  }

  /** Changing children makes Pixi rebuild its instructions, so it is done only when they differ. */
  private arrange(): void {
    const { wanted, world } = this;
    const { children } = world;
    let same = 0;
    while (same < this.wantedCount && children[same] === wanted[same]) same++;
    if (same < children.length) world.removeChildren(same);
    for (let index = same; index < this.wantedCount; index++) world.addChild(wanted[index]);
  }
}
