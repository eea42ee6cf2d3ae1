import { ONE_OR_MANY } from '../../../extensions/translation/plural-rule';

const FEW = 'n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20)';
/** How many forms, which one a number takes, and the languages that count so. */
const RULES: [number, string, string][] = [
  [1, '0', 'id ja km ko lo ms my th vi yo zh'],
  [2, 'n != 1', 'af bg ca da de el en eo es et eu fi gl he hu it ka kk nb nl pt pt-PT sq sv sw ta te tr ur uz'],
  [2, 'n > 1', 'am bn fa fr gu hi hy kn pa pt-BR zu'],
  [2, 'n%10!=1 || n%100==11', 'is mk'],
  [3, `n%10==1 && n%100!=11 ? 0 : ${FEW} ? 1 : 2`, 'be bs hr ru sr uk'],
  [3, `n==1 ? 0 : ${FEW} ? 1 : 2`, 'pl'],
  [3, 'n==1 ? 0 : n>=2 && n<=4 ? 1 : 2', 'cs sk'],
  [3, 'n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2', 'lt'],
  [3, 'n%10==1 && n%100!=11 ? 0 : n!=0 ? 1 : 2', 'lv'],
  [3, 'n==1 ? 0 : n==0 || (n%100>0 && n%100<20) ? 1 : 2', 'ro'],
  [4, 'n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3', 'sl'],
  [5, 'n==1 ? 0 : n==2 ? 1 : n>=3 && n<=6 ? 2 : n>=7 && n<=10 ? 3 : 4', 'ga'],
  [6, 'n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n==3 ? 3 : n==6 ? 4 : 5', 'cy'],
  [6, 'n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5', 'ar'],
];
const PLURAL_FORMS = new Map(
  RULES.flatMap(([count, rule, tags]) => tags.split(' ').map((tag) => [tag, `nplurals=${count}; plural=(${rule});`])),
);

export const KNOWN_LANGUAGES: readonly string[] = [...PLURAL_FORMS.keys()];

export function pluralFormsFor(tag: string): string {
  return PLURAL_FORMS.get(tag) ?? PLURAL_FORMS.get(tag.split('-')[0]) ?? ONE_OR_MANY;
}

/** `pt_br` and `pt_BR.UTF-8` become `pt-BR`. */
export function languageTag(written: string): string | undefined {
  const tag = written
    .trim()
    .replace(/[.@].*/, '')
    .replaceAll('_', '-');
  try {
    return /^[a-z]{2,3}(-|$)/i.test(tag) ? Intl.getCanonicalLocales(tag)[0] : undefined;
  } catch {
    return undefined;
  }
}
