/** Each scenario runs on Jotai and on this package, and the two must log the same. */
import * as core from '@annette/core';
import fc from 'fast-check';
import * as jotai from 'jotai/vanilla';
import * as jotaiUtils from 'jotai/vanilla/utils';
import * as jotaiFamily from 'jotai-family';
import { BehaviorSubject, Observable, Subject } from 'rxjs';
import { expect, test, vi } from 'vitest';
import * as reactive from '../index.ts';

const ours = { ...reactive, atom: core.atom, createStore: core.createCtx };
const theirs = { ...jotai, ...jotaiUtils, ...jotaiFamily };
const turn = () => new Promise((resolve) => setTimeout(resolve));

// Jotai warns of utilities that it is moving elsewhere.
vi.spyOn(console, 'warn').mockImplementation(() => {});

async function run(library, scenario) {
  const store = library.createStore();
  const lines = [];
  const log = (...values) => void lines.push(values);
  const look = (atom) => {
    try {
      const value = store.get(atom);
      return value instanceof Promise ? 'a promise' : value;
    } catch (error) {
      return `threw ${error.message}`;
    }
  };
  const watch = (atom) => {
    const stop = store.sub(atom, () => log('changed', look(atom)));
    log('began', look(atom));
    return stop;
  };
  const throws = (fn) => {
    try {
      return (fn(), false);
    } catch {
      return true;
    }
  };
  await scenario({ ...library, store, get: store.get, set: store.set, log, look, watch, throws });
  return lines;
}

async function compare(scenario) {
  const expected = await run(theirs, scenario);
  expect(expected).not.toEqual([]);
  expect(await run(ours, scenario)).toEqual(expected);
}

function gates() {
  const all = [];
  return Object.assign(all, { open: () => new Promise((resolve, reject) => all.push({ resolve, reject })) });
}

const scenarios = {
  atomWithReset({ atomWithReset, RESET, set, watch, log }) {
    const count = atomWithReset(1);
    watch(count);
    for (const next of [RESET, 2, (n) => n * 5, RESET, 3, () => RESET]) set(count, next);
    log(count.init);
  },
  atomWithReducer({ atomWithReducer, set, watch }) {
    const count = atomWithReducer(0, (n, by = 1) => n + by);
    watch(count);
    set(count, 5);
    set(count);
    set(count, 0);
  },
  atomWithDefault({ atom, atomWithDefault, RESET, set, watch }) {
    const base = atom(1);
    const double = atomWithDefault((get) => get(base) * 2);
    watch(double);
    set(base, 2);
    set(double, (n) => n + 1);
    set(base, 3);
    set(double, undefined);
    set(double, RESET);
    set(base, 4);
  },
  atomWithRefresh({ atom, atomWithRefresh, set, watch, log, throws }) {
    let reads = 0;
    const base = atom(0);
    const plain = atomWithRefresh(() => ++reads);
    const writable = atomWithRefresh(
      (get) => `${get(base)} ${++reads}`,
      (_get, set, n) => (set(base, n), 'written'),
    );
    watch(plain);
    watch(writable);
    log(
      set(plain),
      set(writable),
      set(writable, 7),
      throws(() => set(plain, 1)),
    );
  },
  atomWithLazy({ atomWithLazy, createStore, get, set, log }) {
    let made = 0;
    const lazy = atomWithLazy(() => ++made);
    log(made);
    log(get(lazy), get(lazy), createStore().get(lazy));
    set(lazy, (n) => n + 10);
    log(get(lazy), made);
  },
  selectAtom({ atom, selectAtom, set, watch, log }) {
    const user = atom({ name: 'a', age: 1 });
    const select = ({ name }, previous) => (log('previous', previous), { name });
    const same = (a, b) => a.name === b.name;
    log(selectAtom(user, select, same) === selectAtom(user, select, same));
    watch(selectAtom(user, select, same));
    watch(selectAtom(user, (value) => value.missing));
    set(user, { name: 'a', age: 2 });
    set(user, { name: 'b', age: 2 });
  },
  'splitAtom, by index and read-only'({ atom, splitAtom, get, set, watch, log, throws }) {
    const list = atom(['a', 'b']);
    const split = splitAtom(list);
    const [first, second] = get(split);
    watch(first);
    set(second, (text) => `${text}!`);
    set(split, { type: 'remove', atom: first });
    log(
      get(list),
      get(split)[0] === first,
      splitAtom(list) === split,
      throws(() => set(second, 'x')),
    );
    const view = splitAtom(atom((get) => get(list)));
    log(
      get(get(view)[0]),
      throws(() => set(get(view)[0], 'x')),
    );
  },
  freezeAtom({ atom, freezeAtom, freezeAtomCreator, get, set, log }) {
    const plain = atom({ deep: { list: [] } });
    log(freezeAtom(plain) === plain, Object.isFrozen(get(plain).deep.list));
    const next = { deep: {} };
    set(plain, next);
    log(Object.isFrozen(next.deep), Object.isFrozen(get(freezeAtomCreator(atom)(() => ({ a: {} }))).a));
  },
  async loadable({ atom, loadable, set, watch, log }) {
    const id = atom(0);
    const loads = gates();
    const source = atom((get) =>
      get(id) === 'now' ? 'ready' : get(id) === 'bad' ? get(id).no.such : loads.open(),
    );
    log(loadable(source) === loadable(source));
    watch(loadable(source));
    set(id, 1);
    loads[1].resolve('second');
    loads[0].resolve('first');
    await turn();
    set(id, 2);
    loads[2].reject('failed');
    await turn();
    set(id, 'now');
    set(id, 'bad');
  },
  async unwrap({ atom, unwrap, set, watch, log }) {
    const id = atom(0);
    const loads = gates();
    const source = atom(
      (get) => (get(id) === 'now' ? 'ready' : loads.open()),
      (_get, set, next) => (set(id, next), 'written'),
    );
    const kept = unwrap(source, (previous) => `was ${previous}`);
    log(unwrap(source) === unwrap(source));
    watch(kept);
    loads[0].resolve('first');
    await turn();
    log(set(kept, 1), set(kept, 2));
    loads[1].resolve('late');
    loads[2].reject(new Error('failed'));
    await turn();
    set(id, 3);
    set(id, 'now');
    set(id, 4);
  },
  async 'atomWithObservable, waiting for the first value'({ atomWithObservable, get, set, watch, log }) {
    const subject = new Subject();
    const value = atomWithObservable(() => subject);
    const first = get(value);
    const stop = watch(value);
    subject.next(1);
    log(await first);
    set(value, 2);
    stop();
    log(subject.observed);
    watch(value);
    subject.error(new Error('broken'));
  },
  'atomWithObservable, switching source'({ atom, atomWithObservable, set, watch, log, throws }) {
    const subjects = [new BehaviorSubject('a'), new Subject()];
    const which = atom(0);
    const value = atomWithObservable((get) => subjects[get(which)].asObservable(), {
      initialValue: () => 'none',
    });
    watch(value);
    set(which, 1);
    subjects[1].next('b');
    log(
      subjects.map((subject) => subject.observed),
      throws(() => set(value, 'c')),
    );
  },
  async 'atomWithObservable, read but never observed'({ atomWithObservable, get, log }) {
    const source = new Observable(() => (log('subscribed'), () => log('unsubscribed')));
    get(atomWithObservable(() => source, { initialValue: 0, unstable_timeout: 1 }));
    await new Promise((resolve) => setTimeout(resolve, 10));
  },
  atomFamily({ atom, atomFamily, get, log }) {
    const family = atomFamily(
      (key) => atom(key.id),
      (a, b) => a.id === b.id,
    );
    const stop = family.unstable_listen(({ type, param, atom }) => log(type, param, get(atom)));
    const one = family({ id: 1 });
    log(family({ id: 1, other: true }) === one, family({ id: 2 }) === one);
    family.remove({ id: 1 });
    family.remove({ id: 9 });
    log(family({ id: 1 }) === one, [...family.getParams()]);
    family.setShouldRemove((createdAt, key) => typeof createdAt === 'number' && key.id === 2);
    log(family({ id: 2 }) === family({ id: 2 }));
    family.setShouldRemove(null);
    stop();
    log(family({ id: 2 }) === family({ id: 2 }), get(family({ id: 3 })));
  },
  atomTree({ atom, atomTree, get, log, throws }) {
    const tree = atomTree((path) => atom(path.join('/')));
    const [a, b, c] = [tree(['a']), tree(['a', 'b']), tree(['a', 'b', 'c'])];
    log(get(c), tree.getNodePath(['a', 'b']).length, tree.getSubTree(['a']).atom === a);
    tree.remove(['a', 'b']);
    log(tree(['a', 'b', 'c']) === c, tree(['a', 'b']) === b);
    tree.remove(['a', 'b'], true);
    log(
      tree(['a']) === a,
      tree(['a', 'b', 'c']) === c,
      throws(() => tree.getNodePath(['z'])),
    );
  },
  'atoms in atoms'({ atom, get, set, watch, log }) {
    const [a, b] = [atom('a'), atom('b')];
    const shown = atom(a);
    const list = atom([a, b]);
    watch(atom((get) => get(get(shown))));
    set(b, 'B');
    set(shown, b);
    set(a, 'A');
    log(
      get(list).map((each) => get(each)),
      `${a}` === `${b}`,
    );
  },
};

test.each(Object.keys(scenarios))('%s', (name) => compare(scenarios[name]));

test('splitAtom, under any edits to a keyed list', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(
        fc.tuple(fc.constantFrom('insert', 'remove', 'move', 'edit', 'reverse'), fc.nat(5), fc.nat(5)),
      ),
      (steps) =>
        compare(({ atom, splitAtom, store, get, set, log }) => {
          const list = atom([0, 1, 2].map((id) => ({ id, n: 0 })));
          const split = splitAtom(list, (item) => item.id);
          const names = new Map();
          const name = (each) => names.get(each) ?? names.set(each, names.size).get(each);
          store.sub(split, () => log('list changed'));
          log(get(split).map(name));
          steps.forEach(([type, at, before], step) => {
            const atoms = get(split);
            if (type === 'reverse') set(list, (items) => items.toReversed());
            else if (type === 'insert')
              set(split, { type, value: { id: step + 3, n: 0 }, before: atoms[before] });
            else if (!atoms[at]) return;
            else if (type === 'edit') set(atoms[at], (item) => ({ ...item, n: step }));
            else if (at !== before) set(split, { type, atom: atoms[at], before: atoms[before] });
            log(
              get(list),
              get(split).map((each) => [name(each), get(each)]),
            );
          });
        }),
    ),
    { seed: 4, numRuns: 150 },
  ));
