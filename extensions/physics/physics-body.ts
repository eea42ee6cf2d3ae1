import { Behaviour, DEGREES, type Instance, type Json, RADIANS } from '../../runtime/extension';
import { box2d, finite, vector } from './engine';
import { PhysicsWorld } from './physics-world';
import { BODY_TYPES, type BodyProperties, type BodySettings, settingsFrom } from './settings';
import { createShapes, fitsInstance } from './shapes';

/** In metres, radians and seconds. */
type Motion = { x: number; y: number; spin: number; awake: boolean };
type Saved = {
  settings: BodySettings;
  motion: Motion;
  active: boolean;
  touching: number[];
  started: number[];
  ended: number[];
};

const AT_REST: Motion = { x: 0, y: 0, spin: 0, awake: true };
const SHAPE_SETTINGS = new Set(['shapeScale', 'density', 'friction', 'bounciness', 'layers', 'masks', 'sensor']);

/** Ties an instance to a Box2D body, which is made on first use, once the instance has its place and size. */
export class PhysicsBody extends Behaviour {
  settings: BodySettings;
  /** The uids of the instances that it touches, and of those that it began or ceased to touch in this step. */
  touching: number[] = [];
  started: number[] = [];
  ended: number[] = [];
  private made: Box2D.b2Body | undefined = undefined;
  private fixtures: Box2D.b2Fixture[] = [];
  /** What the body starts with when it is made. */
  private motion = AT_REST;
  /** What the instance was like when the two last agreed. A difference is the doing of events. */
  private readonly seen = { x: 0, y: 0, angle: 0, width: 0, height: 0, flips: 0, revision: 0 };

  constructor(instance: Instance, properties: BodyProperties) {
    super(instance);
    this.settings = settingsFrom(properties);
  }

  get world(): PhysicsWorld {
    return this.instance.scene.state(PhysicsWorld);
  }

  get native(): Box2D.b2Body {
    return this.made ?? this.make();
  }

  /** In pixels a second. */
  get velocityX(): number {
    return this.native.GetLinearVelocity().x * this.world.scale;
  }

  set velocityX(speed: number) {
    this.setVelocity(speed, this.velocityY);
  }

  get velocityY(): number {
    return this.native.GetLinearVelocity().y * this.world.scale;
  }

  set velocityY(speed: number) {
    this.setVelocity(this.velocityX, speed);
  }

  /** In degrees a second. */
  get spin(): number {
    return this.native.GetAngularVelocity() * DEGREES;
  }

  set spin(speed: number) {
    this.native.SetAngularVelocity(finite(speed * RADIANS));
  }

  setVelocity(x: number, y: number): void {
    this.native.SetLinearVelocity(this.world.metres(x, y));
  }

  change<Key extends keyof BodySettings>(key: Key, value: BodySettings[Key]): void {
    if (this.settings[key] === value) return;
    this.settings[key] = value;
    if (!this.made) return;
    this.configure(this.made);
    if (key === 'shapeScale') this.reshape(this.made);
    else if (SHAPE_SETTINGS.has(key)) this.dress(this.made);
    this.made.SetAwake(true);
  }

  override created(): void {
    this.world.bodies.add(this);
  }

  override redefined(): void {
    if (!this.made) return;
    this.configure(this.made);
    this.reshape(this.made);
    this.made.SetAwake(true);
  }

  override activated(): void {
    this.made?.SetEnabled(true);
    this.world.bodies.add(this);
  }

  override deactivated(): void {
    this.destroyed();
  }

  override destroyed(): void {
    this.world.remove(this, this.made);
    this.made = undefined;
    this.fixtures = [];
    this.motion = AT_REST;
  }

  override beforeEvents(): void {
    this.world.stepOnce();
    const { native } = this;
    if (this.settings.type !== 'static') this.takePlace(native);
  }

  /** Hands Box2D what events have done to the instance. */
  follow(): Box2D.b2Body {
    const { instance, native, seen } = this;
    const resized = seen.width !== instance.width || seen.height !== instance.height;
    const remasked = this.settings.shape === 'mask' && (seen.flips !== this.flips || seen.revision !== this.revision);
    if (remasked || (resized && fitsInstance(this.settings))) this.reshape(native);
    if (seen.x !== instance.x || seen.y !== instance.y || seen.angle !== instance.angle) {
      native.SetTransform(this.middle(), finite(instance.angle * RADIANS));
      native.SetAwake(true);
    } else if (resized) {
      // A new size leaves the body where it is, so the picture grows around it.
      this.takePlace(native);
      native.SetAwake(true);
    }
    this.noteAll();
    return native;
  }

  /** Lets go of the Box2D body of a world that is being thrown away, and keeps its motion. */
  detach(): void {
    this.motion = this.currentMotion();
    this.made = undefined;
    this.fixtures = [];
  }

  saveState(): Json {
    const { settings, active, touching, started, ended } = this;
    return structuredClone({
      settings,
      active,
      touching,
      started,
      ended,
      motion: this.currentMotion(),
    } satisfies Saved);
  }

  restoreState(json: Json): void {
    this.world.discard();
    Object.assign(this, structuredClone(json as Saved));
  }

  private get revision(): number {
    const { body } = this.instance;
    return (body.polygonsWithin && body.revision) || 0;
  }

  private get flips(): number {
    return Number(this.instance.flipX) + 2 * Number(this.instance.flipY);
  }

  private currentMotion(): Motion {
    if (!this.made) return this.motion;
    const { x, y } = this.made.GetLinearVelocity();
    return { x, y, spin: this.made.GetAngularVelocity(), awake: this.made.IsAwake() };
  }

  private middle(): Box2D.b2Vec2 {
    const { drawnLeft, drawnTop, width, height } = this.instance;
    return this.world.metres(drawnLeft + width / 2, drawnTop + height / 2);
  }

  private takePlace(body: Box2D.b2Body): void {
    const { instance } = this;
    const { scale } = this.world;
    const position = body.GetPosition();
    instance.moveTo(
      position.x * scale - instance.width / 2 + instance.x - instance.drawnLeft,
      position.y * scale - instance.height / 2 + instance.y - instance.drawnTop,
    );
    instance.setAngle(body.GetAngle() * DEGREES);
    this.notePlace();
  }

  private notePlace(): void {
    const { seen, instance } = this;
    seen.x = instance.x;
    seen.y = instance.y;
    seen.angle = instance.angle;
  }

  private noteAll(): void {
    this.notePlace();
    this.seen.width = this.instance.width;
    this.seen.height = this.instance.height;
  }

  private make(): Box2D.b2Body {
    const definition = new box2d.b2BodyDef();
    definition.position = this.middle();
    definition.angle = finite(this.instance.angle * RADIANS);
    definition.type = BODY_TYPES.indexOf(this.settings.type);
    // Events can still ask about a body that is switched off or deleted, but it must not get in the way.
    definition.enabled = this.active && this.instance.alive;
    const body = this.world.create(this, definition);
    box2d.destroy(definition);
    this.made = body;
    this.configure(body);
    this.reshape(body);
    const { x, y, spin, awake } = this.motion;
    body.SetLinearVelocity(vector(x, y));
    body.SetAngularVelocity(spin);
    body.SetAwake(awake);
    this.noteAll();
    return body;
  }

  private configure(body: Box2D.b2Body): void {
    const { settings } = this;
    body.SetType(BODY_TYPES.indexOf(settings.type));
    body.SetBullet(settings.bullet);
    body.SetFixedRotation(settings.fixedRotation);
    body.SetSleepingAllowed(settings.canSleep);
    body.SetLinearDamping(settings.linearDamping);
    body.SetAngularDamping(settings.angularDamping);
    body.SetGravityScale(settings.gravityScale);
  }

  private reshape(body: Box2D.b2Body): void {
    for (const fixture of this.fixtures) body.DestroyFixture(fixture);
    this.fixtures = createShapes(this.instance, this.settings, this.world.scale).map((shape) => {
      const fixture = body.CreateFixture(shape, 0);
      box2d.destroy(shape);
      return fixture;
    });
    this.seen.flips = this.flips;
    this.seen.revision = this.revision;
    this.dress(body);
  }

  private dress(body: Box2D.b2Body): void {
    const { settings } = this;
    for (const fixture of this.fixtures) {
      fixture.SetDensity(settings.density);
      fixture.SetFriction(settings.friction);
      fixture.SetRestitution(settings.bounciness);
      fixture.SetSensor(settings.sensor);
      const filter = fixture.GetFilterData();
      filter.categoryBits = settings.layers;
      filter.maskBits = settings.masks;
      fixture.Refilter();
    }
    body.ResetMassData();
    // A dynamic body with no mass would ignore gravity.
    if (settings.type === 'dynamic' && body.GetMass() === 0) {
      const data = new box2d.b2MassData();
      data.mass = 1;
      data.I = 0;
      data.center = vector(0, 0);
      body.SetMassData(data);
      box2d.destroy(data);
    }
    for (let edge = body.GetContactList(); box2d.getPointer(edge); edge = edge.next) {
      edge.contact.ResetFriction();
      edge.contact.ResetRestitution();
    }
  }
}
