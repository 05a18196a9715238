import { Agent, Network } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { Editor } from '@tiptap/core';
import Collaboration from '@tiptap/extension-collaboration';
import StarterKit from '@tiptap/starter-kit';
import Quill from 'quill';
import { QuillBinding } from 'y-quill';
import * as Y from 'yjs';
import { replicate, syncTabs } from '../src/index.ts';

const page = Agent('Page', { body: 'Title', notes: '' }, undefined, { id: 'page' });
const network = Network('app', [page]);
const history = network.registerPlugin(undoRedo({ pause: 60_000 }));
const replica = replicate(network, new Y.Doc(), { fields: { Page: { body: 'richText', notes: 'text' } } });
syncTabs(replica.doc, 'page');

const tiptap = new Editor({
  element: document.querySelector('#tiptap'),
  extensions: [
    StarterKit.configure({ undoRedo: false }),
    Collaboration.extend({ addKeyboardShortcuts: () => ({}) }).configure({
      fragment: replica.getFragment(page, ['body']),
    }),
  ],
});
const quill = new Quill('#quill', { modules: { history: { maxStack: 0 } } });
new QuillBinding(replica.getText(page, ['notes']), quill);

addEventListener('keydown', (event) => {
  if (!event.ctrlKey || event.key.toLowerCase() !== 'z') return;
  event.preventDefault();
  history[event.shiftKey ? 'redo' : 'undo']();
});
Object.assign(window, { page, steps: history, tiptap, quill });
