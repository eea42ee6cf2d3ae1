import { type Json, type Scene, STEP } from '../../runtime/extension';
import { box2d, vector } from './engine';
import { buildJoint, type Joint, type JointPlan, tuneJoint, tuneSpring } from './joints';
import type { PhysicsBody } from './physics-body';
import { BODY, worldProperties } from './settings';

const VELOCITY_ITERATIONS = 8;
const POSITION_ITERATIONS = 10;
const MAX_STEPS = 5;

type Saved = Pick<PhysicsWorld, 'gravityX' | 'gravityY' | 'timeScale' | 'owed' | 'nextJoint'> & { plans: JointPlan[] };

interface Simulation {
  world: Box2D.b2World;
  listener: Box2D.JSContactListener;
  /** What a joint with only one body is fixed to. */
  ground: Box2D.b2Body;
}

function takeOut(list: number[], uid: number): void {
  const at = list.indexOf(uid);
  if (at >= 0) list.splice(at, 1);
}

/** The Box2D world of a scene. All that is in Box2D can be thrown away and made again from plain data. */
export class PhysicsWorld {
  gravityX: number;
  gravityY: number;
  /** Pixels in a metre. */
  readonly scale: number;
  timeScale = 1;
  /** Seconds that have passed but are not simulated yet. */
  owed = 0;
  nextJoint = 1;
  readonly bodies = new Set<PhysicsBody>();
  private readonly joints = new Map<number, Joint>();
  private readonly byPointer = new Map<number, PhysicsBody>();
  private simulation: Simulation | undefined = undefined;
  /** The joints to make again after a restore. */
  private pending: JointPlan[] | undefined = undefined;
  /** Who touched whom before a restore, so that those contacts do not count as new. */
  private restoredContacts: Map<PhysicsBody, number[]> | undefined = undefined;
  private steppedAt = -1;

  constructor(private readonly scene: Scene) {
    const { gravityX, gravityY, scale } = scene.properties(BODY, worldProperties);
    this.gravityX = gravityX;
    this.gravityY = gravityY;
    this.scale = scale;
  }

  get ground(): Box2D.b2Body {
    return this.simulate().ground;
  }

  metres(x: number, y: number, slot = 0): Box2D.b2Vec2 {
    return vector(x / this.scale, y / this.scale, slot);
  }

  setGravity(x: number, y: number): void {
    if (x === this.gravityX && y === this.gravityY) return;
    this.gravityX = x;
    this.gravityY = y;
    for (const body of this.byPointer.values()) body.native.SetAwake(true);
  }

  create(owner: PhysicsBody, definition: Box2D.b2BodyDef): Box2D.b2Body {
    const body = this.simulate().world.CreateBody(definition);
    this.byPointer.set(box2d.getPointer(body), owner);
    this.bodies.add(owner);
    return body;
  }

  remove(owner: PhysicsBody, body: Box2D.b2Body | undefined): void {
    this.bodies.delete(owner);
    if (body) {
      for (const { plan, first, second } of this.joints.values()) {
        if (first === owner || second === owner) this.removeJoint(plan.id);
      }
      this.simulation?.world.DestroyBody(body);
      this.byPointer.delete(box2d.getPointer(body));
    }
    owner.touching.length = owner.started.length = owner.ended.length = 0;
  }

  joint(id: number): Joint | undefined {
    this.revive();
    return this.joints.get(id);
  }

  /** Gives the joint's number, or 0 when it cannot be made. */
  addJoint(plan: JointPlan, first: PhysicsBody | undefined, second: PhysicsBody): number {
    this.revive();
    const native = buildJoint(this.simulate().world, this, plan, first?.native ?? this.ground, second.native);
    if (!native) return 0;
    plan.id ||= this.nextJoint++;
    const joint = { plan, native, first, second };
    this.joints.set(plan.id, joint);
    tuneJoint(joint, this.scale);
    return plan.id;
  }

  removeJoint(id: number): void {
    const joint = this.joint(id);
    if (!joint) return;
    for (const { plan } of this.joints.values()) {
      if (plan.type === 'gear' && (plan.values.firstJoint === id || plan.values.secondJoint === id))
        this.removeJoint(plan.id);
    }
    this.simulation?.world.DestroyJoint(joint.native);
    this.joints.delete(id);
  }

  /** The first body to take its turn in a step moves the whole world. */
  stepOnce(): void {
    if (this.steppedAt === this.scene.stepCount) return;
    this.steppedAt = this.scene.stepCount;
    // Nothing moves before the scene's first events, so that they can join bodies where they were placed.
    if (this.scene.stepCount === 1) return;
    this.revive();
    for (const body of this.bodies) {
      if (body.started.length + body.ended.length > 0) body.started.length = body.ended.length = 0;
      if (body.active && body.instance.alive) body.follow();
      else body.destroyed();
    }
    this.owed += this.scene.elapsed;
    const steps = Math.max(0, Math.round(this.owed / STEP));
    this.owed -= steps * STEP;
    if (steps === 0) return;
    for (const body of this.restoredContacts?.keys() ?? []) body.touching = [];
    const { world } = this.simulate();
    world.SetGravity(vector(this.gravityX, this.gravityY));
    for (let done = 0; done < Math.min(steps, MAX_STEPS); done++) {
      for (const joint of this.joints.values()) tuneSpring(joint);
      world.Step(STEP * this.timeScale, VELOCITY_ITERATIONS, POSITION_ITERATIONS);
    }
    world.ClearForces();
    this.restoredContacts = undefined;
  }

  /** Frees all that is in Box2D. It is made again if anything asks for it. */
  discard(): void {
    this.pending ??= this.plans();
    this.steppedAt = -1;
    if (!this.simulation) return;
    for (const body of this.byPointer.values()) body.detach();
    box2d.destroy(this.simulation.world);
    box2d.destroy(this.simulation.listener);
    this.simulation = undefined;
    this.joints.clear();
    this.byPointer.clear();
  }

  saveState(): Json {
    const { gravityX, gravityY, timeScale, owed, nextJoint } = this;
    return structuredClone({ gravityX, gravityY, timeScale, owed, nextJoint, plans: this.pending ?? this.plans() });
  }

  restoreState(json: Json): void {
    const { plans, ...rest } = structuredClone(json as Saved);
    this.discard();
    this.pending = plans;
    Object.assign(this, rest);
  }

  private plans(): JointPlan[] {
    return Array.from(this.joints.values(), ({ plan }) => plan);
  }

  /** Waits for first use, so that bodies and the world can be restored in any order. */
  private revive(): void {
    const { pending } = this;
    if (!pending) return;
    this.pending = undefined;
    const all = this.scene.kinds
      .flatMap((kind) =>
        kind.live().flatMap((instance) => instance.behaviours.filter((_, at) => kind.behaviours[at].type === BODY)),
      )
      .sort((a, b) => a.instance.uid - b.instance.uid) as PhysicsBody[];
    for (const body of this.bodies) if (!body.instance.alive) body.destroyed();
    this.bodies.clear();
    for (const body of all) this.bodies.add(body);
    for (const body of all) if (body.active) body.follow();
    this.restoredContacts = new Map(all.map((body) => [body, body.touching]));
    const byUid = new Map(all.map((body) => [body.instance.uid, body]));
    for (const plan of pending) {
      const [first, second] = [byUid.get(plan.first), byUid.get(plan.second)];
      if (second && (first || plan.first === 0)) this.addJoint(plan, first, second);
    }
  }

  private simulate(): Simulation {
    if (this.simulation) return this.simulation;
    const world = new box2d.b2World(vector(this.gravityX, this.gravityY));
    const listener = new box2d.JSContactListener();
    listener.BeginContact = (contact) => this.noteContact(contact as number, true);
    listener.EndContact = (contact) => this.noteContact(contact as number, false);
    listener.PreSolve = listener.PostSolve = () => {};
    world.SetContactListener(listener);
    world.SetAutoClearForces(false);
    const definition = new box2d.b2BodyDef();
    this.simulation = { world, listener, ground: world.CreateBody(definition) };
    box2d.destroy(definition);
    return this.simulation;
  }

  private noteContact(pointer: number, begins: boolean): void {
    const contact = box2d.wrapPointer(pointer, box2d.b2Contact);
    const first = this.byPointer.get(box2d.getPointer(contact.GetFixtureA().GetBody()));
    const second = this.byPointer.get(box2d.getPointer(contact.GetFixtureB().GetBody()));
    if (!first || !second) return;
    this.noteTouch(first, second.instance.uid, begins);
    this.noteTouch(second, first.instance.uid, begins);
  }

  /** A body of several shapes is listed once for each, and a contact that is only remade is neither new nor over. */
  private noteTouch(body: PhysicsBody, uid: number, begins: boolean): void {
    if (begins) {
      const known = body.touching.includes(uid) || this.restoredContacts?.get(body)?.includes(uid);
      if (body.ended.includes(uid)) takeOut(body.ended, uid);
      else if (!known) body.started.push(uid);
      body.touching.push(uid);
    } else {
      takeOut(body.touching, uid);
      if (!body.touching.includes(uid)) body.ended.push(uid);
    }
  }
}
