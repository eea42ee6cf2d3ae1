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
const setting = parameter.text('setting', { label: 'Setting, such as thickness or colour' });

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
  const parameters = [...own, effect, setting];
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
      parameters,
      get: (...all) => Number(get(...all)) || 0,
      set,
    }),
    on.text(`${prefix}Text`, {
      name: `${title} colour or text`,
      subject: `the colour or text ${subject}`,
      parameters,
      get: (...all) => String(get(...all) ?? ''),
      set,
    }),
    on.flag(`${prefix}Switch`, {
      name: `${title} switch`,
      is: `The switch ${subject} is on`,
      sentence: `Turn on the switch ${subject}: {value}`,
      parameters,
      get: (...all) => get(...all) === true,
      set,
    }),
  ];
}

export default defineExtension({
  id: 'effects',
  name: 'Effects',
  description: 'Outlines, glows, blurs and more, on objects and layers.',
  icon: 'wand-sparkles',
  effects: Object.entries(EFFECTS).map(([key, type]) => ({ id: `effects.${key}`, ...type })),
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
