import {
  defineBehaviour,
  defineExtension,
  type Message,
  message,
  onBehaviour,
  type Project,
} from '../../runtime/extension';
import { Party } from './party';
import { projectProperties } from './properties';
import { roomInstructions } from './room-instructions';
import { Round } from './round';
import { roundInstructions } from './round-instructions';
import { SceneSync, SHARED } from './scene-sync';
import { CREATOR, namesIn, Shared, sharedOf, sharedProperties } from './shared';
import { sharedVariablesOf } from './shared-variables';
import { Speaker, speakerProperties } from './speaker';
import { voiceInstructions } from './voice-instructions';
import { SPEAKER, Voices } from './voices';

const sharedType = defineBehaviour({
  id: SHARED,
  name: 'Shared with other players',
  description: 'One player owns it, and everyone in the room sees it move.',
  icon: 'users',
  properties: sharedProperties,
  create: (instance, settings) => new Shared(instance, settings),
});

const speakerType = defineBehaviour({
  id: SPEAKER,
  name: 'Voice position',
  description: 'A player speaks and listens from here, so voices fade with distance.',
  icon: 'mic',
  properties: speakerProperties,
  create: (instance, settings) => new Speaker(instance, settings),
});

const on = onBehaviour<Shared>(SHARED);
const give = (shared: Shared, owner: number): void => shared.instance.scene.state(SceneSync).give(shared, owner);

/** Shared variables are listed by name, so a rename would otherwise stop one from being shared without a word. */
function problemsIn({ objects, scenes }: Project): { node: string; message: Message }[] {
  return [...objects, ...scenes.flatMap((scene) => scene.objects)].flatMap((object) =>
    object.behaviours
      .filter(({ type }) => type === SHARED)
      .flatMap(({ properties }) => namesIn(String(properties.variables ?? '')))
      .filter((name) => name !== '*' && !object.variables.some((variable) => variable.name === name))
      .map((name) => ({
        node: object.id,
        message: message('“{{object}}” has no variable “{{name}}” to share.', { object: object.name, name }),
      })),
  );
}

export default defineExtension({
  id: 'multiplayer',
  name: 'Multiplayer',
  description: 'Play and talk with friends on other devices.',
  icon: 'users',
  properties: projectProperties,
  behaviours: [sharedType, speakerType],
  problemsIn,
  beforeObjects(scene) {
    scene.game.state(Party).beginStep();
    scene.game.state(Round).beginStep(scene);
    scene.state(SceneSync).receive();
    for (const variables of sharedVariablesOf(scene)) variables.receive();
  },
  afterEvents(scene) {
    const party = scene.game.state(Party);
    party.endStep();
    scene.game.state(Round).endStep();
    if (party.state === 'in' && scene.stepCount % party.stepsBetweenSends === 0) {
      scene.state(SceneSync).send();
      for (const variables of sharedVariablesOf(scene)) variables.send(scene.stepCount);
    }
    scene.game.state(Voices).step(scene);
  },
  scenePaused: (scene) => scene.state(SceneSync).depart(),
  sceneEnded: (scene) => scene.state(SceneSync).depart(),
  sceneResumed: (scene) => scene.state(SceneSync).resume(),
  instancePlaced(instance, { id }) {
    const shared = sharedOf(instance);
    if (shared) instance.scene.state(SceneSync).placed(shared, id);
  },
  instanceDeleted(instance) {
    const shared = sharedOf(instance);
    if (shared) instance.scene.state(SceneSync).deleted(shared);
  },
  instructions: [
    ...roomInstructions,
    ...roundInstructions,
    on.condition('isMine', {
      name: 'Is mine',
      sentence: '{object} is mine',
      keywords: 'owned owner local',
      run: ({ isMine }) => isMine,
    }),
    on.number('owner', {
      name: 'Owner',
      description: 'A player’s number, or 0 for whoever is the host. Only the owner and the host can change it.',
      get: ({ owner, party }) => (owner === CREATOR ? party.me : owner),
      set: give,
    }),
    on.action('take', {
      name: 'Take it over',
      sentence: 'Become the owner of {object}',
      description: 'Works for the host, and for anyone if “Other players may take it” is on.',
      run: (shared) => give(shared, shared.party.me),
    }),
    ...voiceInstructions,
  ],
});
