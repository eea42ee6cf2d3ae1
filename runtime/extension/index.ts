/** All that an extension's `index.ts` may use. Its `view.ts` may also use `./view`. */

export { formatColour, parseColour } from '../project/colour';
export { inEnglish, type Message, message, UserError } from '../project/message';
export type * from '../project/types';
export { Behaviour } from '../world/behaviour';
export type { Body } from '../world/body';
export { Camera } from '../world/camera';
export { containsPoint, overlap, type RayHit, raycast, separate } from '../world/collision';
export { type Effect, effectSettingKey } from '../world/effect';
export { type Game, type Locale, STEP } from '../world/game';
export { angleDifference, clamp, DEGREES, lerp, modulo, RADIANS } from '../world/geometry';
export type { Host, TextStyle } from '../world/host';
export { MOUSE_ID, type Touch } from '../world/input';
export type { Instance } from '../world/instance';
export { KEY_NAMES } from '../world/keys';
export { LaidOutText } from '../world/laid-out-text';
export type { Layer } from '../world/layer';
export type { ObjectKind } from '../world/object-kind';
export {
  countPicked,
  firstPicked,
  forEachPicked,
  keepOnly,
  keepWhere,
  type Picked,
  type Selection,
} from '../world/picked';
export { forEachNear, pickNearest, pickPairs } from '../world/picking';
export { frameSize, Picture } from '../world/picture';
export { Polygon } from '../world/polygon';
export { Random } from '../world/random';
export { restoreGame, saveGame } from '../world/saving/saved-game';
export type { Scene } from '../world/scene';
export { boxShape, type Shape } from '../world/shape';
export { Delay, type Task } from '../world/tasks';
export type { Timers } from '../world/timers';
export { Variable } from '../world/variable';
export { wrap } from '../world/wrap';
export * from './definitions';
export { type Declarer, type InstructionDefinition, onBehaviour, onBody, onInstance, onScene } from './instructions';
export { applyOperator, COMPARISONS, type Operator, type Parameter, parameter, TEXT_COMPARISONS } from './parameters';
export { type PropertySchemas, type PropertyValues, property } from './properties';
export { settingInstructions } from './settings';
