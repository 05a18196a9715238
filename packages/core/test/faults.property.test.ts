/** Throws from each kind of user callback at each point, then checks that the rest of the process still works. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { undoRedo } from '../src/history/index.ts';
import * as core from '../src/index.ts';
import { afterCommit, Atoms, currentChange, onRollback, Transactions, Wiring } from '../src/internal.ts';

const {
  action,
  ActionRule,
  Agent,
  atom,
  computed,
  createCtx,
  effect,
  Network,
  RewriteRule,
  signal,
  snapshot,
} = core;

/** A network that has nothing to do with the faults. */
function bystander() {
  const [counter, add] = [Agent('Counter', { n: 0 }), Agent('Add', 1)];
  const rule = ActionRule(counter.ports.main, add.ports.main, (a, b) => void (a.value.n += b.value));
  const net = Network('bystander', [counter, add], [rule]);
  const history = net.registerPlugin(undoRedo());
  const seen = { effect: 0, listener: 0 };
  effect(() => void (seen.effect = counter.value.n));
  net.subscribe(() => (seen.listener = counter.value.n));
  return () => {
    net.connectPorts(counter.ports.main, add.ports.main);
    expect([net.reduce(), seen]).toEqual([1, { effect: 1, listener: 1 }]);
    expect([history.undo() && history.undo(), seen]).toEqual([true, { effect: 0, listener: 0 }]);
    expect([Transactions.isOpen(), currentChange(), core.getOwner()]).toEqual([false, undefined, undefined]);
  };
}

/** An application that calls `hit` from every kind of callback. Returns the things that a user can do to it. */
function application(hit) {
  const through = (kind) => (value) => (hit(kind), value);
  const doc = Agent('Doc', {
    list: [2, 1],
    n: 0,
    get twice() {
      return through('getter')(this.n * 2);
    },
    set twice(value) {
      this.n = through('setter')(value / 2);
    },
  });
  const [Poke, Grow] = ['Poke', 'Grow'].map((name) => Agent.factory(name));
  const guard = () => through('guard')(true);
  const net = Network('faulty', [doc]);
  net.addRule(
    ActionRule(doc.ports.main, Poke.ports.main, (a) => [(a.value.n++, through('handler')(a))], { guard }),
  );
  net.addRule(RewriteRule(Grow.ports.main, Grow.ports.main, () => through('rewrite')({})));
  const history = net.registerPlugin(
    undoRedo({
      exclude: () => through('exclude')(false),
      include: () => through('include')(true),
      merge: () => through('merge')(false),
    }),
  );
  const ctx = createCtx(net);
  const flag = signal(0, { equals: (a, b) => through('equals')(a === b) });
  const base = Object.assign(atom(0), { onMount: () => (hit('onMount'), () => hit('onUnmount')) });
  const derived = atom(
    (get) => through('read')(get(base) + 1),
    (get, set) => (set(base, get(base) + 1), hit('write')),
  );
  const act = action((_, set) => (set(base, (old) => through('updater')(old + 1)), hit('action')));
  const sum = computed(() => through('computed')(doc.value.n + flag.value));
  Atoms.addChangeHook(base, () => hit('change hook'));
  Atoms.addCallHook(act, () => hit('call hook'));
  Wiring.defineKind(net, 'Doc', { validate: () => hit('validate') });
  Wiring.defineKind(net, 'Poke', { adopt: () => hit('adopt'), watch: () => hit('watch') });
  net.subscribe(() => hit('listener'));
  net.addEventListener('rule-applied', () => hit('event'));
  const watch = () => effect(() => (sum.value, snapshot(doc.value), hit('effect'), () => hit('cleanup')));
  watch();
  const moves = [
    () => doc.value.n++,
    () => (doc.value.twice = doc.value.n * 2 + 2),
    () => doc.value.list.sort((a, b) => through('comparator')(b - a)),
    () => doc.value.list.push({ doc: doc.value }),
    () => flag.value++,
    () => ctx.set(derived),
    () => ctx.set(act),
    () => ctx.set(base, 7),
    () => {
      const stop = ctx.sub(derived, () => hit('sub'));
      ctx.set(derived);
      stop();
    },
    () => (net.connectPorts(doc.ports.main, Poke().ports.main), net.reduce()),
    () => (net.connectPorts(Grow().ports.main, Grow().ports.main), net.reduce()),
    () => history.undo(),
    () => history.redo(),
    () => watch()(),
    () => core.onObserved(flag, () => (hit('observed'), () => hit('unobserved')))(),
    () =>
      net.unregisterPlugin(
        net.registerPlugin({ initialize: () => hit('initialize'), shutdown: () => hit('shutdown') }),
      ),
    () => net.transaction(() => (doc.value.n++, afterCommit(() => hit('task')), hit('transaction'))),
    () => net.transaction(() => (doc.value.n++, onRollback(() => hit('rollback')), JSON.parse('{'))),
  ];
  const wrappers = [
    (move) => move(),
    (move) => net.transaction(move),
    core.batch,
    (move) => effect(() => void core.untrack(move))(),
  ];
  return { doc, history, run: ([move, wrapper]) => wrappers[wrapper](moves[move]) };
}

const MOVES = 18;
const attempt = (fn) => {
  try {
    fn();
  } catch {
    // The caller may get an error. What matters is what is left.
  }
};

test('no callback that throws can wedge the journal, the graph or the reducer', () => {
  const stillWorks = bystander();
  const thrown = new Set();
  const script = fc.array(fc.tuple(fc.nat(MOVES - 1), fc.nat(3)), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(script, fc.boolean(), (steps, keepsThrowing) => {
      for (let point = 1, calls = Infinity; point <= calls; point++) {
        let armed = false;
        calls = 0;
        const app = application((kind) => {
          if (!armed || ++calls < point || (calls > point && !keepsThrowing)) return;
          thrown.add(kind);
          throw new Error(kind);
        });
        armed = true;
        for (const step of steps) attempt(() => app.run(step));
        armed = false;
        stillWorks();
        const { n } = app.doc.value;
        app.doc.value.n = -1;
        expect([app.history.undo(), snapshot(app.doc.value).twice]).toEqual([true, n * 2]);
      }
    }),
    { seed: 14, numRuns: 80 },
  );
  expect(thrown.size).toBe(34);
});

test('nor can a stack that runs out, wherever it does', () => {
  const stillWorks = bystander();
  for (let move = 0; move < MOVES; move++) {
    const app = application(() => {});
    let overflows = 0;
    // On the way back up, it is tried with a little more room each time.
    const dive = () => {
      try {
        dive();
      } catch {
        try {
          app.run([move, move % 4]);
        } catch (error) {
          overflows++;
          if (!(error instanceof SyntaxError)) throw error;
        }
      }
    };
    dive();
    expect(overflows).toBeGreaterThan(0);
    stillWorks();
  }
});

test('J1: a transaction that recurses without end is taken back, and its effects go on', () => {
  const doc = Agent('Doc', { n: 0, list: [] });
  const net = Network('deep', [doc]);
  const total = computed(() => doc.value.n + doc.value.list.length);
  const seen = [];
  effect(() => void seen.push(total.value));
  const deeper = () => net.transaction(() => (doc.value.n++, doc.value.list.push({}), total.value, deeper()));
  expect(deeper).toThrow(RangeError);
  doc.value.n++;
  expect([snapshot(doc.value), seen]).toEqual([{ n: 1, list: [] }, [0, 1]]);
});

test('an effect that a writer woke with no stack left runs at the next write', () => {
  const [count, other] = [signal(0), signal(0)];
  const double = computed(() => count.value * 2);
  let seen;
  effect(() => void (seen = double.value));
  const deeper = () => (count.value++, deeper());
  expect(deeper).toThrow(RangeError);
  other.value++;
  expect(seen).toBe(count.value * 2);
  count.value = -1;
  expect(seen).toBe(-2);
});

test('a rollback that ran out of stack takes no later write with it', () => {
  const [doc, count] = [Agent('Doc', { n: 0, list: [] }), signal(0)];
  const net = Network('deep', [doc]);
  for (let padding = 0; padding < 12; padding++) {
    const deeper = (...args) => (
      net.transaction(() => (doc.value.n++, count.value++, doc.value.list.push(0))),
      deeper(...args)
    );
    expect(() => deeper(...Array(padding))).toThrow(RangeError);
    doc.value.n = count.value = -1;
    net.transaction(() => {});
    expect([doc.value.n, count.value]).toEqual([-1, -1]);
  }
});
