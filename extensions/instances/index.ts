import { defineExtension, onInstance, parameter } from '../../runtime/extension';
import { appearanceInstructions } from './appearance';
import { placementInstructions } from './placement';
import { populationInstructions } from './population';

export default defineExtension({
  id: 'instances',
  name: 'Objects',
  description: 'Create, move, show and pick instances of any object.',
  icon: 'shapes',
  instructions: [
    ...populationInstructions,
    ...placementInstructions,
    ...appearanceInstructions,
    onInstance.text('objectName', { get: (it) => it.kind.name }),
    onInstance.flag('behaviourOn', {
      name: 'Behaviour is on',
      is: '{behaviour} of {object} is on',
      sentence: 'Turn {behaviour} of {object} on: {value}',
      keywords: 'activate deactivate enable disable',
      expression: false,
      parameters: [parameter.behaviour('behaviour')],
      get: (it, name) => it.behaviour(name)?.active ?? false,
      set: (it, name, active) => it.behaviour(name)?.setActive(active),
    }),
  ],
});
