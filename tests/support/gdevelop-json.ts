/** Small GDevelop projects, written as GDevelop saves them. */

const COMMON = 'BuiltinCommonInstructions::';

/** A `!` before the id inverts it, and `~` stands for the prefix of the common instructions. */
export function gd(id, ...given) {
  return {
    type: { value: id.replace('!', '').replace('~', COMMON), inverted: id.startsWith('!') },
    parameters: given.filter((each) => typeof each !== 'object').map(String),
    subInstructions: given.filter((each) => typeof each === 'object'),
  };
}

export const gdEvent = (conditions, actions = [], events = []) => ({
  type: `${COMMON}Standard`,
  conditions,
  actions,
  events,
});
export const gdOther = (type, fields) => ({ type: COMMON + type, ...fields });
export const gdVariable = (name, value) => ({ name, type: typeof value, value });

export function gdSprite(name, rest = {}, image = 'coin') {
  const sprites = [{ image, originPoint: { x: 0, y: 0 }, centerPoint: { automatic: true } }];
  return {
    name,
    type: 'Sprite',
    animations: [{ name: '', directions: [{ timeBetweenFrames: 0.1, sprites }] }],
    ...rest,
  };
}

export function gdProject(scene, rest = {}) {
  return {
    gdVersion: { major: 5, minor: 6, build: 269 },
    properties: { name: 'Imported', windowWidth: 800, windowHeight: 600 },
    resources: { resources: [{ name: 'coin', file: 'Art\\Coin.PNG', kind: 'image' }] },
    layouts: [{ name: 'Main', r: 200, v: 220, b: 255, layers: [{ name: '' }], ...scene }],
    ...rest,
  };
}
