// @vitest-environment happy-dom
import { expect, test } from 'vitest';
import { Agent, connectText, signal, snapshot } from '../index.ts';
import { textOf } from './text-source.ts';

function open(text, tag = 'input') {
  const field = document.body.appendChild(document.createElement(tag));
  const fire = (type) => field.dispatchEvent(new Event(type));
  const type = (value) => ((field.value = value), fire('input'));
  return { field, fire, type, connect: () => connectText(field, text) };
}

test('a write that the model changes is shown as it was stored', () => {
  const held = signal('');
  const upper = {
    peek: () => held.peek(),
    get value() {
      return held.value;
    },
    set value(next) {
      held.value = next.toUpperCase();
    },
  };
  const { field, type, connect } = open(upper);
  connect();
  type('ab');
  expect([field.value, held.value]).toEqual(['AB', 'AB']);
});

test('stopping in the middle of a composition keeps it, and ends the binding', () => {
  const text = signal('a');
  const { field, fire, type, connect } = open(text);
  const stop = connect();
  fire('compositionstart');
  type('aせ');
  text.value = '> a';
  stop();
  type('ignored');
  expect(text.value).toBe('> aせ');
  text.value = 'later';
  expect(field.value).toBe('ignored');
});

test('what was typed before hydration is kept', () => {
  const text = signal('Hello');
  const { field, connect } = open(text);
  Object.assign(field, { defaultValue: 'Hello', value: 'Hello!' }).focus();
  connect();
  expect(text.value).toBe('Hello!');
});

test('a line end of a text area can be deleted, however it was stored', () => {
  const text = signal('a\r\nb');
  const { type, connect } = open(text, 'textarea');
  connect();
  type('ab');
  expect(text.value).toBe('ab');
});

test.each([
  ['a\r\nb\r\nc', 'Xa\nb\nc', 'Xa\r\nb\r\nc'],
  ['a\r\nb\r\nc', 'a\nbX\nc', 'a\r\nbX\r\nc'],
  ['a\r\nb\r\nc', 'a\nbc', 'a\r\nbc'],
  ['a\r\nb', 'a\n\nb', 'a\r\n\nb'],
  ['a\rb', 'a\n\nb', 'a\n\nb'],
])('typing in %j changes no other line, which a merge would double', (stored, typed, expected) => {
  const text = signal(stored);
  const { field, type, connect } = open(text, 'textarea');
  connect();
  type(typed);
  expect([text.value, field.value]).toEqual([expected, typed]);
});

test.each([
  ['text', 'a\nb'],
  ['url', ' padded '],
])('a focused input of type %s does not write back what the browser made of %j', (type, stored) => {
  const text = signal(stored);
  const { field, connect } = open(text);
  Object.assign(field, { type, defaultValue: stored, value: stored }).focus();
  connect();
  expect([text.value, field.value === stored]).toEqual([stored, false]);
});

test('an input keeps the line ends that it cannot show, and its caret', () => {
  const text = signal('a\nbc');
  const { field, fire, connect } = open(text);
  connect();
  field.value = 'abXc';
  field.setSelectionRange(3, 3);
  fire('input');
  expect([text.value, field.selectionStart]).toEqual(['a\nbXc', 3]);
});

test('a missing holder is an empty text, and a wrong argument is named', () => {
  const card = Agent('Card', { title: '', likes: 0 });
  expect(textOf(() => undefined, 'title').value).toBe('');
  expect(() => textOf(card, 'likes').value).toThrow(/found number/);
  expect(() => textOf(snapshot(card.value), 'title')).toThrow(/no snapshot/);
  expect(() => connectText(document.createElement('p'), signal(''))).toThrow(/input or a textarea/);
});
