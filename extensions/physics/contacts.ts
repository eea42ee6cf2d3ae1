import {
  forEachPicked,
  type Instance,
  type InstructionDefinition,
  keepWhere,
  onScene,
  parameter,
  type Selection,
} from '../../runtime/extension';
import type { PhysicsBody } from './physics-body';
import { BODY } from './settings';

type List = 'touching' | 'started' | 'ended';

const candidates = new Set<number>();
const paired = new Set<number>();

const addCandidate = ({ uid }: Instance): unknown => candidates.add(uid);
const isPaired = ({ uid }: Instance): boolean => paired.has(uid);
const isAlone = ({ uid }: Instance): boolean => !paired.has(uid);

/** Picks from the contacts that bodies already know of, so the work does not grow with the number of pairs. */
function pickContacts(
  objects: Selection,
  behaviour: string,
  others: Selection,
  inverted: boolean,
  lists: List[],
): boolean {
  candidates.clear();
  paired.clear();
  forEachPicked(others, addCandidate);
  forEachPicked(objects, (instance) => {
    const body = instance.behaviourOfType(behaviour, BODY) as PhysicsBody | undefined;
    if (!body) return;
    for (const list of lists) {
      for (const uid of body[list]) {
        if (!candidates.has(uid)) continue;
        paired.add(instance.uid);
        if (!inverted) paired.add(uid);
      }
    }
  });
  if (inverted) return keepWhere(objects, isAlone);
  keepWhere(others, isPaired);
  return keepWhere(objects, isPaired);
}

function contact(key: string, name: string, verb: string, lists: List[]): InstructionDefinition[] {
  return onScene.condition(key, {
    name,
    sentence: `The body of {object} ${verb} {other}`,
    keywords: 'collision contact hit',
    parameters: [
      parameter.objects('object'),
      parameter.behaviour('behaviour', { of: BODY }),
      parameter.objects('other'),
      parameter.inverted(),
    ],
    run: (_, objects, behaviour, others, inverted) => pickContacts(objects, behaviour, others, inverted, lists),
  });
}

export const contactInstructions = [
  // A bounce can begin and end within one step.
  contact('touches', 'Bodies touch', 'touches', ['touching', 'started']),
  contact('startsTouching', 'Bodies start to touch', 'has just hit', ['started']),
  contact('stopsTouching', 'Bodies stop touching', 'has just left', ['ended']),
];
