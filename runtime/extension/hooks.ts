/** The moments in a scene's life at which an extension can run code. */
export const HOOKS = [
  'sceneStarted',
  'beforeObjects',
  'beforeEvents',
  'afterEvents',
  'scenePaused',
  'sceneResumed',
  'sceneEnded',
  'instancePlaced',
  'instanceDeleted',
] as const;
