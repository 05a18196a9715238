import { describe, expect, test } from 'vitest';
import { ActionRule, Agent, effect, Network } from '../index.ts';
import { TimeTravelNetwork, undoRedo } from './index.ts';

function setUp(value, options) {
  const agent = Agent('Doc', value);
  const net = Network('undo', [agent]);
  const remote = (fn) => net.transaction(fn, { origin: 'remote' });
  return { agent, net, remote, state: agent.value, history: net.registerPlugin(undoRedo(options)) };
}

describe('undoRedo', () => {
  test('J5: restores in place, and observers update once', () => {
    const { net, state, history } = setUp({ items: [{ n: 1 }] });
    const [item] = state.items;
    const seen = [];
    effect(() => void seen.push([state.items.length, item.n, history.canUndo(), history.canRedo()]));
    net.transaction(() => ((state.items.pop().n = 2), (state.items = [])), 'clear');
    history.undo();
    expect(state.items[0]).toBe(item);
    expect(history.getHistory()).toMatchObject({ past: [], future: [{ name: 'clear' }] });
    history.redo();
    expect(seen).toEqual([
      [1, 1, false, false],
      [0, 2, true, false],
      [1, 1, false, true],
      [0, 2, true, false],
    ]);
  });

  test('a write to a removed item is no step, but is undone with the removal', () => {
    const { state, history } = setUp([{ n: 1 }]);
    state.pop().n = 2;
    expect([history.undo(), history.undo(), state]).toEqual([true, false, [{ n: 1 }]]);
  });

  test('limit, exclude and compress; a new change ends the future', () => {
    const { net, state, history } = setUp(
      { n: 0, hover: 0, tags: ['a'] },
      { limit: 2, exclude: ['hover'], compress: true },
    );
    for (const n of [1, 2, 3]) state.n = n;
    net.transaction(() => (state.hover = 1), 'hover');
    state.tags = ['a'];
    expect([history.undo(), state.n, history.undo(), history.undo()]).toEqual([true, 2, true, false]);
    expect(state).toEqual({ n: 1, hover: 1, tags: ['a'] });
    state.n = 9;
    expect(history.canRedo()).toBe(false);
    history.clearHistory();
    expect(history.canUndo()).toBe(false);
  });

  test('include and merge', () => {
    const { net, agent, history } = setUp('', {
      include: (target) => target.name === 'Doc',
      merge: () => !agent.value.endsWith(' '),
    });
    for (const letter of 'to be') agent.value += letter;
    net.addAgent(Agent('Other', 0));
    history.undo();
    expect([agent.value, net.getAllAgents().length]).toEqual(['to', 2]);
  });

  test.each([
    ['an insertion', (list) => list.splice(1, 0, 'x'), (list) => list.unshift('r'), 'rabc'],
    ['a removal', (list) => list.splice(1, 1), (list) => list.unshift('r', 's'), 'rsabc'],
    [
      'a removal whose neighbour went',
      (list) => list.splice(1, 1),
      (list) => list.splice(0, 1, 'r', 's'),
      'rsbc',
    ],
    ['an assignment', (list) => (list[2] = 'x'), (list) => list.shift(), 'bc'],
    ['an insertion that was split', (list) => list.push('x', 'y'), (list) => list.splice(4, 0, 'r'), 'abcr'],
    ['an insertion that was removed', (list) => list.push('x'), (list) => list.pop(), 'abc'],
    ['a reversal, one item of which went', (list) => list.reverse(), (list) => list.shift(), 'ab'],
    ['an overwritten assignment', (list) => (list[0] = 'x'), (list) => (list[0] = 'r'), 'rbc'],
  ])('takes back %s and keeps the remote edit', (_name, mine, theirs, expected) => {
    const { state, remote, history } = setUp([...'abc']);
    mine(state);
    remote(() => theirs(state));
    const merged = state.join('');
    history.undo();
    expect([state.join(''), history.canUndo()]).toEqual([expected, false]);
    history.redo();
    expect(state.join('')).toBe(merged);
  });

  test('an undo inside a failed transaction did not happen', () => {
    const { net, agent, history } = setUp(0);
    agent.value = 1;
    expect(() => net.transaction(() => (history.undo(), net.reduce(-1)))).toThrow();
    expect([agent.value, history.canRedo(), history.undo(), agent.value]).toEqual([1, false, true, 0]);
  });

  test('it needs one network', () => {
    expect(() => undoRedo().undo()).toThrow(/Register undoRedo/);
    expect(() => Network('second').registerPlugin(setUp(0).history)).toThrow(/another network/);
  });
});

describe('TimeTravelNetwork', () => {
  function travel() {
    const list = Agent('List', { tasks: [], meta: { edits: 0 } });
    const Task = Agent.factory('Task');
    const add = ActionRule(list.ports.main, Task.ports.main, (list, task) => {
      list.value.tasks.push(task.value);
      list.value.meta.edits++;
      return [list];
    });
    const net = TimeTravelNetwork('travel', [list], [add]);
    return { net, list, send: (text) => net.connectPorts(list.ports.main, Task(text).ports.main) };
  }

  test('J5: every snapshot stays reachable, across branches', () => {
    const { net, list, send } = travel();
    const { tasks } = list.value;
    const empty = net.takeSnapshot('empty');
    const take = (text) => (send(text), net.step(), net.takeSnapshot(text));
    const a = take('a');
    net.rollbackTo(empty.id);
    const b = take('b');
    const seen = [];
    effect(() => void seen.push(tasks.join()));
    for (const { id } of [a, empty, b, a]) net.rollbackTo(id);
    expect(seen).toEqual(['b', 'a', '', 'b', 'a']);
    expect(net.getSnapshots()).toEqual([empty, a, b]);
    expect(() => net.transaction(() => (tasks.pop(), net.takeSnapshot()), 'edit')).toThrow(
      /halfway through "edit"/,
    );
    net.clearHistory();
    expect(() => net.rollbackTo(a.id)).toThrow(/no snapshot/);
  });

  test('compareSnapshots reports by path, and nobody sees it look', () => {
    const { net, list, send } = travel();
    const before = net.takeSnapshot();
    send('a');
    net.step();
    const wire = send('b');
    const after = net.takeSnapshot();
    let runs = 0;
    effect(() => (runs++, list.value.tasks.join(), net.pending));
    net.subscribe(() => runs++);
    expect(net.compareSnapshots(before.id, after.id)).toEqual({
      agentsAdded: [wire.destination],
      agentsRemoved: [],
      agentsChanged: [
        {
          id: list._agentId,
          name: 'List',
          changes: {
            'value.tasks': { before: [], after: ['a'] },
            'value.meta.edits': { before: 0, after: 1 },
          },
        },
      ],
      connectionsAdded: [wire],
      connectionsRemoved: [],
    });
    expect(net.compareSnapshots(after.id, before.id).connectionsRemoved).toEqual([wire]);
    expect([runs, list.value.tasks]).toEqual([1, ['a']]);
  });

  test('steps back and forward by interaction, and lists what happened to wires', () => {
    const { net, list, send } = travel();
    const { destination } = send('a');
    send('b');
    net.reduce();
    expect([net.stepBack(), net.stepBack(), net.stepBack(), net.pending]).toEqual([true, true, false, 2]);
    expect([net.stepForward(), [...list.value.tasks], net.step(), net.stepForward()]).toEqual([
      true,
      ['a'],
      true,
      false,
    ]);
    expect(list.value.tasks).toEqual(['a', 'b']);
    expect(net.getConnectionHistory(destination).map((record) => record.type)).toEqual([
      'connected',
      'fired',
      'disconnected',
    ]);
  });
});
