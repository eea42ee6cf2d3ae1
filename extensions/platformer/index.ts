import {
  clamp,
  defineBehaviour,
  defineExtension,
  type InstructionDefinition,
  onBehaviour,
  onScene,
  parameter,
  pickPairs,
} from '../../runtime/extension';
import { Character, type Stance } from './character';
import { PLATFORM_TYPES, type Platform, platformType } from './platform';
import { type CharacterSettings, CONTROLS, characterProperties } from './settings';

const characterType = defineBehaviour({
  id: 'platformer.character',
  name: 'Platformer character',
  description: 'Runs, jumps and falls on platforms.',
  icon: 'person-standing',
  properties: characterProperties,
  create: (instance, settings) => new Character(instance, settings),
});

const on = onBehaviour<Character>(characterType.id).under('Platformer character');
const control = parameter.choice('control', Object.keys(CONTROLS));
const BITS = new Map(Object.entries(CONTROLS).map(([name, bit]) => [name.toLowerCase(), bit]));
const bitOf = (name: string): number => BITS.get(name) ?? BITS.get(name.toLowerCase().replace(' ', '')) ?? 0;

type KeyOf<Type> = {
  [Key in keyof CharacterSettings]: CharacterSettings[Key] extends Type ? Key : never;
}[keyof CharacterSettings];

function setting(key: KeyOf<number>): InstructionDefinition[] {
  return on.number(key, {
    name: characterProperties[key].label,
    get: ({ settings }) => settings[key],
    set: ({ settings }, value) => {
      settings[key] = value;
    },
  });
}

function option(key: KeyOf<boolean>, is: string): InstructionDefinition[] {
  return on.flag(key, {
    is: `{object} ${is}`,
    get: ({ settings }) => settings[key],
    set: ({ settings }, value) => {
      settings[key] = value;
    },
  });
}

function stanceCondition(key: string, stance: Stance, words: string): InstructionDefinition[] {
  return on.condition(key, {
    name: `Is ${words}`,
    sentence: `{object} is ${words}`,
    run: (it) => it.stance === stance,
  });
}

export default defineExtension({
  id: 'platformer',
  name: 'Platformer',
  description: 'Characters that run and jump, and the platforms that carry them.',
  icon: 'person-standing',
  behaviours: [characterType, platformType],
  instructions: [
    stanceCondition('isOnFloor', 'standing', 'on the floor'),
    stanceCondition('isJumping', 'jumping', 'jumping'),
    stanceCondition('isOnLadder', 'climbing', 'on a ladder'),
    stanceCondition('isHanging', 'hanging', 'hanging from a ledge'),
    on.condition('isFalling', {
      sentence: '{object} is falling',
      run: (it) => it.stance === 'falling' || (it.stance === 'jumping' && it.fallSpeed > it.riseSpeed),
    }),
    on.condition('isMoving', {
      sentence: '{object} is moving',
      keywords: 'running walking',
      parameters: [parameter.number('least', { label: 'By at least (pixels a step)', default: 0.000001 })],
      run: (it, least) => it.isMoving(least),
    }),
    onScene.under('Platformer character').condition('standsOn', {
      name: 'Stands on a platform',
      sentence: '{object} stands on {platform}',
      parameters: [
        parameter.objects('object'),
        parameter.behaviour('behaviour', { of: characterType.id }),
        parameter.objects('platform'),
        parameter.inverted(),
      ],
      run: (_, characters, name, platforms, inverted) =>
        pickPairs(
          characters,
          platforms,
          inverted,
          Infinity,
          (a, b) => (a.behaviour(name) as Character | undefined)?.floor?.instance === b,
          undefined,
        ),
    }),
    on.action('press', {
      name: 'Press a control',
      sentence: 'Press {control} for {object}',
      description: 'Acts for one step as if the key were held. Use it for touch buttons, other keys or enemies.',
      keywords: 'simulate jump move left right run',
      parameters: [control],
      run: (it, name) => {
        it.controls |= bitOf(name);
      },
    }),
    on.condition('isPressing', {
      name: 'A control is pressed',
      sentence: '{control} is pressed for {object}',
      parameters: [control],
      run: (it, name) => (it.lastControls & bitOf(name)) !== 0,
    }),
    on.flag('canJump', {
      is: '{object} can jump',
      sentence: 'Let {object} jump again: {value}',
      keywords: 'double air',
      get: (it) => it.canJump,
      set: (it, allowed) => {
        if (allowed || it.stance === 'jumping' || it.stance === 'falling') it.canJump = allowed;
      },
    }),
    on.action('abortJump', {
      name: 'Cut the jump short',
      sentence: 'Cut the jump of {object} short',
      run: (it) => {
        if (it.stance !== 'jumping') return;
        it.fallSpeed = 0;
        it.fall();
      },
    }),
    on.number('speed', {
      name: 'Sideways speed',
      get: (it) => it.speed,
      set: (it, speed) => {
        it.speed = clamp(speed, -it.settings.maxSpeed, it.settings.maxSpeed);
      },
    }),
    on.number('fallSpeed', {
      name: 'Falling speed',
      get: (it) => it.fallSpeed,
      set: (it, speed) => {
        if (it.stance === 'falling') it.fallSpeed = clamp(speed, 0, it.settings.maxFallSpeed);
      },
    }),
    on.number('riseSpeed', { name: 'Rising speed', get: (it) => it.riseSpeed }),
    ...(
      [
        'maxSpeed',
        'jumpSpeed',
        'gravity',
        'acceleration',
        'deceleration',
        'maxFallSpeed',
        'jumpSustain',
        'slopeAngle',
        'climbSpeed',
      ] as const
    ).map(setting),
    option('defaultControls', 'follows the arrow keys'),
    option('canGrab', 'can grab ledges'),
    onBehaviour<Platform>(platformType.id).text('platformType', {
      value: parameter.choice('type', PLATFORM_TYPES),
      get: (it) => it.type,
      set: (it, type) => {
        it.type = PLATFORM_TYPES.find((known) => known === type) ?? 'solid';
      },
    }),
  ],
});
