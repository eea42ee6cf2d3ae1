import { type Body, defineExtension, onBody, onInstance, parameter } from '../../runtime/extension';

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
    onBody<Body & { setPivot(x: number, y: number): void }>('custom').action('setPivot', {
      name: 'Centre of turning',
      description: 'The point is measured like the positions of its parts.',
      sentence: 'Make {object} turn around its point {x}, {y}',
      parameters: [parameter.number('x', { default: 0 }), parameter.number('y', { default: 0 })],
      run: (body, x, y) => body.setPivot(x, y),
    }),
  ],
});
