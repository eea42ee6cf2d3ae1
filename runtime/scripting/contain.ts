import type { BehaviourType, Extension, ObjectType } from '../extension/definitions';
import { HOOKS } from '../extension/hooks';
import type { InstructionDefinition } from '../extension/instructions';
import { Behaviour } from '../world/behaviour';
import type { Body } from '../world/body';
import { boxShape } from '../world/shape';
import { ManualTask, type Task } from '../world/tasks';

type Method = (this: unknown, ...given: never[]) => unknown;

const BEHAVIOUR_METHODS = [
  'created',
  'beforeEvents',
  'afterEvents',
  'steer',
  'activated',
  'deactivated',
  'redefined',
  'destroyed',
];
const BODY_METHODS = ['created', 'step', 'placed', 'resize', 'describe', 'redefined', 'restored', 'destroyed'];
const USUAL_SHAPE = boxShape(64, 64);
const contained = new WeakSet<object>();

/** Keeps a script's extension from stopping the game: once it throws where no event is to blame, it is switched off. */
export class Containment {
  private isOff = false;

  constructor(
    private readonly onOff: (error: unknown) => void,
    /** Gives an error the script's name and line. */
    private readonly explain: (error: unknown) => Error,
  ) {}

  extension(declared: Extension, script: string): Extension {
    const extension: Extension = {
      ...declared,
      script,
      objects: declared.objects?.map((type) => this.object(type)),
      behaviours: declared.behaviours?.map((type) => this.behaviour(type)),
      instructions: [(declared.instructions ?? []).flat().map((each) => this.instruction(each))],
      load:
        declared.load &&
        (async (game) => {
          try {
            await declared.load?.(game);
          } catch (error) {
            this.switchOff(error);
          }
        }),
    };
    return this.methods(extension, HOOKS);
  }

  private switchOff(error: unknown): undefined {
    if (!this.isOff) this.onOff(error);
    this.isOff = true;
  }

  private attempt<Result>(work: () => Result): Result | undefined {
    try {
      return this.isOff ? undefined : work();
    } catch (error) {
      return this.switchOff(error);
    }
  }

  /** Wraps each method where it is defined, which for a class is once for all its instances. */
  private methods<Target extends object>(target: Target, names: readonly string[]): Target {
    const containment = this;
    for (const name of names) {
      const method = (target as Record<string, Method>)[name];
      if (typeof method !== 'function' || contained.has(method)) continue;
      let holder: object = target;
      while (!Object.hasOwn(holder, name)) holder = Object.getPrototypeOf(holder);
      const wrapped: Method = function (...given) {
        try {
          return containment.isOff ? undefined : method.apply(this, given);
        } catch (error) {
          return containment.switchOff(error);
        }
      };
      contained.add(wrapped);
      Reflect.set(holder, name, wrapped);
    }
    return target;
  }

  private behaviour(type: BehaviourType): BehaviourType {
    return {
      ...type,
      create: (instance, properties) =>
        this.attempt(() => {
          const made = type.create(instance, properties);
          if (made instanceof Behaviour && made.instance === instance) return this.methods(made, BEHAVIOUR_METHODS);
          throw new Error(`“create” of “${type.id}” must return a Behaviour that was made with its instance.`);
        }) ?? new Behaviour(instance),
    };
  }

  private object(type: ObjectType): ObjectType {
    const prepare: ObjectType['prepare'] = (properties, kind) => {
      const make = this.attempt(() => type.prepare(properties, kind));
      return (instance) => {
        const body: Body = this.attempt(() => {
          const made = make?.(instance);
          if (made?.instance === instance) return this.methods(made, BODY_METHODS);
          throw new Error(`“prepare” of “${type.id}” must return a function that makes a body with its “instance”.`);
        }) ?? { instance };
        if (instance.shape.width === 0 && instance.shape.height === 0) instance.setShape(USUAL_SHAPE);
        instance.stepping ||= body.step !== undefined;
        return body;
      };
    };
    return this.methods({ ...type, prepare }, ['draw']);
  }

  private task(result: unknown): Task {
    if (typeof (result as Partial<Task> | undefined)?.isDone === 'function') {
      return this.methods(result as Task, ['isDone']);
    }
    const task = new ManualTask();
    Promise.resolve(result).then(
      () => Object.assign(task, { done: true }),
      (error) => this.switchOff(error),
    );
    return task;
  }

  /** What an instruction throws is the fault of its event, which is skipped while the rest goes on. */
  private instruction(definition: InstructionDefinition): InstructionDefinition {
    const explained = (method: Method | undefined, waits = false): Method | undefined =>
      method &&
      ((...given) => {
        try {
          const result = method.apply(undefined, given);
          return waits ? this.task(result) : result;
        } catch (error) {
          throw this.explain(error);
        }
      });
    return {
      ...definition,
      run: explained(definition.run, definition.waits !== undefined),
      get: explained(definition.get),
    };
  }
}
