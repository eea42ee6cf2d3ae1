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

/** A search in a dialog takes the focus only where that raises no keyboard over what is searched. */
export function hasFinePointer(): boolean {
  return matchMedia('(pointer: fine)').matches;
}

/** A key handler for a search box, with which Enter takes the first thing found. */
export function firstOnEnter<Item>(
  query: string,
  found: readonly Item[],
  take: (item: Item) => void,
): (event: KeyboardEvent) => void {
  return (event) => {
    if (event.key !== 'Enter' || event.isComposing || !query.trim() || found.length === 0) return;
    event.preventDefault();
    take(found[0]);
  };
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
