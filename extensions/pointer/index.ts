import {
  defineExtension,
  type Instance,
  type InstructionDefinition,
  MOUSE_ID,
  onInstance,
  onScene,
  type Point,
  parameter,
  type Scene,
  type Touch,
} from '../../runtime/extension';

/** How the mouse pointer looks over the game. */
export class Cursor {
  visible = true;
}

/** The last touch taken, of those that began and of those that ended. Ids only grow, so each is taken once. */
class TakenTouches {
  started = 0;
  ended = 0;
  private readonly taken = { started: [] as number[], ended: [] as number[] };

  take(touches: readonly Touch[], moment: 'started' | 'ended'): boolean {
    const fresh = touches.filter((touch) => touch[moment] && touch.id !== MOUSE_ID).map(({ id }) => id);
    const next = fresh.find((id) => !this.taken[moment].includes(id));
    if (next === undefined) return false;
    this.taken[moment] = [...this.taken[moment].filter((id) => fresh.includes(id)), next];
    this[moment] = next;
    return true;
  }
}

const moment = parameter.choice('which', ['started', 'ended']);
const button = parameter.choice('button', ['left', 'right', 'middle']);
const layer = parameter.layer();
const touchId = parameter.number('touch', { label: 'Touch id' });
const touches = onScene.under('Touches');
const point: Point = { x: 0, y: 0 };

function covers(instance: Instance, x: number, y: number): boolean {
  instance.layer.camera.toScene(x, y, point);
  const { left, top, right, bottom } = instance.boundingBox();
  return point.x >= left && point.x <= right && point.y >= top && point.y <= bottom;
}

function isPointedAt(instance: Instance): boolean {
  const { input } = instance.scene.game;
  if (covers(instance, input.cursorX, input.cursorY)) return true;
  for (const { x, y } of input.touches) if (covers(instance, x, y)) return true;
  return false;
}

function startedTouches({ game }: Scene, withMouse: boolean): Touch[] {
  return game.input.touches.filter(({ id, started }) => started && (withMouse || id !== MOUSE_ID));
}

function positions(axis: 'x' | 'y'): InstructionDefinition[][] {
  const letter = axis.toUpperCase();
  return [
    onScene.number(`pointer${letter}`, {
      description: 'Where the mouse or the latest finger is in the scene.',
      keywords: 'mouse cursor',
      parameters: [layer],
      get: (scene, name) =>
        scene.layer(name).camera.toScene(scene.game.input.cursorX, scene.game.input.cursorY, point)[axis],
    }),
    onScene.number(`mouse${letter}`, {
      description: 'Where the mouse is in the scene, whatever fingers do.',
      parameters: [layer],
      get: (scene, name) =>
        scene.layer(name).camera.toScene(scene.game.input.mouseX, scene.game.input.mouseY, point)[axis],
    }),
    touches.number(`touch${letter}`, {
      subject: `the ${letter} of touch {touch}`,
      parameters: [touchId, layer],
      get: (scene, id, name) => {
        const touch = scene.game.input.touch(id);
        return scene.layer(name).camera.toScene(touch?.x ?? 0, touch?.y ?? 0, point)[axis];
      },
    }),
  ];
}

const withMouse = parameter.boolean('withMouse', { label: 'Count the mouse as a touch', default: true });

export default defineExtension({
  id: 'pointer',
  name: 'Mouse and touch',
  description: 'React to clicks, taps and several fingers at once.',
  icon: 'pointer',
  instructions: [
    onInstance.condition('isTapped', {
      name: 'Is clicked or tapped',
      sentence: '{object} is clicked or tapped',
      keywords: 'mouse touch press button',
      run: (it) => it.scene.game.input.touches.some(({ started, x, y }) => started && covers(it, x, y)),
    }),
    onInstance.condition('isHeld', {
      name: 'Is held by a finger or the mouse',
      sentence: '{object} is held by a finger or the mouse',
      keywords: 'touch press button',
      run: (it) => it.scene.game.input.touches.some(({ ended, x, y }) => !ended && covers(it, x, y)),
    }),
    onInstance.condition('isOver', {
      name: 'The pointer is on an object',
      sentence: 'The pointer is on {object}',
      keywords: 'mouse cursor hover touch',
      run: isPointedAt,
    }),
    onScene.condition('isDown', {
      name: 'A button or finger is held down',
      sentence: 'A finger or the {button} mouse button is held down',
      parameters: [button],
      run: ({ game }, name) => game.input.buttons.down.has(name.toLowerCase()),
    }),
    onScene.condition('wasPressed', {
      name: 'A click or tap has just begun',
      sentence: 'A finger or the {button} mouse button was just pressed',
      parameters: [button],
      run: ({ game }, name) => game.input.buttons.pressed.has(name.toLowerCase()),
    }),
    onScene.condition('wasReleased', {
      name: 'A click or tap has just ended',
      sentence: 'A finger or the {button} mouse button was just released',
      parameters: [button],
      run: ({ game }, name) => game.input.buttons.released.has(name.toLowerCase()),
    }),
    ...positions('x'),
    ...positions('y'),
    onScene.number('wheel', {
      name: 'Turn of the mouse wheel',
      description: 'Above 0 when scrolled up.',
      get: ({ game }) => game.input.wheel,
    }),
    onScene.flag('mouseInside', {
      name: 'The mouse is over the game',
      is: 'The mouse is over the game',
      get: ({ game }) => game.input.mouseInside,
    }),
    onScene.flag('cursorVisible', {
      name: 'Visibility of the mouse pointer',
      is: 'The mouse pointer is visible',
      sentence: 'Show the mouse pointer: {value}',
      get: ({ game }) => game.state(Cursor).visible,
      set: ({ game }, visible) => {
        game.state(Cursor).visible = visible;
      },
    }),
    touches.flag('touchActsAsMouse', {
      is: 'Fingers act as the mouse',
      sentence: 'Let fingers act as the mouse: {value}',
      get: ({ game }) => game.input.touchActsAsMouse,
      set: ({ game }, enabled) => {
        game.input.touchActsAsMouse = enabled;
      },
    }),
    touches.number('touchCount', { name: 'Number of touches', get: ({ game }) => game.input.touches.length }),
    touches.number('newTouchCount', {
      name: 'Number of touches that have just begun',
      parameters: [withMouse],
      get: (scene, mouse) => (scene.game.input.touches.length > 0 ? startedTouches(scene, mouse).length : 0),
    }),
    touches.numberExpression('newTouchId', {
      description: 'The id of a touch that has just begun, counting from 0.',
      parameters: [parameter.number('index', { default: 0 }), withMouse],
      run: (scene, index, mouse) => startedTouches(scene, mouse)[index]?.id ?? 0,
    }),
    touches.condition('takeTouch', {
      name: 'Take the next touch',
      sentence: 'Take the next touch that has just {which}',
      hidden: true,
      parameters: [moment],
      run: ({ game }, which) =>
        game.state(TakenTouches).take(game.input.touches, which === 'ended' ? 'ended' : 'started'),
    }),
    touches.numberExpression('takenTouch', {
      hidden: true,
      parameters: [moment],
      run: ({ game }, which) => game.state(TakenTouches)[which === 'ended' ? 'ended' : 'started'],
    }),
    touches.condition('touchEnded', {
      name: 'A touch has ended',
      sentence: 'Touch {touch} has just ended',
      parameters: [touchId],
      run: ({ game }, id) => game.input.touch(id)?.ended ?? false,
    }),
  ],
});
