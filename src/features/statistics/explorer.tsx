import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { InstructionDefinition } from '../../../runtime/extension/instructions';
import { labelFromKey } from '../../../runtime/extension/properties';
import { Random } from '../../../runtime/world/random';
import type { Session } from '../../app/session';
import { Dialog } from '../../ui/dialog';
import { NumberField, SelectField } from '../../ui/fields';
import { language, t } from '../../ui/i18n';
import { showOverlay } from '../../ui/overlays';

/** The expressions that can be tried, with values to start from. */
const FIRST_VALUES: Record<string, number[]> = {
  randomNormal: [100, 15],
  randomNormalWithin: [100, 15, 2],
  randomNormalLikely: [100, 15, 0.8],
  randomNormalBetween: [100, 15, 90, 150],
  dice: [2, 6],
};
const SAMPLES = 10_000;
const MOST_BARS = 41;
const LARGEST = 1e6;

/** In rising order. */
function sample({ run }: InstructionDefinition, values: number[]): Float64Array {
  const scene = { game: { random: new Random(1) } };
  return Float64Array.from({ length: SAMPLES }, () => Number(run?.(...([scene, ...values] as never[])))).sort();
}

function Histogram({ sorted }: { sorted: Float64Array }): JSX.Element {
  const [low, high] = [sorted[0], sorted[SAMPLES - 1]];
  const bars = Array<number>(sorted.every(Number.isInteger) ? Math.min(high - low + 1, MOST_BARS) : MOST_BARS).fill(0);
  for (const value of sorted)
    bars[Math.min(bars.length - 1, Math.floor(((value - low) / (high - low || 1)) * bars.length))]++;
  const tallest = Math.max(...bars);
  const at = (share: number): string =>
    sorted[Math.round(share * (SAMPLES - 1))].toLocaleString(language(), { maximumSignificantDigits: 4 });
  return (
    <div>
      <svg
        viewBox={`0 0 ${bars.length} 1`}
        preserveAspectRatio="none"
        width="100%"
        height="130"
        fill="var(--accent)"
        aria-hidden="true"
      >
        {bars.map((count, index) => (
          <rect key={index} x={index + 0.06} y={1 - count / tallest} width={0.88} height={count / tallest} />
        ))}
      </svg>
      <p class="hint" role="status">
        {t(
          'Of 10,000 tries, the lowest was {{lowest}} and the highest {{highest}}. Nine in ten were from {{from}} to {{to}}.',
          {
            lowest: at(0),
            highest: at(1),
            from: at(0.05),
            to: at(0.95),
          },
        )}
      </p>
    </div>
  );
}

function Explorer({ session, onClose }: { session: Session; onClose(): void }): JSX.Element {
  const [{ key, values }, setChoice] = useState({ key: 'randomNormal', values: FIRST_VALUES.randomNormal });
  const definition = session.registry.instructions.expression.get(`statistics.${key}`) as InstructionDefinition;
  return (
    <Dialog title={t('Try random numbers')} onClose={onClose}>
      <SelectField
        label={t('Function')}
        hint={t(definition.description ?? '')}
        value={key}
        options={Object.keys(FIRST_VALUES).map((value) => ({ value, label: value }))}
        onChange={(chosen) => setChoice({ key: chosen, values: FIRST_VALUES[chosen] })}
      />
      {definition.parameters.map(({ name, label }, at) => (
        <NumberField
          key={name}
          label={t(label ?? labelFromKey(name))}
          min={-LARGEST}
          max={name === 'count' ? 100 : LARGEST}
          value={values[at]}
          onChange={(value) => setChoice({ key, values: values.with(at, value) })}
        />
      ))}
      <Histogram sorted={sample(definition, values)} />
      <p>
        {t('In a formula, write:')}{' '}
        <code
          dir="ltr"
          style={{ fontFamily: 'var(--font-code)', userSelect: 'all' }}
        >{`${key}(${values.join(', ')})`}</code>
      </p>
    </Dialog>
  );
}

export function showExplorer(session: Session): void {
  showOverlay((close) => <Explorer session={session} onClose={close} />);
}
