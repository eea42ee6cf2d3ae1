import { eventsCode } from '../../../runtime/compiler/emit-event';
import { PickingFrame } from '../../../runtime/compiler/picking-frame';
import { isKnownEvent, nodeProblems, type Problem, structureProblems } from '../../../runtime/compiler/problems';
import type { ProjectIndex, Scope } from '../../../runtime/compiler/project-index';
import { eventOwners } from '../../../runtime/compiler/references';
import { soleToken } from '../../../runtime/compiler/tokens';
import { Compilation, Unit } from '../../../runtime/compiler/unit';
import { message } from '../../../runtime/project/message';
import { walk } from '../../../runtime/project/tree';
import type { GameEvent } from '../../../runtime/project/types';
import { finish, type Work } from '../../../runtime/project/work';
import type { ProjectDocument } from '../../document/project-document';
import { twinNames } from './twin-names';

const INSTANCES_AT_A_TIME = 200;

/** Finds what compiling would report, an event at a time, and remembers it for the events that stay the same. */
export class ProblemFinder {
  private readonly known = new WeakMap<Scope, WeakMap<GameEvent, Problem[]>>();
  private readonly structure = new WeakMap<ProjectIndex, Problem[]>();
  /** Counts the links followed, since what they include can change while the event stays the same. */
  private links = 0;
  private included = new Set<string>();

  constructor(private readonly doc: ProjectDocument) {}

  *find(index: ProjectIndex): Work<Problem[]> {
    const { doc } = this;
    const { scenes, layouts, sheets } = index.project;
    const structure = this.structure.get(index) ?? [...structureProblems(index), ...twinNames(index.project)];
    this.structure.set(index, structure);
    const found = [structure];
    this.included = new Set();
    for (const { id } of eventOwners(index)) {
      // A shared sheet is judged by the scenes that include it, if any do.
      if (this.included.has(id) && sheets.some((sheet) => sheet.id === id)) continue;
      found.push(yield* this.inOwner(id, index.scopeOf(id), [id]));
    }
    for (const { id } of [...scenes, ...layouts]) {
      for (const [at, instance] of doc.childIds(id, 'instances').entries()) {
        if (at % INSTANCES_AT_A_TIME === 0) yield;
        const node = doc.get('instance', instance);
        if (node && (node.damaged || !index.named.has(node.object)))
          found.push(nodeProblems(index, { kind: 'instance', node }));
      }
    }
    const lost = message('What held this was deleted or moved by someone else at the same time.');
    found.push(doc.strays.peek().map((node) => ({ node, severity: 'error', message: lost })));
    return [
      ...new Map(
        found.flat().map((each) => [`${each.node} ${each.parameter} ${JSON.stringify(each.message)}`, each]),
      ).values(),
    ];
  }

  private *inOwner(owner: string, scope: Scope, including: string[]): Work<Problem[]> {
    const found: Problem[][] = [];
    for (const id of this.doc.childIds(owner, 'events')) {
      const event = this.doc.tree('event', id);
      if (event) found.push(yield* this.inEvent(event, scope, including));
    }
    return found.flat();
  }

  private *inEvent(event: GameEvent, scope: Scope, including: string[]): Work<Problem[]> {
    const cache = this.known.get(scope) ?? new WeakMap<GameEvent, Problem[]>();
    this.known.set(scope, cache);
    const known = cache.get(event);
    if (known) return known;
    yield;
    const { links } = this;
    const found = [yield* this.inOwnParts(event, scope, including)];
    if (!event.disabled && isKnownEvent(event.type)) {
      const inner = scope.withLocals(event.variables);
      for (const child of event.events) found.push(yield* this.inEvent(child, inner, including));
    }
    if (links === this.links) cache.set(event, found.flat());
    return found.flat();
  }

  private *inOwnParts(event: GameEvent, scope: Scope, including: string[]): Work<Problem[]> {
    const { index } = scope;
    if (event.type === 'link' && !event.disabled) {
      const key = soleToken(event.parameters.sheet ?? '')?.value;
      const target = [...index.project.sheets, ...index.project.scenes].find(
        ({ id, name }) => id === key || name === key,
      );
      this.links++;
      if (target && !including.includes(target.id)) {
        this.included.add(target.id);
        return yield* this.inOwner(target.id, scope, [...including, target.id]);
      }
    }
    const alone = { ...event, events: [] };
    const unit = new Unit(new Compilation(index), including[0], scope);
    unit.including.push(...including);
    finish(eventsCode({ unit, scope, frame: new PickingFrame(unit) }, [alone]));
    const problems = [...unit.compilation.problems.values()];
    walk('event', alone, (visit) => visit.node.damaged && problems.push(...nodeProblems(index, visit)));
    return problems;
  }
}
