import { defineMappings } from '../mapping';

export default defineMappings({
  actions: { SetIncludedInParentCollisionMask: 'custom-objects.inMaskOfWhole(object, value)' },
});
