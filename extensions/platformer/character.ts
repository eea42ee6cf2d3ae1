import { Behaviour, clamp, type Instance } from '../../runtime/extension';
import { grabLedge } from './ledges';
import type { Platform } from './platform';
import { type CharacterSettings, CONTROLS } from './settings';
import { Terrain } from './terrain';
import { followGround } from './walking';

/** How far a stick must lean to count as a key; twice as far up or down, which are easy to lean into by accident. */
const STICK_THRESHOLD = 0.3;

export type Stance = 'falling' | 'jumping' | 'standing' | 'climbing' | 'hanging';

/** Runs, jumps, climbs and hangs. Each step moves sideways first, then up or down, then looks for the floor. */
export class Character extends Behaviour {
  readonly settings: CharacterSettings;
  readonly terrain: Terrain;
  stance: Stance = 'falling';
  /** What it stands on or hangs from. */
  support: Platform | undefined = undefined;
  /** Sideways, in pixels a second. */
  speed = 0;
  fallSpeed = 0;
  riseSpeed = 0;
  canJump = false;
  facingLeft = false;
  /** The controls for the coming step, and those used in the last one, as bits of `CONTROLS`. */
  controls = 0;
  lastControls = 0;
  /** How far it moved in the last step. */
  movedX = 0;
  movedY = 0;

  private supportX = 0;
  private supportY = 0;
  private lastHeight = 0;
  private jumpTime = 0;
  private jumpHeld = false;
  private takingOff = false;
  /** The move asked for in this step. */
  private wantedX = 0;
  private wantedY = 0;

  constructor(instance: Instance, settings: CharacterSettings) {
    super(instance);
    this.settings = { ...settings };
    this.terrain = new Terrain(instance);
  }

  get floor(): Platform | undefined {
    return this.stance === 'standing' ? this.support : undefined;
  }

  /** Moving under its own power or by gravity, by at least `least` pixels a step. */
  isMoving(least: number): boolean {
    const moved = Math.abs(this.movedX) >= least || Math.abs(this.movedY) >= least;
    return (moved && (this.speed !== 0 || this.stance === 'climbing')) || this.riseSpeed !== 0 || this.fallSpeed !== 0;
  }

  land(platform: Platform): void {
    this.become('standing', platform);
    this.canJump = true;
    this.fallSpeed = 0;
  }

  fall(): void {
    if (this.stance !== 'jumping' && this.stance !== 'falling') this.canJump = false;
    this.become('falling');
  }

  override steer(x: number, y: number, jump: boolean, ifListening: boolean): void {
    if (ifListening && !this.settings.defaultControls) return;
    if (Math.abs(x) > STICK_THRESHOLD) this.controls |= x < 0 ? CONTROLS.left : CONTROLS.right;
    if (y < -2 * STICK_THRESHOLD) this.controls |= CONTROLS.up | CONTROLS.ladder;
    if (y > 2 * STICK_THRESHOLD) this.controls |= CONTROLS.down | CONTROLS.releaseLedge;
    if (jump) this.controls |= CONTROLS.jump;
  }

  override beforeEvents(seconds: number): void {
    const { instance, terrain, settings } = this;
    if (settings.defaultControls) this.readKeys();
    if (!this.uses(CONTROLS.jump)) this.jumpHeld = false;
    this.wantedX = this.accelerate(seconds);
    this.wantedY = 0;
    this.ride(seconds);
    terrain.survey(Math.max(Math.abs(this.wantedX), settings.maxFallSpeed * seconds));

    const stance = this.stance;
    this.changeStanceBeforeMoving();
    this.followSupport();
    terrain.escapeWalls();
    const startX = instance.x;
    this.moveSideways();
    const hindered = instance.x !== startX + this.wantedX;

    this.changeStanceBeforeRising();
    this.planRise(seconds, startX);
    const startY = instance.y;
    this.moveVertically();
    if (this.stance !== 'climbing') this.findFloor();
    if (hindered && this.stance === stance && stance !== 'standing') this.speed = 0;

    this.movedX = instance.x - startX;
    this.movedY = instance.y - startY;
    this.lastControls = this.controls;
    this.controls = 0;
  }

  private uses(control: number): boolean {
    return (this.controls & control) !== 0;
  }

  private become(stance: Stance, support?: Platform): void {
    if (this.stance === 'jumping') this.riseSpeed = 0;
    this.stance = stance;
    this.support = support;
    this.supportX = support?.instance.x ?? 0;
    this.supportY = support?.instance.y ?? 0;
  }

  private readKeys(): void {
    const { down } = this.instance.scene.game.input.keys;
    if (down.size === 0) return;
    if (down.has('Left')) this.controls |= CONTROLS.left;
    if (down.has('Right')) this.controls |= CONTROLS.right;
    if (down.has('Up')) this.controls |= CONTROLS.up | CONTROLS.ladder;
    if (down.has('Down')) this.controls |= CONTROLS.down | CONTROLS.releaseLedge;
    if (down.has('Space') || down.has('LShift') || down.has('RShift')) this.controls |= CONTROLS.jump;
  }

  /** Returns the distance to go, from the mean of the speeds before and after. */
  private accelerate(seconds: number): number {
    const { acceleration, deceleration, maxSpeed } = this.settings;
    const before = this.speed;
    const direction = Number(this.uses(CONTROLS.right)) - Number(this.uses(CONTROLS.left));
    if (direction === 0) this.speed = Math.sign(before) * Math.max(0, Math.abs(before) - deceleration * seconds);
    else {
      this.facingLeft = direction < 0;
      this.speed +=
        direction * (before * direction < 0 ? Math.max(acceleration, deceleration) : acceleration) * seconds;
    }
    this.speed = clamp(this.speed, -maxSpeed, maxSpeed);
    return ((before + this.speed) * seconds) / 2;
  }

  /** Keeps its feet on a floor that has moved up or down, and when its own height has changed. */
  private ride(seconds: number): void {
    const { instance, floor, lastHeight } = this;
    const { height } = instance;
    this.lastHeight = height;
    if (!floor) return;
    if (height !== lastHeight && height > 0) {
      instance.setY(instance.y + ((lastHeight - height) * (height + instance.drawnTop - instance.y)) / height);
    }
    const lift = floor.instance.y - this.supportY;
    if (Math.abs(lift) <= Math.abs(this.settings.maxFallSpeed * seconds)) instance.setY(instance.y + lift);
  }

  private changeStanceBeforeMoving(): void {
    const { support, terrain, floor } = this;
    if (support && !terrain.near.includes(support)) this.fall();
    else if (floor?.type === 'jumpThrough' && this.settings.canDropThrough && this.uses(CONTROLS.down)) {
      terrain.passing.push(floor);
      this.fall();
    }
    if (!floor) return;
    this.tryLadder();
    this.tryJump();
  }

  private followSupport(): void {
    const { support } = this;
    if (!support) return;
    const moved = support.instance.x - this.supportX;
    if (this.stance === 'standing') this.wantedX += moved;
    else {
      this.wantedX = moved;
      this.wantedY = support.instance.y - this.supportY;
    }
  }

  private tryJump(): void {
    if (this.canJump && this.uses(CONTROLS.jump) && (this.settings.repeatJump || !this.jumpHeld)) this.jump();
  }

  private changeStanceBeforeRising(): void {
    const { settings, stance } = this;
    if (stance !== 'climbing') this.tryLadder();
    else if (!this.terrain.isAtLadder()) this.fall();
    if (stance === 'hanging' && this.uses(CONTROLS.releaseLedge)) this.fall();
    this.tryJump();
    if (stance === 'climbing' && this.uses(CONTROLS.releaseLadder)) this.fall();
    const descending = stance === 'falling' || (stance === 'jumping' && this.movedY >= 0);
    if (descending && settings.canGrab && (this.wantedX !== 0 || settings.grabWithoutMoving)) {
      const ledge = grabLedge(this, this.movedY, this.wantedY);
      if (ledge) this.holdOn('hanging', ledge);
    }
  }

  private tryLadder(): void {
    if (this.uses(CONTROLS.ladder) && this.terrain.isAtLadder()) this.holdOn('climbing');
  }

  private holdOn(stance: Stance, support?: Platform): void {
    this.become(stance, support);
    this.canJump = true;
    this.fallSpeed = 0;
  }

  private jump(): void {
    this.takingOff = this.stance !== 'jumping' && this.stance !== 'falling';
    this.become('jumping');
    this.canJump = false;
    this.jumpHeld = true;
    this.jumpTime = this.fallSpeed = 0;
    this.riseSpeed = this.settings.jumpSpeed;
  }

  private planRise(seconds: number, startX: number): void {
    const { stance, support, settings } = this;
    if (stance === 'standing') followGround(this, startX, this.wantedX);
    else if (stance === 'falling') this.applyGravity(seconds);
    else if (stance === 'jumping') this.applyJump(seconds);
    else if (support) this.become(stance, support);
    else {
      this.wantedY =
        (Number(this.uses(CONTROLS.down)) - Number(this.uses(CONTROLS.up))) * settings.climbSpeed * seconds;
    }
  }

  private applyGravity(seconds: number): void {
    const { gravity, maxFallSpeed, simpleTrajectory } = this.settings;
    const before = this.fallSpeed;
    this.fallSpeed = Math.min(before + gravity * seconds, maxFallSpeed);
    this.wantedY += (simpleTrajectory ? this.fallSpeed : (before + this.fallSpeed) / 2) * seconds;
  }

  private applyJump(seconds: number): void {
    const { gravity, jumpSustain, simpleTrajectory } = this.settings;
    const before = this.riseSpeed;
    this.jumpTime += seconds;
    if (!(this.jumpHeld && this.jumpTime < jumpSustain)) this.riseSpeed -= gravity * seconds;
    this.wantedY -= (simpleTrajectory ? before : (before + this.riseSpeed) / 2) * seconds;
    if (!(simpleTrajectory && this.takingOff)) this.applyGravity(seconds);
    this.takingOff = false;
    if (this.riseSpeed < 0) this.fall();
  }

  /** Goes the whole way, then backs out of any wall by whole pixels. */
  private moveSideways(): void {
    const { instance, terrain, wantedX, floor } = this;
    if (wantedX === 0) return;
    const start = instance.x;
    const direction = Math.sign(wantedX);
    instance.setX(start + wantedX);
    // A tile map is its own walls as well as the floor.
    const ignored = floor?.instance.body.polygonsWithin ? undefined : floor;
    for (let back = 0; terrain.hitsSolid(ignored); back = 1) {
      if (!((instance.x - start) * direction > 0)) {
        instance.setX(start);
        return;
      }
      instance.setX(Math.round(instance.x) - direction * back);
    }
  }

  private moveVertically(): void {
    const { instance, terrain, wantedY } = this;
    const start = instance.y;
    if (wantedY === 0 || (wantedY > 0 && this.settle(0, wantedY))) return;
    instance.setY(start + wantedY);
    while (wantedY < 0 && terrain.hitsSolid()) {
      if (this.stance === 'jumping') this.fall();
      if (instance.y >= start) {
        instance.setY(start);
        return;
      }
      instance.setY(Math.floor(instance.y) + 1);
    }
  }

  private settle(up: number, down: number): Platform | undefined {
    return this.terrain.settle(up, down, this.floor, this.stance === 'hanging' ? this.support : undefined);
  }

  private findFloor(): void {
    const { instance, floor } = this;
    const { y } = instance;
    const ground = this.settle(-1, 1);
    if (ground && ground === floor) this.become('standing', ground);
    else if (ground && (floor || this.wantedY >= 0)) this.land(ground);
    else if (floor) this.fall();
    else instance.setY(y);
  }
}
