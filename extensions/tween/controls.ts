import { type Declarer, type InstructionDefinition, parameter } from '../../runtime/extension';
import type { Tween, TweenSet } from './tweens';

/** Asking about tweens and controlling them, alike for an object and a scene. `keyOf` keeps their ids apart. */
export function controls<Self>(
  on: Declarer<Self>,
  setOf: (self: Self) => TweenSet,
  subject: string,
  keyOf: (key: string) => string,
): InstructionDefinition[][] {
  const parameters = [parameter.text('name')] as const;
  const find = (self: Self, name: string): Tween | undefined => setOf(self).named.get(name);
  const ask = (key: string, words: string, test: (tween: Tween) => boolean): InstructionDefinition[] =>
    on.condition(keyOf(key), {
      name: `A tween ${words}`,
      sentence: `The ${subject} ${words}`,
      parameters,
      run: (self, name) => {
        const tween = find(self, name);
        return tween !== undefined && test(tween);
      },
    });
  const pausing = (key: string, verb: string, paused: boolean): InstructionDefinition[] =>
    on.action(keyOf(key), {
      name: `${verb} a tween`,
      sentence: `${verb} the ${subject}`,
      parameters,
      run: (self, name) => {
        const tween = find(self, name);
        if (tween) tween.paused = paused;
      },
    });
  return [
    ask('exists', 'exists', () => true),
    ask('isPlaying', 'is playing', (tween) => !tween.paused && !tween.finished),
    ask('hasFinished', 'has finished', (tween) => tween.finished),
    pausing('pause', 'Pause', true),
    pausing('resume', 'Resume', false),
    on.action(keyOf('stop'), {
      name: 'Stop a tween',
      sentence: `Stop the ${subject}`,
      parameters: [...parameters, parameter.boolean('jump', { label: 'Jump to its end' })],
      run: (self, name, jump) => find(self, name)?.stop(jump),
    }),
    on.action(keyOf('remove'), {
      name: 'Remove a tween',
      sentence: `Remove the ${subject}`,
      parameters,
      run: (self, name) => setOf(self).remove(name),
    }),
    on.number(keyOf('progress'), {
      name: 'Progress of a tween',
      description: 'From 0 to 1.',
      subject: `the progress of the ${subject}`,
      parameters,
      get: (self, name) => find(self, name)?.progress ?? 0,
    }),
    on.number(keyOf('value'), {
      name: 'Value of a tween',
      subject: `the value of the ${subject}`,
      parameters,
      get: (self, name) => find(self, name)?.values[0] ?? 0,
    }),
  ];
}
