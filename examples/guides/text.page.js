/** One user: a replicated note in a field of each adapter. The test carries the updates. */
import { Agent, Network } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import * as dom from '@annette/dom';
import { useTextBinding } from '@annette/react';
import { replicate } from '@annette/sync';
import { createElement, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { mount } from 'svelte';
import * as Y from 'yjs';
import Note from './Note.svelte';

const note = Agent('Note', { text: 'Hello world' }, undefined, { id: 'note' });
const network = Network('app', [note]);
const doc = new Y.Doc();
replicate(network, doc, { fields: { Note: { text: 'text' } } });
window.user = {
  note,
  undo: network.registerPlugin(undoRedo()).undo,
  send: () => [...Y.encodeStateAsUpdate(doc)],
  receive: (update) => Y.applyUpdate(doc, Uint8Array.from(update)),
};

const box = () => document.body.appendChild(document.createElement('div'));
const Field = () => createElement('input', { id: 'react', ...useTextBinding(() => note.value, 'text') });
createRoot(box()).render(createElement(StrictMode, null, createElement(Field)));
mount(Note, { target: box(), props: { note } });
dom.mount(box(), dom.createElement('textarea', { id: 'dom', ref: dom.bindText(note, 'text') }));
