import { Search } from 'lucide-preact';
import type { JSX } from 'preact';
import './fields.css';

/** Lower case, without accents, so that "eclair" finds "Éclair". Katakana count as hiragana, and "ß" as "ss". */
export function searchable(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60));
}

/** Whether every word of a query is somewhere in a text. */
export function matches(query: string, text: string): boolean {
  const haystack = searchable(text);
  return searchable(query)
    .split(/\s+/)
    .every((word) => haystack.includes(word));
}

interface SearchBoxProps {
  label: string;
  value: string;
  autoFocus?: boolean;
  onChange(value: string): void;
  onKeyDown?(event: KeyboardEvent): void;
}

export function SearchBox({ label, onChange, ...rest }: SearchBoxProps): JSX.Element {
  return (
    <div class="row">
      <div class="box">
        <Search size={16} />
        <input
          type="search"
          aria-label={label}
          placeholder={label}
          onInput={({ currentTarget }) => onChange(currentTarget.value)}
          {...rest}
        />
      </div>
    </div>
  );
}
