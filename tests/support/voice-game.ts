const instruction = (type, parameters = {}) => ({
  type,
  parameters: Object.fromEntries(Object.entries(parameters).map(([name, value]) => [name, String(value)])),
});
const online = (key, parameters = {}) => instruction(`multiplayer.${key}`, parameters);
const onKey = (key, ...actions) => ({ conditions: [instruction('keyboard.wasPressed', { key: `"${key}"` })], actions });
const mine = (key, action) => ({
  ...onKey(key),
  events: [{ conditions: [online('isMine', { object: 'Hero' })], actions: [action] }],
});
const standAt = (key, x) => mine(key, instruction('instances.x', { object: 'Hero', value: x }));
const NUMBERS = { Me: 'myPlayer', Host: 'hostPlayer', Players: 'playerCount' };
const TEXTS = { Link: 'roomLink', Code: 'roomCode', Microphone: 'microphoneState' };
const FLAGS = {
  Unavailable: online('microphoneUnavailable'),
  Connected: online('voiceConnected'),
  Spoke: online('isSpeaking', { player: 1 }),
};

/** A small game that is worked by keys, and keeps what it knows of its room in scene variables. */
export function voiceGame(settings) {
  const frames = [{ image: '', region: { x: 0, y: 0, width: 32, height: 32 }, duration: 0 }];
  const behaviours = ['shared', 'speaker'].map((name) => ({ name, type: `multiplayer.${name}` }));
  const scene = {
    id: 'main',
    name: 'Main',
    layers: [{ name: '' }],
    variables: Object.entries({
      Me: 0,
      Host: 0,
      Players: 0,
      Link: '',
      Code: '',
      Microphone: '',
      Unavailable: false,
      Connected: false,
      Spoke: false,
    }).map(([name, value]) => ({ name, value })),
    objects: [{ id: 'hero', name: 'Hero', type: 'sprite.sprite', animations: [{ name: 'Idle', frames }], behaviours }],
    events: [
      onKey('h', online('host')),
      onKey('j', online('join', { code: '"garden"' })),
      onKey('r', online('rename', { code: '"GARDEN"' })),
      onKey('l', online('leave')),
      onKey('v', online('startVoice'), online('voiceDebug')),
      onKey('f', online('proximity', { value: false })),
      onKey('m', online('muted')),
      onKey('u', online('muted', { value: false }), online('playerMuted', { player: 1, value: false })),
      onKey('p', online('playerMuted', { player: 1 })),
      { conditions: [online('entered')], actions: [instruction('instances.create', { object: 'Hero', x: 0, y: 0 })] },
      standAt('a', 300),
      standAt('b', 900),
      ...Object.entries(NUMBERS).map(([variable, value]) => ({
        actions: [instruction('variables.number', { variable, value })],
      })),
      ...Object.entries(TEXTS).map(([variable, value]) => ({
        actions: [instruction('variables.text', { variable, value })],
      })),
      ...Object.entries(FLAGS).map(([variable, condition]) => ({
        conditions: [condition],
        actions: [instruction('variables.boolean', { variable, value: true })],
      })),
    ],
  };
  const properties = Object.fromEntries(Object.entries(settings).map(([key, value]) => [`multiplayer.${key}`, value]));
  return { id: 'voices', name: 'Voices', firstScene: 'main', width: 320, height: 180, scenes: [scene], properties };
}
