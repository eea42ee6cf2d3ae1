import {
  type Declarer,
  Delay,
  defineExtension,
  type InstructionDefinition,
  onInstance,
  onScene,
  parameter,
  type Timers,
} from '../../runtime/extension';

const timer = parameter.text('timer', { default: 'timer' });
const seconds = parameter.number('seconds', { default: 1 });
const DAY = 86_400_000;

const DATE_PARTS: Record<string, (date: Date) => number> = {
  hour: (date) => date.getHours(),
  minute: (date) => date.getMinutes(),
  second: (date) => date.getSeconds(),
  day: (date) => date.getDate(),
  month: (date) => date.getMonth() + 1,
  year: (date) => date.getFullYear(),
  weekday: (date) => date.getDay(),
  dayOfYear: (date) =>
    (Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()) - Date.UTC(date.getFullYear(), 0)) / DAY + 1,
  timestamp: (date) => date.getTime(),
};

const CLOCK_PARTS = new Map<string, [part: string, offset?: number]>([
  ['hour', ['hour']],
  ['min', ['minute']],
  ['sec', ['second']],
  ['mday', ['day']],
  ['mon', ['month', -1]],
  ['year', ['year', -1900]],
  ['wday', ['weekday']],
  ['yday', ['dayOfYear', -1]],
  ['timestamp', ['timestamp']],
]);

/** The same instructions serve for the scene's timers and for each instance's. */
function timerInstructions<Self>(
  on: Declarer<Self>,
  timersOf: (self: Self) => Timers,
  suffix: string,
): InstructionDefinition[][] {
  const it = suffix ? 'the timer {timer} of {object}' : 'the timer {timer}';
  const named = (name: string): string => (suffix ? `${name} of an object` : name);
  const capital = `T${it.slice(1)}`;
  return [
    on.condition(`timerReached${suffix}`, {
      name: named('A timer has reached a time'),
      sentence: `${capital} has reached {seconds} seconds`,
      description: 'Starts the timer if it has not been started.',
      parameters: [timer, seconds],
      run: (self, name, limit) => {
        const elapsed = timersOf(self).seconds(name);
        if (Number.isNaN(elapsed)) timersOf(self).ensure(name);
        return elapsed >= limit;
      },
    }),
    on.condition(`every${suffix}`, {
      name: named('Every few seconds'),
      sentence: suffix ? 'Every {seconds} seconds for {object}' : 'Every {seconds} seconds',
      description: 'Two of these with different times need different timers.',
      keywords: 'timer repeat interval',
      parameters: [seconds, parameter.text('timer', { default: '' })],
      run: (self, interval, name) => {
        const running = timersOf(self).ensure(name || `every ${interval}`);
        if (running.milliseconds + 1e-6 < interval * 1000) return false;
        running.milliseconds = Math.min(running.milliseconds - interval * 1000, interval * 1000);
        return true;
      },
    }),
    on.number(`timerValue${suffix}`, {
      name: named('Value of a timer'),
      subject: it,
      description: 'In seconds. No comparison is true until the timer has been started.',
      expression: false,
      parameters: [timer],
      get: (self, name) => timersOf(self).seconds(name),
    }),
    on.numberExpression(suffix ? 'seconds' : 'timer', {
      name: named('Value of a timer'),
      description: 'In seconds; 0 until it has been started.',
      parameters: [timer],
      run: (self, name) => timersOf(self).seconds(name) || 0,
    }),
    on.action(`startTimer${suffix}`, {
      name: named('Start or reset a timer'),
      sentence: `Start ${it} from zero`,
      parameters: [timer],
      run: (self, name) => {
        timersOf(self).ensure(name).milliseconds = 0;
      },
    }),
    on.flag(`timerPaused${suffix}`, {
      name: named('Pause of a timer'),
      is: `${capital} is paused`,
      sentence: `Pause ${it}: {value}`,
      expression: false,
      parameters: [timer],
      get: (self, name) => timersOf(self).byName.get(name)?.paused ?? false,
      set: (self, name, paused) => {
        timersOf(self).ensure(name).paused = paused;
      },
    }),
    on.action(`removeTimer${suffix}`, {
      name: named('Remove a timer'),
      sentence: `Remove ${it}`,
      parameters: [timer],
      run: (self, name) => timersOf(self).remove(name),
    }),
  ];
}

export default defineExtension({
  id: 'time',
  name: 'Time',
  description: 'Waiting, timers, slow motion and the date.',
  icon: 'timer',
  instructions: [
    onScene.task('wait', {
      sentence: 'Wait {seconds} seconds',
      description: 'The actions and sub-events after it run later, with the same instances picked.',
      keywords: 'delay sleep',
      waits: 'always',
      parameters: [seconds],
      run: (_, delay) => new Delay(delay),
    }),
    ...timerInstructions(onScene, (scene) => scene.timers, ''),
    ...timerInstructions(onInstance, (instance) => instance.ensureTimers(), 'OfObject'),
    onScene.number('timeScale', {
      description: '1 is normal speed, 0.5 is half speed and 0 stands still.',
      keywords: 'slow motion pause speed',
      get: (scene) => scene.timeScale,
      set: (scene, scale) => {
        if (scale >= 0) scene.timeScale = scale;
      },
    }),
    onScene.numberExpression('timeDelta', {
      description: 'The length of this step, in seconds.',
      run: (scene) => scene.elapsed,
    }),
    onScene.number('sceneTime', { name: 'Seconds since the scene began', get: (scene) => scene.time }),
    onScene.numberExpression('clock', {
      description:
        'A part of the date, named and counted as in C: months and days of the year from 0, years from 1900.',
      hidden: true,
      parameters: [parameter.choice('part', [...CLOCK_PARTS.keys()])],
      run: ({ game }, name) => {
        const [part, offset = 0] = CLOCK_PARTS.get(name) ?? [];
        return part ? DATE_PARTS[part](new Date(game.host.now())) + offset : 0;
      },
    }),
    onScene.numberExpression('date', {
      description: 'A part of the date and time on the player’s computer. Sunday is weekday 0.',
      parameters: [parameter.choice('part', Object.keys(DATE_PARTS))],
      run: ({ game }, part) => (Object.hasOwn(DATE_PARTS, part) ? DATE_PARTS[part](new Date(game.host.now())) : 0),
    }),
  ],
});
