import { defineExtension, defineObject, onBody, property, settingInstructions } from '../../runtime/extension';
import { FIELD, Field, fieldProperties, TYPIST, Typist } from './field';

const field = defineObject({
  id: FIELD,
  name: 'Text box',
  description: 'A box that players type in. On a tablet it brings up the keyboard.',
  icon: 'text-cursor-input',
  traits: ['text'],
  properties: fieldProperties,
  instanceProperties: {
    text: property.string('', { label: 'Its own starting text' }),
    placeholder: property.string('', { label: 'Its own hint' }),
  },
  prepare: (settings) => (instance) => new Field(instance, settings),
});

const typist = defineObject({
  id: TYPIST,
  name: 'Typing listener',
  description: 'Invisible. Collects what is typed on a real keyboard.',
  icon: 'keyboard',
  traits: ['text'],
  properties: {},
  prepare: () => (instance) => new Typist(instance),
});

const on = onBody<Field>(FIELD);
const SETTINGS = Object.keys(fieldProperties).filter((key) => key !== 'text') as (keyof typeof fieldProperties)[];

export default defineExtension({
  id: 'text-input',
  name: 'Text box',
  description: 'Let players type.',
  icon: 'text-cursor-input',
  objects: [field, typist],
  instructions: [
    on.condition('isFocused', {
      name: 'Is being typed in',
      sentence: 'The cursor is in {object}',
      run: (it) => it.focused,
    }),
    on.condition('isSubmitted', {
      name: 'Enter is pressed in it',
      sentence: 'Enter has just been pressed in {object}',
      run: (it) => it.submitted,
    }),
    on.action('focus', {
      name: 'Put the cursor in it',
      sentence: 'Put the cursor in {object}',
      keywords: 'focus',
      run: (it) => it.focusRequests++,
    }),
    settingInstructions(on, fieldProperties, SETTINGS),
    onBody<Typist>(TYPIST).flag('listening', {
      is: '{object} collects typing',
      get: (it) => it.listening,
      set: (it, value) => {
        it.listening = value;
      },
    }),
  ],
});
