import {
  asyncAction,
  createCtx,
  memoryStorage,
  Network,
  persist,
  replicate,
  undoRedo,
  withOptimistic,
} from 'annette';
import { expect } from 'vitest';
import * as Y from 'yjs';

const tick = () => new Promise((resolve) => setTimeout(resolve));

/** A tree as `a(b* c)`, where `b` has been marked. */
export const print = (list) =>
  list
    .map(
      ({ name, mark, children }) =>
        name + (mark ? '*' : '') + (children.length ? `(${print(children)})` : ''),
    )
    .join(' ');

/** Two users of one value, in `tabs` or `replicas`. `meet` lets each see what the other has done. */
export async function pair(sharing, initial, { show = print, fields } = {}) {
  const storage = memoryStorage();
  const users = [0, 1].map(() => {
    const app = Network('app');
    const tree = app.state('tree', initial, { fields }).value;
    const history = app.registerPlugin(undoRedo());
    const saving =
      sharing === 'tabs' && app.registerPlugin(persist({ key: 'app', storage, debounce: 60_000 }));
    const doc = !saving && replicate(app, new Y.Doc()).doc;
    return { app, tree, history, saving, doc, edit: (change) => app.transaction(() => change(tree)) };
  });
  const meet = async () => {
    for (const [from, to] of [users, users.toReversed(), users]) {
      if (from.doc) Y.applyUpdate(to.doc, Y.encodeStateAsUpdate(from.doc));
      else await from.saving.flush();
      await tick();
    }
    expect(show(users[1].tree)).toBe(show(users[0].tree));
    return show(users[0].tree);
  };
  await meet();
  return [...users, meet];
}

/** Makes an optimistic update. Returns a function that refuses it. */
export function guess(app, update) {
  let reject;
  const answer = new Promise((_, no) => (reject = no));
  createCtx(app).set(asyncAction(() => answer).pipe(withOptimistic(() => void update())));
  return async () => {
    await tick();
    reject(new Error('refused'));
    await tick();
  };
}
