/** Nested lists, whose items are swapped, wrapped and unwrapped while another user works on them. */
import { describe, expect, test } from 'vitest';
import { pair } from './users.ts';

const node = (name, ...children) => ({ name, children });

const wraps = {
  'by splices': (tree) => tree.unshift(node('group', ...tree.splice(0, 1))),
  'by an assignment': (tree) => (tree[0] = node('group', tree[0])),
};
const unwrap = (tree) => tree.splice(0, 1, ...tree[0].children);

describe.each(['tabs', 'replicas'])('J6, between %s', (sharing) => {
  test.each([0, 1])('a swap is undone and redone after the other has written in item %i', async (at) => {
    const [ann, bob, meet] = await pair(sharing, [node('a'), node('b')]);
    ann.edit((tree) => ([tree[0], tree[1]] = [tree[1], tree[0]]));
    await meet();
    bob.tree[at].children.push(node('x'));
    await meet();
    ann.history.undo();
    expect(await meet()).toBe(['a b(x)', 'a(x) b'][at]);
    ann.history.redo();
    expect(await meet()).toBe(['b(x) a', 'b a(x)'][at]);
  });

  describe.each(Object.entries(wraps))('an item that is wrapped %s', (_, wrap) => {
    test('keeps the other’s edits through undo and redo', async () => {
      const [ann, bob, meet] = await pair(sharing, [node('a'), node('b')]);
      ann.edit(wrap);
      await meet();
      bob.tree[0].children[0].children.push(node('x'));
      expect(await meet()).toBe('group(a(x)) b');
      ann.history.undo();
      expect(await meet()).toBe('a(x) b');
      ann.history.redo();
      expect(await meet()).toBe('group(a(x)) b');
    });

    test('leaves the wrapper to the other, who has put something in it', async () => {
      const [ann, bob, meet] = await pair(sharing, [node('a'), node('b')]);
      ann.edit(wrap);
      await meet();
      bob.tree[0].children.push(node('x'));
      await meet();
      ann.history.undo();
      expect((await meet()).split(' ').sort()).toEqual(['a', 'b', 'group(x)']);
    });

    test.each([0, 1])(
      'stays deleted if the other deletes it meanwhile, with user %i first',
      async (first) => {
        const [ann, bob, meet] = await pair(sharing, [node('a'), node('b')]);
        [ann, bob][first].edit(wrap);
        [bob, ann][first].tree.shift();
        expect(await meet()).toBe('group b');
      },
    );
  });

  test('an item that is unwrapped while the other moves it is in one place', async () => {
    const [ann, bob, meet] = await pair(sharing, [node('group', node('a')), node('b')]);
    ann.edit(unwrap);
    bob.edit((tree) => tree[1].children.push(tree[0].children.pop()));
    expect(['a b', 'b(a)']).toContain(await meet());
  });

  test('undoing an unwrapping does not bring back what the other has deleted', async () => {
    const [ann, bob, meet] = await pair(sharing, [node('group', node('a'), node('b'))]);
    ann.edit(unwrap);
    await meet();
    bob.tree.shift();
    await meet();
    ann.history.undo();
    expect(await meet()).toBe('group(b)');
  });

  test.each([
    ['unwrapping', unwrap],
    ['deletion of an item and then of its wrapper', (tree) => (tree[0].children.shift(), tree.shift())],
  ])('undoing the %s keeps what the other put in the wrapper meanwhile', async (_, change) => {
    const [ann, bob, meet] = await pair(sharing, [node('group', node('a'), node('b'))]);
    ann.edit(change);
    bob.tree[0].children.push(node('x'));
    await meet();
    ann.history.undo();
    await meet();
    expect(await meet()).toBe('group(a b x)');
  });

  test('undo does not move an item back into a list that the other has deleted', async () => {
    const [ann, bob, meet] = await pair(sharing, [node('a', node('x')), node('b')]);
    ann.edit((tree) => tree[1].children.push(tree[0].children.pop()));
    await meet();
    bob.tree.shift();
    await meet();
    ann.history.undo();
    expect(await meet()).toBe('b(x)');
  });
});
