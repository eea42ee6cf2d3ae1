import { defineExtension, onScene, parameter, type Scene } from '../../runtime/extension';
import { gapProblems } from './gaps';
import { properties, Translator } from './translator';

const of = ({ game }: Scene): Translator => game.state(Translator);
const translateObjects = (scene: Scene): void => of(scene).translateObjects(scene);

const [text, context, plural] = [parameter.text('text'), parameter.text('context'), parameter.text('plural')];
const count = parameter.number('count');
/** A gap that is given no value stays as it is written. */
const gap = (number: number) => parameter.any(`value${number}`, { label: `Value {${number}}`, default: `{${number}}` });
const gaps = [gap(1), gap(2), gap(3), gap(4)] as const;
const keywords = 'translate gettext language';

export default defineExtension({
  id: 'translation',
  name: 'Languages',
  description: 'Show a game in the player’s language.',
  icon: 'languages',
  properties,
  saved: { translator: Translator },
  isNeededBy: ({ catalogues }) => catalogues.length > 0,
  problemsIn: gapProblems,
  sceneStarted: translateObjects,
  afterEvents: translateObjects,
  instructions: [
    onScene.text('gameLanguage', {
      name: 'Language of the game',
      subject: 'the language of the game',
      description: 'A tag such as en or pt-BR. A game starts in the player’s language if it has it.',
      keywords: 'translate locale switch',
      value: parameter.name('language', 'language'),
      get: (scene) => of(scene).language,
      set: (scene, tag) => of(scene).change(tag),
    }),
    onScene.action('nextLanguage', {
      name: 'Switch to the next language',
      sentence: 'Switch to the game’s next language',
      keywords,
      run(scene) {
        const { languages, language } = of(scene);
        of(scene).change(languages[(languages.indexOf(language) + 1) % languages.length]);
      },
    }),
    onScene.textExpression('_', {
      name: 'Translated text',
      description: 'The values fill the gaps {1} to {4}.',
      keywords,
      parameters: [text, ...gaps],
      run: (scene, text, ...values) => of(scene).translate({ text, values }),
    }),
    onScene.textExpression('_c', {
      name: 'Translated text with a context',
      description: 'The context tells apart texts that are spelt the same.',
      keywords,
      parameters: [context, text, ...gaps],
      run: (scene, context, text, ...values) => of(scene).translate({ context, text, values }),
    }),
    onScene.textExpression('_n', {
      name: 'Translated text for a number',
      description: 'The count picks the form, and fills the gap {n}.',
      keywords,
      parameters: [text, plural, count, ...gaps],
      run: (scene, text, plural, count, ...values) => of(scene).translate({ text, plural, count, values }),
    }),
    onScene.textExpression('_cn', {
      name: 'Translated text for a number, with a context',
      keywords,
      parameters: [context, text, plural, count, ...gaps],
      run: (scene, context, text, plural, count, ...values) =>
        of(scene).translate({ context, text, plural, count, values }),
    }),
  ],
});
