import { type ShownLine, showLine } from '../../extensions/dialogue/yarn/markup';
import { freshProgress, type Line, type Option, Runner } from '../../extensions/dialogue/yarn/runner';
import { readStory, type Story } from '../../extensions/dialogue/yarn/story';
import { lostGaps } from '../../extensions/translation/gaps';
import { describeError, inEnglish } from '../../runtime/project/message';
import type { Catalogue } from '../../runtime/project/types';
import type { Locale } from '../../runtime/world/game';
import { Random } from '../../runtime/world/random';

/** What the page of a Story project carries. */
export interface StoryData {
  /** Differs for each version of each story, since choices made in one mean nothing in another. */
  key: string;
  scripts: { id: string; source: string }[];
  language: string;
  catalogues: Pick<Catalogue, 'name' | 'pluralForms' | 'values'>[];
}

/** A reading is its seed and its choices, so it can be played again in another language or on another day. */
interface Reading {
  seed: number;
  picks: number[];
}

interface Passage {
  /** The choice that led to it. */
  chosen?: Line;
  lines: Line[];
}

const MAX_BEATS = 5000;
const TAGS = new Map([
  ['b', 'strong'],
  ['i', 'em'],
  ['u', 'u'],
  ['s', 's'],
]);

function replay(story: Story, { seed, picks }: Reading): { passages: Passage[]; options: Option[]; failure?: string } {
  const passages: Passage[] = [{ lines: [] }];
  const random = new Random(seed);
  const runner = new Runner(story, freshProgress(), { random: () => random.next(), call: () => undefined });
  try {
    runner.start(story.nodes.has('Start') ? 'Start' : ([...story.nodes.keys()][0] ?? 'Start'));
    for (let beats = 0; beats < MAX_BEATS; beats++) {
      const beat = runner.next();
      if (beat.is === 'end') return { passages, options: [] };
      if (beat.is === 'line') passages[passages.length - 1].lines.push(beat.line);
      if (beat.is !== 'options') continue;
      const options = beat.options.filter(({ isAvailable }) => isAvailable);
      const option = options[picks[passages.length - 1]];
      if (!option) return { passages, options };
      passages.push({ chosen: option.label, lines: [] });
      runner.choose(option);
      beats = 0;
    }
    return {
      passages: passages.slice(0, -1),
      options: [],
      failure: 'The story goes round and round here, so it was stopped.',
    };
  } catch (error) {
    return { passages, options: [], failure: inEnglish(describeError(error)) };
  }
}

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  fields: object,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), fields);
  made.append(...children);
  return made;
}

/** A line's text from some point on, with its bold, italic, underlined and struck parts. */
function marked({ text, marks }: ShownLine, from: number): (Node | string)[] {
  const cuts = [...new Set([from, text.length, ...marks.flatMap(({ start, end }) => [start, end])])]
    .filter((at) => at >= from && at <= text.length)
    .sort((a, b) => a - b);
  return cuts
    .slice(1)
    .map((end, at) =>
      marks
        .filter((mark) => TAGS.has(mark.name) && mark.start <= cuts[at] && mark.end >= end)
        .reduce<Node | string>(
          (inner, { name }) => element(TAGS.get(name) as 'em', {}, inner),
          text.slice(cuts[at], end),
        ),
    );
}

function freshReading(): Reading {
  return { seed: crypto.getRandomValues(new Int32Array(1))[0], picks: [] };
}

class Reader {
  private readonly story: Story;
  private readonly pages = element('div', {});
  private reading = freshReading();
  private language: string;

  constructor(private readonly data: StoryData) {
    this.story = readStory(data.scripts);
    const offered = [data.language, ...data.catalogues.map(({ name }) => name)];
    const base = (tag: string): string => tag.toLowerCase().split(/[-_]/)[0];
    const wanted = navigator.languages.map(
      (tag) => offered.find((each) => each === tag) ?? offered.find((each) => base(each) === base(tag)),
    );
    this.language = wanted.find(Boolean) ?? data.language;
    try {
      const { seed, picks } = JSON.parse(localStorage.getItem(data.key) ?? '');
      this.reading = { seed: Number(seed), picks: [...picks] };
    } catch {
      // Nothing was kept, or the browser keeps nothing for this page.
    }
    const main = document.querySelector('main');
    if (offered.length > 1) main?.append(this.languageChoice(offered));
    main?.append(this.pages);
  }

  private get locale(): Locale {
    const { language } = this;
    const catalogue = this.data.catalogues.find(({ name }) => name === language);
    return {
      language,
      translate(text) {
        if (!catalogue || !Object.hasOwn(catalogue.values, text)) return text;
        const {
          forms: [form],
          fuzzy,
        } = catalogue.values[text];
        return form && !fuzzy && lostGaps(catalogue, { text }, form).length === 0 ? form : text;
      },
    };
  }

  /** Returns the newest passage. */
  show(): HTMLElement {
    const { locale, reading } = this;
    const { passages, options, failure } = replay(this.story, reading);
    const paragraph = (line: Line, className = ''): HTMLElement => {
      const shown = showLine(line, locale);
      const speaker = shown.speaker ? [element('b', {}, `${shown.speaker}: `)] : [];
      return element('p', { dir: 'auto', className }, ...speaker, ...marked(shown, shown.speechStart));
    };
    const sections = passages.map(({ chosen, lines }) =>
      element(
        'section',
        { tabIndex: -1 },
        ...(chosen ? [paragraph(chosen, 'chosen')] : []),
        ...lines.map((line) => paragraph(line)),
      ),
    );
    const picks = reading.picks.slice(0, passages.length - 1);
    const choices = options.map(({ label }, at) =>
      element(
        'button',
        { dir: 'auto', onclick: () => this.turnTo({ ...reading, picks: [...picks, at] }) },
        ...marked(showLine(label, locale), 0),
      ),
    );
    const next =
      choices.length > 0
        ? element('div', { role: 'group', ariaLabel: locale.translate('Choices'), className: 'choices' }, ...choices)
        : element('p', { className: 'end' }, failure ?? locale.translate('The end'));
    const again = element(
      'button',
      { className: 'again', onclick: () => this.turnTo(freshReading()) },
      locale.translate('Start again'),
    );
    document.documentElement.lang = this.language;
    this.pages.replaceChildren(...sections, next, ...(picks.length > 0 || choices.length === 0 ? [again] : []));
    return sections.at(-1) ?? next;
  }

  /** The focus moves to the new passage, so that a screen reader reads on from there. */
  private turnTo(reading: Reading): void {
    this.reading = reading;
    try {
      localStorage.setItem(this.data.key, JSON.stringify(reading));
    } catch {
      // The place is then kept only until the page closes.
    }
    const passage = this.show();
    passage.focus({ preventScroll: true });
    passage.scrollIntoView();
  }

  private languageChoice(tags: string[]): HTMLElement {
    const nameOf = (tag: string): string => {
      try {
        return new Intl.DisplayNames(tag, { type: 'language' }).of(tag) ?? tag;
      } catch {
        return tag;
      }
    };
    const options = tags.map((value) =>
      element('option', { value, lang: value, selected: value === this.language }, nameOf(value)),
    );
    const select = element('select', { ariaLabel: this.locale.translate('Language') }, ...options);
    select.onchange = () => {
      this.language = select.value;
      this.show();
    };
    return select;
  }
}

/** The entry point of the page of a Story project. */
export function start(data: StoryData): void {
  new Reader(data).show();
}
