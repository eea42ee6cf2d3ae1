import {
  type Body,
  type Catalogue,
  type Game,
  type ObjectKind,
  property,
  type Scene,
  type Translation,
} from '../../runtime/extension';
import { lostGaps } from './gaps';
import { keyOf, type Phrase } from './phrases';
import { type PluralRule, pluralRuleOf } from './plural-rule';

export const properties = {
  sourceLanguage: property.string('en', {
    label: 'Language it is written in',
    description: 'A tag such as en or pt-BR.',
  }),
};

export interface Request extends Phrase {
  count?: number;
  values: (string | number | boolean)[];
}

const MAX_REMEMBERED = 500;
const rules = new WeakMap<Catalogue, PluralRule>();
/** A translation's forms, with those that lost a gap left empty. */
const usable = new WeakMap<Translation, string[]>();
/** What a game's formulas gave lately, so that an object that still shows it can follow a change of language. */
const results = new WeakMap<Game, Map<string, Request>>();
/** What a game's texts are shown in now. It is not saved, since a loaded game must be brought up to date. */
const shown = new WeakMap<Game, { language: string; catalogue: Catalogue | undefined }>();

const spelling = (tag: string): string => tag.trim().toLowerCase().replaceAll('_', '-');

/** The offered language that is closest to the first one wanted: the same tag, or else the same language elsewhere. */
function closest(wanted: readonly string[], offered: readonly string[]): string | undefined {
  for (const tag of wanted.map(spelling)) {
    const base = tag.split('-')[0];
    const found = [tag, base].map((each) => offered.find((other) => spelling(other) === each)).find(Boolean);
    const related = found ?? offered.find((other) => spelling(other).split('-')[0] === base);
    if (related) return related;
  }
  return undefined;
}

function lookUp(catalogue: Catalogue | undefined, request: Request): string {
  const { text, plural = text, count, values } = request;
  const key = keyOf(request);
  let found = '';
  if (catalogue && Object.hasOwn(catalogue.values, key) && !catalogue.values[key].fuzzy) {
    const rule = rules.get(catalogue) ?? pluralRuleOf(catalogue);
    rules.set(catalogue, rule);
    const translation = catalogue.values[key];
    const forms =
      usable.get(translation) ??
      translation.forms.map((form, at) =>
        lostGaps(catalogue, { text, plural: translation.plural }, form, at).length > 0 ? '' : form,
      );
    usable.set(translation, forms);
    found = forms[count === undefined ? 0 : rule.formFor(count)];
  }
  return (found || (count === undefined || count === 1 ? text : plural)).replace(/\{([1-9n])\}/g, (gap, name) =>
    String((name === 'n' ? count : values[name - 1]) ?? gap),
  );
}

/** The text that an object has in the editor. */
export function writtenText({ type, definition }: Pick<ObjectKind, 'type' | 'definition'>): string | undefined {
  const text = type?.traits?.includes('text')
    ? (definition.properties.text ?? type.properties.text?.default)
    : undefined;
  return typeof text === 'string' && text ? text : undefined;
}

function textBodies(kind: ObjectKind): (Body & { text: string })[] {
  return kind.type?.traits?.includes('text') ? kind.live().map(({ body }) => body as Body & { text: string }) : [];
}

export class Translator {
  language: string;

  constructor(private readonly game: Game) {
    this.language = closest(game.host.languages(), this.languages) ?? this.languages[0];
  }

  /** The game's own language comes first. */
  get languages(): string[] {
    const { sourceLanguage } = this.game.properties('translation', properties);
    return [...new Set([sourceLanguage, ...this.game.project.catalogues.map(({ name }) => name)])];
  }

  /** A language that the game does not have gives its own. */
  change(tag: string): void {
    this.language = closest([tag], this.languages) ?? this.languages[0];
    this.update();
  }

  translate(request: Request): string {
    const result = lookUp(this.update(), request);
    const remembered = results.get(this.game) ?? new Map<string, Request>();
    results.set(this.game, remembered);
    remembered.delete(result);
    remembered.set(result, request);
    if (remembered.size > MAX_REMEMBERED) remembered.delete(remembered.keys().next().value ?? '');
    return result;
  }

  /** Translates the objects that still show their text as it was written. */
  translateObjects({ kinds }: Scene): void {
    const catalogue = this.update();
    for (const kind of catalogue ? kinds : []) {
      const text = kind.count > 0 && writtenText(kind);
      const translated = text && lookUp(catalogue, { text, values: [] });
      if (translated && translated !== text)
        for (const body of textBodies(kind)) if (body.text === text) body.text = translated;
    }
  }

  /** Follows a change of language, or a live edit of its catalogue. */
  private update(): Catalogue | undefined {
    const { game, language } = this;
    const catalogue = game.project.catalogues.find(({ name }) => name === language);
    const before = shown.get(game);
    if (before?.language === language && before.catalogue === catalogue) return catalogue;
    shown.set(game, { language, catalogue });
    game.locale = Object.freeze({ language, translate: (text: string) => lookUp(catalogue, { text, values: [] }) });
    const remembered = new Map(results.get(game));
    for (const kind of game.stack.flatMap(({ kinds }) => kinds)) {
      const text = writtenText(kind) ?? '';
      const old = lookUp(before?.catalogue, { text, values: [] });
      for (const body of textBodies(kind)) {
        const request = remembered.get(body.text);
        if (request) body.text = this.translate(request);
        else if (body.text === old) body.text = game.locale.translate(text);
      }
    }
    return catalogue;
  }
}
