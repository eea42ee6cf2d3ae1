import { expect, test } from 'vitest';
import { change, event, instruction, play, variables } from '../../tests/support/games';
import { deviceName, TYPIST } from './field';

const form = (type, placement = {}, events = []) =>
  play({
    objects: [{ id: 'name', name: 'Name', type }],
    instances: [{ object: 'name', x: 0, y: 0, ...placement }],
    variables: variables({ Sent: 0 }),
    events,
  });

test('typing arrives as input, Enter counts once, and events can then change the text', () => {
  const run = form('text-input.field', {}, [
    event(
      [instruction('text-input.isSubmitted', { object: 'Name' })],
      [change('Sent', '+', 1), instruction('text.text', { object: 'Name', operator: '+', value: '"!"' })],
    ),
  ]);
  run
    .send({
      type: 'device',
      name: deviceName(run.one('Name')),
      value: { serial: 1, text: 'Zoë', focused: true, submitted: true },
    })
    .step(5);
  expect([run.one('Name').body.text, run.one('Name').body.focused, run.variables.Sent]).toEqual(['Zoë!', true, 1]);
});

test('an instance can have its own starting text', () => {
  expect(form('text-input.field', { properties: { text: 'Ada' } }).one('Name').body.settings).toMatchObject({
    text: 'Ada',
    placeholder: 'Type here',
  });
});

test('the listener collects letters, and Backspace takes back a whole one', () => {
  const run = form(TYPIST).send({ type: 'device', name: TYPIST, value: { serial: 1, typed: 'hi😀\b!' } });
  expect(run.step(3).one('Name').body.text).toBe('hi!');
});
