import { defineExtension, onInstance } from '../../runtime/extension';

export default defineExtension({
  id: 'custom-objects',
  name: 'Custom objects',
  description: 'For the events of an object that is made of other objects.',
  icon: 'component',
  instructions: [
    onInstance.flag('inMaskOfWhole', {
      name: 'Part of the collision mask',
      description: 'Inside a custom object, whether a part counts towards the size and the collisions of the whole.',
      is: '{object} is in the collision mask of its custom object',
      sentence: 'Put {object} in the collision mask of its custom object: {value}',
      expression: false,
      get: (part) => part.scene.whole?.leftOut.has(part) === false,
      set: (part, value) => part.scene.whole?.include(part, value),
    }),
  ],
});
