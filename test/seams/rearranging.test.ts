/** Each way of writing a rearrangement, against each thing that may happen to the item meanwhile. */
import { memoryStorage, Network, persist, replicate, undoRedo } from 'annette';
import { describe, expect, test } from 'vitest';
import * as Y from 'yjs';
import { guess, pair, print } from './users.ts';

const show = (root) => print(root.children);
const all = (node) => [node, ...node.children.flatMap(all)];
const find = (root, name) => all(root).find((node) => node.name === name);
const parentOf = (root, name) => all(root).find((node) => node.children.some((each) => each.name === name));
const without = (list, name) => list.filter((node) => node.name !== name);

function take(root, name) {
  const { children } = parentOf(root, name);
  return children.splice(children.indexOf(find(root, name)), 1);
}

/** Each moves `x`, which begins in `A`. `node` makes a new one. */
const ways = {
  'two splices': (root, A, B) => B.children.push(...take(root, 'x')),
  'a push and then a splice': (_, A, B) => (B.children.push(A.children[0]), A.children.shift()),
  'two assignments'(_, A, B) {
    B.children = [...B.children, A.children[0]];
    A.children = without(A.children, 'x');
  },
  'a copy of the whole tree'(root, A, B) {
    const [rest, more] = [without(A.children, 'x'), [...B.children, A.children[0]]];
    root.children = [{ ...A, children: rest }, { ...B, children: more }, root.children[2]];
  },
  'a swap between lists': (_, { children: a }, { children: b }) => ([a[0], b[0]] = [b[0], a[0]]),
  'grouping by filter': (_, A, B, node) =>
    (A.children = [...without(A.children, 'x'), node('G', A.children[0])]),
  'grouping by map': (_, A, B, node) =>
    (A.children = A.children.map((each) => (each.name === 'x' ? node('G', each) : each))),
  'ungrouping by a splice': (root, A) => root.children.splice(0, 1, ...A.children),
  'ungrouping by flatMap': (root, A) =>
    (root.children = root.children.flatMap((each) => (each === A ? A.children : each))),
  'merging two lists': (root, A, B) => (B.children.push(...A.children), root.children.shift()),
  'handing a list over'(root, A) {
    find(root, 'D').children = A.children;
    A.children = [];
  },
};

/** Each does something to `x`, wherever that is. */
const meanwhile = {
  edits: (root) => (find(root, 'x').mark = true),
  moves: (root) => find(root, 'C').children.push(...take(root, 'x')),
  deletes: (root) => take(root, 'x'),
};

/** A group that someone has taken an item out of stays. */
const ignoringGroup = (text) => text.replace(/ G\b(?!\()|\bG /, '');

describe.each([true, false])('J6, with ids: %s', (hasIds) => {
  const node = (name, ...children) => ({ ...(hasIds && { id: name }), name, children });
  const start = () =>
    node('root', node('A', node('x'), node('y')), node('B', node('z')), node('C', node('D')));
  const after = (...changes) => {
    const root = start();
    for (const change of changes) change(root);
    return show(root);
  };

  describe.each(Object.entries(ways))('a move by %s', (_, way) => {
    const move = (root) => void way(root, root.children[0], root.children[1], node);

    describe.each(Object.entries(meanwhile))('of an item that someone then %s', (_, act) => {
      test.each(['tabs', 'replicas'])('is undone and redone around that, between %s', async (sharing) => {
        const [ann, bob, meet] = await pair(sharing, start(), { show });
        ann.edit(move);
        await meet();
        bob.edit(act);
        expect(await meet()).toBe(after(move, act));
        ann.history.undo();
        expect(ignoringGroup(await meet())).toBe(after(act));
        ann.history.redo();
        expect(await meet()).toBe(after(move, act));
      });

      test('is refused, and leaves that to be undone', async () => {
        const app = Network('app');
        const root = app.state('tree', start()).value;
        const history = app.registerPlugin(undoRedo());
        const refuse = guess(app, () => move(root));
        app.transaction(() => act(root));
        await refuse();
        expect(show(root)).toBe(after(act));
        history.undo();
        expect(show(root)).toBe(after());
      });
    });

    test.each([false, true])('is undone after a reload, with a replica: %s', async (isShared) => {
      const storage = memoryStorage();
      const open = () => {
        const app = Network('app');
        const root = app.state('tree', start()).value;
        const history = app.registerPlugin(undoRedo());
        if (isShared) replicate(app, new Y.Doc());
        return {
          app,
          root,
          history,
          saving: app.registerPlugin(persist({ key: 'app', storage, history: true })),
        };
      };
      const first = open();
      first.app.transaction(() => move(first.root));
      await first.saving.flush();
      first.app.dispose();
      const { root, history } = open();
      history.undo();
      expect(show(root)).toBe(after());
      history.redo();
      expect(show(root)).toBe(after(move));
    });

    test('does not save an item whose creation is refused', async () => {
      const app = Network('app');
      const root = app.state('tree', start()).value;
      take(root, 'x');
      const refuse = guess(app, () => root.children[0].children.unshift(node('x')));
      app.transaction(() => move(root));
      await refuse();
      expect(show(root)).toBe(after(move, meanwhile.deletes));
    });
  });

  test.each(['ann', 'bob'])('an item that %s moves into a refused column goes back', async (who) => {
    const [ann, bob, meet] = await pair('replicas', start(), { show });
    const refuse = guess(ann.app, () => ann.tree.children.push(node('N')));
    await meet();
    ({ ann, bob })[who].edit((root) => find(root, 'N').children.push(...take(root, 'x')));
    await meet();
    await refuse();
    expect(await meet()).toBe(after());
  });

  describe.each(['tabs', 'replicas'])('between %s', (sharing) => {
    test('a swap outside a transaction is undone in two steps', async () => {
      const [ann, , meet] = await pair(sharing, start(), { show });
      const list = ann.tree.children;
      [list[0], list[1]] = [list[1], list[0]];
      while (ann.history.undo()) await meet();
      expect(await meet()).toBe(after());
    });

    test('lists merged outside a transaction keep what the other did meanwhile', async () => {
      const [ann, bob, meet] = await pair(sharing, start(), { show });
      ways['merging two lists'](ann.tree, ...ann.tree.children);
      meanwhile.edits(bob.tree);
      take(bob.tree, 'y');
      expect(await meet()).toBe('B(z x*) C(D)');
    });

    test('a list that is handed another’s array keeps what the other put in it meanwhile', async () => {
      const [ann, bob, meet] = await pair(sharing, start(), { show });
      ann.edit((root) => ways['handing a list over'](root, root.children[0]));
      bob.edit((root) => find(root, 'D').children.push(...take(root, 'z')));
      expect(['A B C(D(x y z))', 'A B C(D(z x y))']).toContain(await meet());
    });

    test('a parent that was put under its child comes back, though the other has moved the child', async () => {
      const [ann, bob, meet] = await pair(sharing, start(), { show });
      ann.edit(({ children }) => {
        const [A] = children;
        children[0] = A.children.shift();
        children[0].children.push(A);
      });
      await meet();
      bob.edit(meanwhile.moves);
      await meet();
      ann.history.undo();
      expect(await meet()).toBe('A(y) B(z) C(D x)');
    });
  });
});
