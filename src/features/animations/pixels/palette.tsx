import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Pixels, wordsOf } from '../../../formats/pixels/pixels';
import { t } from '../../../ui/i18n';
import { type Brush, colourOfWord } from './easel';

const STANDARD =
  '1f2033 ffffff 5f5e78 b9b8cc d7263d ff8fa3 f46b1b ffc857 7a4420 f2c29b 1b8a4b 8fdc5a 1456c8 5cc8ff 6349e0 d16bf0'
    .split(' ')
    .map((code) => `#${code}`);
const OWN_COLOURS = 24;

/** The colours that a picture uses most. */
function coloursOf(pixels: Pixels): string[] {
  const counts = new Map<number, number>();
  for (const word of wordsOf(pixels)) if (word >>> 24 === 255) counts.set(word, (counts.get(word) ?? 0) + 1);
  const commonest = [...counts].sort((a, b) => b[1] - a[1]).slice(0, OWN_COLOURS);
  return commonest.map(([word]) => colourOfWord(word)).sort();
}

export function Palette({ brush: { colour, tool }, pixels }: { brush: Brush; pixels: Pixels }): JSX.Element {
  const colours = useMemo(() => [...new Set([...STANDARD, ...coloursOf(pixels)])], [pixels]);
  const choose = (chosen: string): void => {
    colour.value = chosen;
    if (['eraser', 'select', 'pick'].includes(tool.value)) tool.value = 'pencil';
  };
  return (
    <div class="palette">
      <input
        class="swatch"
        type="color"
        aria-label={t('Any colour')}
        title={t('Any colour')}
        value={colour.value}
        onInput={({ currentTarget }) => choose(currentTarget.value)}
      />
      {colours.map((each) => (
        <button
          key={each}
          type="button"
          aria-label={t('Colour {{code}}', { code: each })}
          aria-pressed={each === colour.value}
          style={{ background: each }}
          onClick={() => choose(each)}
        />
      ))}
    </div>
  );
}
