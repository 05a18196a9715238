/** A notes site with every feature on: routes, bound fields, undo, and storage or a replica. */
import { Agent, atom, createCtx, Network, withName } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { createElement as h, For, hydrate, mount, renderToString } from '@annette/dom';
import { createMemoryHistory, route, startRouter, urlAtom, withSearchParams } from '@annette/router';
import { persist } from '@annette/serialize/storage';
import { replicate } from '@annette/sync';
import * as Y from 'yjs';
import { exchange } from './exchange.ts';

const sort = atom('new').pipe(withName('sort'), withSearchParams('sort'));

function open(id, history) {
  const notes = ['a', 'b', 'c'].map((id) => ({ id, text: id }));
  const book = Agent('Book', { title: 'Notes', pin: '', done: false, notes }, undefined, { id: 'book' });
  const ctx = createCtx(Network('app', [book]));
  const field = (name, holder, key, filter = String) =>
    h('input', {
      name,
      value: () => holder[key],
      onInput: ({ target }) => (holder[key] = filter(target.value)),
    });
  const form = () =>
    h(
      'form',
      { id },
      field('title', book.value, 'title'),
      field('pin', book.value, 'pin', (text) => text.replace(/\D/g, '')),
      h('input', {
        type: 'checkbox',
        checked: () => book.value.done,
        onChange: ({ target }) => (book.value.done = target.checked),
      }),
      h(For, { each: () => book.value.notes }, (note) => field(note.id, note, 'text')),
      h('a', { href: '/notes/b' }, sort),
    );
  const site = route({ outlet: 'best', render: ({ outlet }) => h('main', null, outlet) }, id);
  site.route({ path: '', render: form });
  site.route({
    path: 'notes/:id',
    render: ({ params }) => h('h1', null, () => book.value.notes.find(({ id }) => id === params().id)?.text),
  });
  startRouter({ ctx, history });
  return {
    book,
    ctx,
    view: site.render,
    undo: ctx.network.registerPlugin(undoRedo()),
    show: () => void mount(document.body, site.render, { ctx }),
    keep: (storage) => ctx.network.registerPlugin(persist({ key: 'book', storage })),
    share: () => replicate(ctx, new Y.Doc(), { fields: { Book: { 'notes.*.text': 'text' } } }).doc,
  };
}

Object.assign(window, { createMemoryHistory, exchange, hydrate, open, renderToString, sort, urlAtom });
