import type { SceneHooks } from '../extension/definitions';
import type { ObjectDefinition, Point, SceneDefinition } from '../project/types';
import { Camera } from './camera';
import type { EventObject } from './event-object';
import { RADIANS } from './geometry';
import type { Instance } from './instance';
import type { Program, Routine } from './program';
import { Scene } from './scene';
import type { Variable } from './variable';

/** Looks through the camera of the whole, so that the pointer has a position among its parts. */
class PartsCamera extends Camera {
  constructor(private readonly whole: Instance) {
    super(whole.scene.game);
  }

  override toScene(x: number, y: number, result: Point): Point {
    const { layer } = this.whole;
    layer.camera.toScene(x, y, result);
    return this.toParts(result.x, result.y, result);
  }

  override toView(x: number, y: number, result: Point): Point {
    const { whole } = this;
    whole.toScene(x + whole.shape.originX, y + whole.shape.originY, result);
    return whole.layer.camera.toView(result.x, result.y, result);
  }

  follow(): void {
    const { layer, scaleX, scaleY } = this.whole;
    this.toParts(layer.camera.x, layer.camera.y, this);
    this.zoom = layer.camera.zoom * (Math.min(scaleX, scaleY) || 1);
  }

  private toParts(x: number, y: number, result: Point): Point {
    const { centreX, centreY, angle, shape, scaleX, scaleY, flipX, flipY } = this.whole;
    const cos = Math.cos(angle * RADIANS);
    const sin = Math.sin(angle * RADIANS);
    const across = (cos * (x - centreX) + sin * (y - centreY)) / scaleX;
    const down = (cos * (y - centreY) - sin * (x - centreX)) / scaleY;
    result.x = (flipX ? -across : across) + shape.centreX - shape.originX;
    result.y = (flipY ? -down : down) + shape.centreY - shape.originY;
    return result;
  }
}

/** The inside of one instance of a custom object. Its parts are measured from that instance's position. */
export class PartsScene extends Scene {
  private program: Program;
  private readonly camera: PartsCamera;

  constructor(
    override readonly whole: EventObject,
    definition: SceneDefinition,
  ) {
    const { scene } = whole.instance;
    super(scene.game, definition);
    this.program = scene.game.program;
    this.camera = new PartsCamera(whole.instance);
    for (const layer of this.layers) Object.assign(layer, { camera: this.camera, cameras: [this.camera] });
    Object.assign(this, { variables: scene.variables, name: scene.name });
  }

  override variablesOf(owner: string, declare?: () => Variable): Variable {
    return this.whole.instance.scene.variablesOf(owner, declare);
  }

  override routine(id: string): Routine {
    if (this.program !== this.game.program) {
      // After a live edit. What a wait carries fits only the code that it began with.
      this.program = this.game.program;
      this.routines.clear();
      this.suspensions.waiting.length = 0;
    }
    return super.routine(id);
  }

  override step(seconds: number): void {
    this.camera.follow();
    super.step(seconds);
  }

  override announce(moment: keyof SceneHooks): void {
    for (const extension of this.game.hooked[moment]) if (extension.reachesParts) extension[moment]?.(this);
    if (moment === 'beforeEvents') this.whole.runMoment(moment);
  }

  protected override globalObjects(): ObjectDefinition[] {
    return [];
  }
}
