import { t } from '../../ui/i18n';

const NAMED = 'button, a, input, select, textarea, summary, dialog, section, [role], [aria-label]';
const OUT_OF_PLAY = '.lesson, [inert]';

/** GDevelop's names for what has a counterpart here. */
function translated(selector: string): string {
  const [kind, name, editor] = selector.split(':');
  if (selector === '#toolbar-preview-button') return '.top-bar >> Play';
  if (kind === 'objectInObjectsList') return `.tree >> $(${name})`;
  if (kind === 'objectInObjectOrResourceSelector') return `dialog nav >> $(${name})`;
  if (kind === 'editorTab') return editor === 'EventsSheet' ? '.tree >> Events' : `.tree >> $(${name})`;
  return selector;
}

export function fillNames(text: string, names: Record<string, string>): string {
  return text.replace(/\$\((\w[^()]*)\)/g, (_, key) => (Object.hasOwn(names, key) ? names[key] : key));
}

/** What an element may be called: its label, its text, or the heading in it. */
function namesOf(element: Element): (string | null | undefined)[] {
  const { labels } = element as HTMLInputElement;
  return [
    element.getAttribute('aria-label'),
    labels?.[0]?.textContent,
    element.matches('button, a, summary') ? element.textContent : '',
    element.matches('button') ? element.querySelector('strong')?.textContent : '',
  ];
}

/**
 * All that a step's selector finds. It is CSS, which may be followed by `>>` and the English name of something at or
 * inside what the CSS finds. A name's gaps are given after it, as in `Place {{name}} in the scene | Coin`.
 */
export function findAll(selector: string, names: Record<string, string>): Element[] {
  const [css, wording] = fillNames(translated(selector), names)
    .split('>>')
    .map((part) => part.trim());
  const places = [...document.querySelectorAll(css || 'body')].filter((each) => !each.closest(OUT_OF_PLAY));
  if (wording === undefined) return places;
  const [label, name = ''] = wording.split(' | ');
  const wanted = [label, t(label, { name })];
  const candidates = places.flatMap((place) => [
    ...(place.matches(NAMED) ? [place] : []),
    ...place.querySelectorAll(NAMED),
  ]);
  return candidates.filter(
    (each) => !each.closest(OUT_OF_PLAY) && namesOf(each).some((found) => found && wanted.includes(found.trim())),
  );
}

export function isShown(element: Element): boolean {
  return element.getClientRects().length > 0;
}

/** The last one in view, since new things are added at the end. */
export function find(selector: string | undefined, names: Record<string, string>): Element | undefined {
  const all = selector ? findAll(selector, names) : [];
  return all.findLast(isShown) ?? all.at(-1);
}

export function valueIn(element: Element | undefined): string | undefined {
  const field = element?.matches('input, select, textarea')
    ? element
    : element?.querySelector('input, select, textarea');
  if (field instanceof HTMLSelectElement) return field.selectedOptions[0]?.label ?? '';
  if (field instanceof HTMLInputElement && field.type === 'checkbox') return String(field.checked);
  return field ? (field as HTMLInputElement).value : (element?.textContent ?? undefined);
}
