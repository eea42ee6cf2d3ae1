import {
  type Declarer,
  defineExtension,
  type Effect,
  effectSettingKey,
  type Instance,
  type InstructionDefinition,
  onInstance,
  onScene,
  type Parameter,
  parameter,
  type Scene,
} from '../../runtime/extension';
import { EFFECTS } from './types';

const effect = parameter.name('effect', 'effect');

/** Offers the names of all settings of one type. */
function setting(usual: string, ...types: string[]): Parameter<string> {
  const all = Object.values(EFFECTS).flatMap(({ properties }) => Object.entries(properties));
  const names = new Set(all.filter(([, { type }]) => types.includes(type)).map(([name]) => name));
  return parameter.choice('setting', [...names].sort(), { default: usual });
}

function read(found: Effect | undefined, name: string): unknown {
  return found?.values[effectSettingKey(found, name) ?? ''];
}

/** A value of the wrong type is ignored. A text that names an asset stands for it. */
function write({ game }: Scene, found: Effect | undefined, name: string, value: unknown): void {
  const key = found && effectSettingKey(found, name);
  if (!found || !key || typeof found.values[key] !== typeof value || Number.isNaN(value)) return;
  const isAsset = game.registry.effects.get(found.type)?.properties[key].type === 'resource';
  found.values[key] = isAsset ? (game.asset(String(value))?.id ?? '') : value;
}

/** The same instructions for objects and layers. `own` are the parameters that say whose effect it is. */
function effectInstructions<Self extends Scene | Instance>(
  on: Declarer<Self>,
  [prefix, title, whose]: [string, string, string],
  own: Parameter<string>[],
  effectsOf: (self: Self, layer: string) => readonly Effect[],
): InstructionDefinition[][] {
  const find = (self: Self, names: unknown[]): Effect | undefined =>
    effectsOf(self, String(names[0])).find(({ name }) => name === names[own.length]);
  const get = (self: Self, ...names: unknown[]): unknown => read(find(self, names), String(names[own.length + 1]));
  const set = (self: Self, ...names: unknown[]): void =>
    write('scene' in self ? self.scene : self, find(self, names), String(names[own.length + 1]), names[own.length + 2]);
  const subject = `{setting} of the effect {effect} on ${whose}`;
  return [
    on.flag(`${prefix}On`, {
      name: `${title} is on`,
      is: `The effect {effect} on ${whose} is on`,
      sentence: `Turn on the effect {effect} on ${whose}: {value}`,
      keywords: 'enable disable filter shader',
      parameters: [...own, effect],
      get: (self, ...names) => find(self, names)?.enabled ?? false,
      set: (self, ...names) => {
        const found = find(self, names);
        if (found) found.enabled = names[own.length + 1] === true;
      },
    }),
    on.number(`${prefix}Number`, {
      name: `${title} number`,
      subject: `the number ${subject}`,
      parameters: [...own, effect, setting('thickness', 'number')],
      get: (...all) => Number(get(...all)) || 0,
      set,
    }),
    on.text(`${prefix}Text`, {
      name: `${title} colour or text`,
      subject: `the colour or text ${subject}`,
      parameters: [...own, effect, setting('colour', 'colour', 'resource', 'choice')],
      get: (...all) => String(get(...all) ?? ''),
      set,
    }),
    on.flag(`${prefix}Switch`, {
      name: `${title} switch`,
      is: `The switch ${subject} is on`,
      sentence: `Turn on the switch ${subject}: {value}`,
      parameters: [...own, effect, setting('mirror', 'boolean')],
      get: (...all) => get(...all) === true,
      set,
    }),
  ];
}

const isShockwave = ({ type }: { type: string }): boolean => type === 'effects.shockwave';

function advanceShockwaves(effects: readonly Effect[], seconds: number): void {
  for (const each of effects)
    if (each.enabled && isShockwave(each)) each.values.time = Number(each.values.time) + seconds;
}

export default defineExtension({
  id: 'effects',
  name: 'Effects',
  description: 'Outlines, glows, blurs and more, on objects and layers.',
  icon: 'wand-sparkles',
  effects: Object.entries(EFFECTS).map(([key, type]) => ({ id: `effects.${key}`, ...type })),
  reachesParts: true,
  beforeEvents({ layers, kinds, elapsed }) {
    for (const layer of layers) advanceShockwaves(layer.effects, elapsed * layer.timeScale);
    for (const kind of kinds) {
      if (!kind.definition.effects.some(isShockwave)) continue;
      for (const instance of kind.live()) advanceShockwaves(instance.effects, instance.elapsed);
    }
  },
  instructions: [
    ...effectInstructions(onInstance, ['effect', 'Effect', '{object}'], [], (instance) => instance.effects),
    ...effectInstructions(
      onScene,
      ['layerEffect', 'Layer effect', '{layer}'],
      [parameter.layer()],
      (scene, layer) => scene.layer(layer).effects,
    ),
  ],
});
