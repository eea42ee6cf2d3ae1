import { checkParameters } from '../../../runtime/compiler/check-instruction';
import type { Argument, Call, Place } from '../../../runtime/compiler/checked';
import type { Scope } from '../../../runtime/compiler/project-index';
import { holdersInEvents } from '../../../runtime/compiler/references';
import type { BehaviourSymbol, ObjectSymbol } from '../../../runtime/compiler/symbols';
import { tokenise } from '../../../runtime/compiler/tokens';
import type { GameEvent } from '../../../runtime/project/types';

/** The behaviours that some events name or imply, by the id of their object. Names must be bound already. */
export function usedBehaviours(events: GameEvent[], outer: Scope): Map<string, Set<string>> {
  const used = new Map<string, Set<string>>();
  const note = (object: ObjectSymbol, { id }: BehaviourSymbol): void => {
    used.set(object.id, (used.get(object.id) ?? new Set<string>()).add(id));
  };
  const inPlace = (place: Place): void => inList(place.root === 'instance' ? [place.name, ...place.path] : place.path);
  const inCall = ({ object, behaviour, received }: Call): void => {
    if (object && behaviour) note(object, behaviour);
    inList(received, object);
  };
  function inList(list: readonly Argument[], owner?: ObjectSymbol): void {
    const objects = [owner ?? [], ...list.map((each) => ('object' in each ? each.object : []))].flat();
    for (const each of list) {
      if (each.op === 'behaviour') for (const object of objects) note(object, each.behaviour);
      else if (each.op === 'call') inCall(each.call);
      else if ('place' in each) inPlace(each.place);
      else if ('operand' in each) inList([each.operand]);
      else if (each.op === 'binary') inList([each.left, each.right]);
    }
  }

  for (const { node, parameters, scope } of holdersInEvents(events, outer)) {
    const { results, isSound } = checkParameters(parameters, node.parameters, scope);
    inList([...results.values()].flatMap(({ argument }) => argument ?? []));
    if (isSound) continue;
    // What a formula with a mistake needs cannot be told, and it must be possible to mend it.
    for (const { type, value } of Object.values(node.parameters).flatMap((source) => tokenise(source))) {
      const object = type === 'reference' ? scope.objects.byId(value) : undefined;
      if (object) for (const behaviour of object.behaviours) note(object, behaviour);
    }
  }
  return used;
}
