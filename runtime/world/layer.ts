import type { LayerDefinition } from '../project/types';
import { Camera } from './camera';
import { createEffects, type Effect } from './effect';
import type { Game } from './game';

export class Layer {
  name: string;
  readonly camera: Camera;
  /** `camera`, and any more that share the screen with it. */
  readonly cameras: Camera[];
  effects: Effect[];
  visible: boolean;
  timeScale = 1;
  /** The depth given to instances that events create here. */
  defaultZ = 0;
  /** For the view: these count the instances that have come here, and those that have left or changed depth. */
  arrivals = 0;
  upsets = 0;

  constructor(
    public definition: LayerDefinition,
    game: Game,
  ) {
    this.name = definition.name;
    this.visible = definition.visible;
    this.camera = new Camera(game);
    this.cameras = [this.camera];
    this.effects = createEffects(definition.effects, game.registry);
  }
}
