import { RotateCcw } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { showValue, type Value } from '../../../extensions/dialogue/yarn/expression';
import { showLine } from '../../../extensions/dialogue/yarn/markup';
import { type Beat, freshProgress, type Line, type Option, Runner } from '../../../extensions/dialogue/yarn/runner';
import type { Story } from '../../../extensions/dialogue/yarn/story';
import { describeError } from '../../../runtime/project/message';
import { Random } from '../../../runtime/world/random';
import { Button } from '../../ui/button';
import { t, tMessage } from '../../ui/i18n';

interface Said {
  kind: 'line' | 'choice' | 'note';
  speaker?: string;
  text: string;
}

const MAX_BEATS = 300;
const show = (line: Line) => showLine(line, { language: 'en', translate: (text) => text });

function describe(beat: Exclude<Beat, { is: 'options' }>): Said {
  if (beat.is !== 'line') return { kind: 'note', text: beat.is === 'end' ? t('The end') : `<<${beat.text}>>` };
  const { speaker, text, speechStart } = show(beat.line);
  return { kind: 'line', speaker, text: text.slice(speechStart) };
}

/** Plays from the start with the choices made so far, so that an edit of the script shows at once. */
function replay(
  story: Story,
  start: string,
  picks: readonly number[],
  seed: number,
): { said: Said[]; options: Option[]; variables: Map<string, Value> } {
  const said: Said[] = [];
  const progress = freshProgress();
  const random = new Random(seed);
  const call = (name: string): Value => {
    said.push({ kind: 'note', text: t('The game would work out {{name}}(). Here it gives 0.', { name }) });
    return 0;
  };
  const runner = new Runner(story, progress, { random: () => random.next(), call });
  const result = (options: Option[] = []) => ({
    said: said.slice(0, 2 * MAX_BEATS),
    options,
    variables: progress.variables,
  });
  try {
    runner.start(start);
    for (let made = 0; said.length < MAX_BEATS; ) {
      const beat = runner.next();
      if (beat.is !== 'options') said.push(describe(beat));
      if (beat.is === 'end') break;
      if (beat.is !== 'options') continue;
      const option = beat.options[picks[made++]];
      if (!option) return result(beat.options);
      said.push({ kind: 'choice', text: show(option.label).text });
      runner.choose(option);
    }
  } catch (error) {
    said.push({ kind: 'note', text: tMessage(describeError(error)) });
  }
  return result();
}

export function PlayThrough({ story, start }: { story: Story; start: string }): JSX.Element {
  const [{ picks, seed }, setRun] = useState({ picks: [] as number[], seed: 1 });
  const { said, options, variables } = useMemo(() => replay(story, start, picks, seed), [story, start, picks, seed]);
  const log = useRef<HTMLDivElement>(null);
  useEffect(() => log.current?.scrollTo(0, log.current.scrollHeight), [picks]);
  const made = said.filter(({ kind }) => kind === 'choice').length;
  return (
    <div ref={log} class="play-through" role="log" aria-label={t('Try it')}>
      {said.map(({ kind, speaker, text }, index) => (
        <p key={index} class={kind} dir="auto">
          {speaker && <strong>{speaker}</strong>}
          {text}
        </p>
      ))}
      {options.map(({ label, isAvailable }, index) => (
        <Button
          key={index}
          class="option"
          disabled={!isAvailable}
          onClick={() => setRun({ seed, picks: [...picks.slice(0, made), index] })}
        >
          {show(label).text}
        </Button>
      ))}
      <footer>
        <code class="grow muted" dir="ltr">
          {[...variables].map(([name, value]) => `$${name} = ${showValue(value)}`).join(', ')}
        </code>
        <Button look="quiet" icon={RotateCcw} onClick={() => setRun({ picks: [], seed: seed + 1 })}>
          {t('Start again')}
        </Button>
      </footer>
    </div>
  );
}
