import { keyName } from './keys';

/** While its left button is down, the mouse is also listed among the touches, under this id. */
export const MOUSE_ID = 1;

export type Button = 'left' | 'right' | 'middle';

/** Positions are in pixels of the game's view. */
export type InputEvent =
  | { type: 'keyDown' | 'keyUp'; key: string }
  | { type: 'buttonDown' | 'buttonUp'; button: Button }
  | { type: 'mouseMove'; x: number; y: number }
  | { type: 'mouseInside'; inside: boolean }
  | { type: 'wheel'; amount: number }
  | { type: 'touchStart' | 'touchMove' | 'touchEnd'; id: number; x: number; y: number }
  | { type: 'resize'; width: number; height: number }
  | { type: 'resume' | 'blur' }
  /** The latest reading of any other device, such as a gamepad or a tilt sensor. */
  | { type: 'device'; name: string; value: unknown };

export interface Touch {
  id: number;
  x: number;
  y: number;
  started: boolean;
  ended: boolean;
}

/** Things that are held down, and which of them changed in this step. */
class Switches {
  readonly down = new Set<string>();
  readonly pressed = new Set<string>();
  readonly released = new Set<string>();

  press(name: string): void {
    if (!this.down.has(name)) this.pressed.add(name);
    this.down.add(name);
  }

  release(name: string): void {
    this.down.delete(name);
    this.released.add(name);
  }

  endStep(): void {
    if (this.pressed.size > 0) this.pressed.clear();
    if (this.released.size > 0) this.released.clear();
  }
}

/** What the player is doing. It changes only through `apply`, so that a list of events replays a game. */
export class Input {
  readonly keys = new Switches();
  readonly buttons = new Switches();
  /** Includes those that ended in this step. */
  readonly touches: Touch[] = [];
  readonly devices = new Map<string, unknown>();
  lastKey = '';
  /** Where the mouse, or a finger that stands in for it, was last. */
  cursorX = 0;
  cursorY = 0;
  mouseX = 0;
  mouseY = 0;
  mouseInside = true;
  /** Positive when scrolled up in this step. */
  wheel = 0;
  justResumed = false;
  touchActsAsMouse = true;

  isKeyDown(spelling: string): boolean {
    return this.keys.down.size > 0 && this.keys.down.has(keyName(spelling));
  }

  wasKeyPressed(spelling: string): boolean {
    return this.keys.pressed.size > 0 && this.keys.pressed.has(keyName(spelling));
  }

  wasKeyReleased(spelling: string): boolean {
    return this.keys.released.size > 0 && this.keys.released.has(keyName(spelling));
  }

  touch(id: number): Touch | undefined {
    for (const touch of this.touches) if (touch.id === id) return touch;
    return undefined;
  }

  apply(event: InputEvent): void {
    switch (event.type) {
      case 'keyDown':
        this.lastKey = keyName(event.key);
        this.keys.press(this.lastKey);
        break;
      case 'keyUp':
        this.keys.release(keyName(event.key));
        break;
      case 'buttonDown':
        this.buttons.press(event.button);
        if (event.button === 'left') this.startTouch(MOUSE_ID, this.mouseX, this.mouseY);
        break;
      case 'buttonUp':
        this.buttons.release(event.button);
        if (event.button === 'left') this.moveTouch(MOUSE_ID, this.mouseX, this.mouseY, true);
        break;
      case 'mouseMove':
        this.cursorX = this.mouseX = event.x;
        this.cursorY = this.mouseY = event.y;
        this.moveTouch(MOUSE_ID, event.x, event.y, false);
        break;
      case 'touchStart':
      case 'touchMove':
      case 'touchEnd':
        this.applyTouch(event);
        break;
      case 'mouseInside':
        this.mouseInside = event.inside;
        break;
      case 'wheel':
        this.wheel += event.amount;
        break;
      case 'resume':
        this.justResumed = true;
        break;
      case 'blur':
        for (const key of this.keys.down) this.keys.release(key);
        break;
      case 'device':
        this.devices.set(event.name, event.value);
        break;
    }
  }

  endStep(): void {
    this.keys.endStep();
    this.buttons.endStep();
    this.wheel = 0;
    this.justResumed = false;
    for (let index = this.touches.length - 1; index >= 0; index--) {
      this.touches[index].started = false;
      if (this.touches[index].ended) this.touches.splice(index, 1);
    }
  }

  private applyTouch({ type, id, x, y }: Extract<InputEvent, { id: number }>): void {
    if (type === 'touchStart') this.startTouch(id, x, y);
    else this.moveTouch(id, x, y, type === 'touchEnd');
    if (!this.touchActsAsMouse) return;
    this.cursorX = x;
    this.cursorY = y;
    if (type === 'touchStart') this.buttons.press('left');
    if (type === 'touchEnd') this.buttons.release('left');
  }

  private startTouch(id: number, x: number, y: number): void {
    const touch = { id, x, y, started: true, ended: false };
    const known = this.touch(id);
    if (known) Object.assign(known, touch);
    else this.touches.push(touch);
  }

  private moveTouch(id: number, x: number, y: number, ended: boolean): void {
    const touch = this.touch(id);
    if (!touch || touch.ended) return;
    touch.x = x;
    touch.y = y;
    touch.ended = ended;
  }
}
